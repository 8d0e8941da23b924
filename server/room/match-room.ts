import { isDeepStrictEqual } from "node:util";
import { type Client, CloseCode, type MessageContext, Room, type RoomException, ServerError } from "@colyseus/core";
import type { Logger } from "pino";
import { MAX_SEATS } from "#shared/content/units.ts";
import { Closed } from "#shared/protocol/closing.ts";
import { eventMessages } from "#shared/protocol/events.ts";
import { REQUESTS, type RequestType } from "#shared/protocol/messages.ts";
import { Mirror } from "#shared/protocol/mirror/mirror.ts";
import type { Listing } from "#shared/protocol/notices.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { describeLimit } from "#shared/sim/budget.ts";
import { refuse } from "#shared/sim/orders/order.ts";
import { cancelReservations } from "../colyseus-internals.ts";
import { refusals, tally, tickSeconds } from "../metrics.ts";
import type { Services } from "../services.ts";
import type { CpuShare } from "./cpu-share.ts";
import type { Game } from "./game.ts";
import type { Reply, RoomContext } from "./handlers/handler.ts";
import { listingOf } from "./listing.ts";
import { LobbyMap } from "./lobby-map.ts";
import { closeRoom, type Opening, openRoom } from "./opening.ts";
import { Outbox } from "./outbox.ts";
import { answer, isPassing } from "./requests.ts";
import { type Parting, RoomSaver } from "./room-saver.ts";
import { admit, depart, isAwaited, waitForAbsent } from "./seating.ts";
import { SocketGuards } from "./sockets.ts";
import { TICK, ticker, TICKS_PER_TURN } from "./ticker.ts";
import type { Ticket, Visitor } from "./visitor.ts";

type Connection = Client<{ userData: Visitor }>;

const NEW_CREEPS_A_PATCH = 500;
/** Milliseconds between the rounds of `#watch`. */
const WATCH_INTERVAL = 250;
/** One turn in so many is timed, and writes the whole state whether or not anything is known to have changed. */
const THOROUGH_TURNS = 15;

/** For a request in a room that has closed: the socket's closing answers it, and its sender asks the new owner. */
const unanswered = (): Promise<never> => new Promise(() => {});

/** Wires a `Game` to Colyseus: sockets in, patches out, a clock and a store. Options arrive checked (see http/). */
export class MatchRoom extends Room<{ state: MatchState; client: Connection; metadata: { listing?: Listing } }> {
  /** An empty room waits for its players; `#watch` frees it. */
  override autoDispose = false;
  game!: Game;
  readonly openedAt = performance.now();
  readonly #mirror = new Mirror(NEW_CREEPS_A_PATCH);
  readonly #guards = new SocketGuards(this);
  readonly #outbox = new Outbox();
  #services!: Services;
  #saver?: RoomSaver;
  #cpu!: CpuShare;
  #log!: Logger;
  #context!: RoomContext;
  #freezes?: number;
  #turns = 0;
  /** Whether anything but the match and the cursors may have changed since the state was last written. */
  #isStirred = false;
  #stopTicking?: () => void;
  #emptyFor = 0;
  #parting: Parting = "keep";

  get isRunning(): boolean {
    return !!this.#saver && this.game.running;
  }

  override async onCreate({ services, ...opening }: Opening & { services: Services }): Promise<void> {
    const { cluster, limits, jobs, store } = services;
    this.#services = services;
    this.#freezes = cluster?.freezes;
    const { game, epoch } = await openRoom(this, services, opening);
    this.game = game;
    this.roomId = game.code;
    this.state = this.#mirror.state;
    this.#log = services.log.child({ room: game.code });
    this.#saver = new RoomSaver(game, epoch, store.writes, this.#log);
    this.#cpu = services.cpu.newShare();
    this.#context = {
      game,
      limits,
      jobs,
      lobbyMap: new LobbyMap(game, services, this.#cpu, (news) => this.#announce(news)),
      broadcast: (type, notice) => this.broadcast(type, notice),
      tell: (session, type, notice) => this.clients.getById(session)?.send(type, notice),
      close: (session, closing) => this.kickClient(session, closing),
    };
    // Players and spectators are counted by `admit`. This only bounds the reservations that are never taken up.
    this.maxClients = 4 * (MAX_SEATS + limits.spectators);

    for (const type of Object.keys(REQUESTS) as RequestType[]) {
      this.onMessage(type, (client: Connection, message, context) => this.#request(client, type, message, context));
    }
    // Without a catch-all, a `send` of an unknown type would disconnect its sender.
    this.onMessage("*", () => {});

    this.setTimestep(() => this.#watch(), WATCH_INTERVAL);
    // Patches leave from `#takeTurn`, so that each holds the same number of ticks.
    this.patchRate = null;
    this.#stopTicking = ticker.add((late) => this.#takeTurn(late));
    this.#reflect();
    this.#log.info("resume" in opening ? "room resumed" : "room opened");
  }

  override async onJoin(client: Connection, ticket: Ticket): Promise<void> {
    client.userData = { ...ticket, tokenHash: this.game.roster.recognise(ticket), session: client.sessionId };
    this.#guards.add(client);
    this.#outbox.add(client);
    const replaced = admit(this.game, client.userData, this.#services.limits);
    if (replaced) this.kickClient(replaced, Closed.replaced);
    const { chat } = this.game.roster;
    if (chat.length > 0) client.send("history", chat);
    this.#isStirred = true;
    this.#relist();
    if (ticket.role === "player") await this.#saver!.save();
    else this.#saver!.saveSoon();
    // The whole state is sent next, and the newcomer must be in it.
    this.#reflect();
  }

  override onDrop(client: Connection, code?: number): void {
    depart(this.game, client.sessionId, false);
    this.#isStirred = true;
    if (Object.values<number | undefined>(Closed).includes(code)) return;
    // The token brings a player back at any time. This lets the SDK's own reconnection work as well.
    this.allowReconnection(client, this.#services.timeouts.absentPlayer / 1000).catch(() => {});
  }

  override onReconnect(client: Connection): void {
    this.#guards.add(client);
    this.#outbox.add(client);
    // Naming a tab of its own, a socket that comes back late never takes the seat from a newer one.
    admit(this.game, { ...client.userData!, rejoin: true, tab: client.sessionId }, this.#services.limits);
    this.#saver!.saveSoon();
    this.#reflect();
  }

  override onLeave(client: Connection, code?: number): void {
    depart(this.game, client.sessionId, code === CloseCode.CONSENTED);
    this.#isStirred = true;
    this.#saver!.saveSoon();
  }

  override disconnect(code?: number): Promise<unknown> {
    this.#stopTicking?.();
    cancelReservations(this);
    return super.disconnect(code);
  }

  override async onDispose(): Promise<void> {
    this.#stopTicking?.();
    await this.#saver?.release(this.#parting);
    closeRoom(this);
    if (this.#saver) this.#log.info("room closed");
  }

  /** Without this hook, a throw in one room would exit the process. A fault in `onCreate` reaches its caller. */
  override onUncaughtException(error: RoomException): void {
    if (this.#saver && !(error.cause instanceof ServerError)) this.#fail(error.cause);
  }

  async #request(client: Connection, type: RequestType, message: unknown, context: MessageContext): Promise<unknown> {
    const saver = this.#saver!;
    const carryOut = (): Promise<Reply> => {
      const stir = (): void => void (this.#isStirred ||= type !== "point");
      stir();
      return answer(this.#context, client.userData!, type, message).finally(stir);
    };
    try {
      if (this.#isGivenUp()) return await unanswered();
      const result = this.#guards.objection(client) ?? (await this.#cpu.request(carryOut)) ?? refuse("too-fast");
      if (!result.ok) {
        refusals.inc({ reason: result.reason });
        return context.reject(result.reason);
      }
      // What is answered is durable, or its sender has been told first that saving is off.
      if (!isPassing(type)) await saver.save();
      else if (type === "ready") saver.saveSoon();
      if (this.#isGivenUp()) return await unanswered();
      if (this.state.saving && !saver.isSaving) this.#publish();
      if ("body" in result) return result.body;
      return result.id === undefined ? {} : { id: String(result.id) };
    } catch (error) {
      // Left to `onUncaughtException`, the request would resolve as if it had worked.
      this.#fail(error);
      return context.reject("invalid");
    }
  }

  #takeTurn(late: number): void {
    if (this.#isGivenUp()) return;
    const { game } = this;
    const { running } = game;
    const plans = game.plans.list;
    const isThorough = this.#turns++ % THOROUGH_TURNS === 0;
    const stopTimer = running && isThorough && tickSeconds.startTimer();
    try {
      this.#cpu.catchUp();
      for (let i = 0; i < TICKS_PER_TURN * game.pace.speed && game.running; i++) this.#cpu.tick(() => game.advance());
      this.#isStirred ||= isThorough || game.plans.list !== plans;
      this.#cpu.spend(() => this.#publish());
    } catch (error) {
      this.#fail(error);
    }
    if (stopTimer) stopTimer();
    if (running) tally.ticks += TICKS_PER_TURN;
    if (running && late >= TICK) tally.lateTicks += TICKS_PER_TURN;
  }

  /** Brings the synced state up to date. */
  #reflect(): void {
    const { phase } = this.state;
    const { view, running } = this.game;
    Object.assign(view.fields, { saving: this.#saver!.isSaving, slowed: running && this.#cpu.isSlowed });
    this.#mirror.write(view);
    this.#isStirred = false;
    if (phase === this.state.phase) return;
    // So that whoever sees the result can fetch its record.
    this.#saver!.keepUp();
    const { limit } = this.state;
    if (limit) this.#log.warn({ limit }, describeLimit(limit));
  }

  #publish(): void {
    const { state } = this;
    const isAsShown =
      state.saving === this.#saver!.isSaving && state.slowed === (this.game.running && this.#cpu.isSlowed);
    if (!this.#isStirred && isAsShown && this.#mirror.canWritePlay) this.#mirror.writePlay();
    else this.#reflect();
    const messages = eventMessages(this.#mirror.takeEvents());
    this.#outbox.together(() => {
      this.broadcastPatch();
      for (const [type, packed] of messages) this.broadcast(type, packed);
    });
  }

  #watch(): void {
    if (this.#isGivenUp()) return;
    const { game } = this;
    const { timeouts } = this.#services;
    const saver = this.#saver!;
    for (const client of this.clients) this.#guards.dropIfStalled(client);
    if (waitForAbsent(game, WATCH_INTERVAL, timeouts)) {
      saver.saveSoon();
      this.#isStirred = true;
    }
    saver.keepUp();
    this.#relist();
    this.#context.lobbyMap.watch().catch((error) => this.#fail(error));

    this.#emptyFor = game.roster.connected.length > 0 ? 0 : this.#emptyFor + WATCH_INTERVAL;
    if (this.#emptyFor < (isAwaited(game) ? timeouts.emptyRoom : timeouts.leftRoom)) return;
    // A match that is not saved yet stays open, so that its link goes on working.
    if (game.playing && !saver.isSaving) return;
    if (!game.playing) this.#parting = "forget";
    void this.disconnect(Closed.abandoned);
  }

  /**
   * Whether the room has met a fault, or another process has it, or may have since this one was frozen. If so, the
   * room closes here and nothing more of it is saved.
   */
  #isGivenUp(): boolean {
    if (this.#parting === "as it was") return true;
    if (!this.#saver!.lost && this.#services.cluster?.freezes === this.#freezes) return false;
    this.#giveUp(CloseCode.MAY_TRY_RECONNECT);
    return true;
  }

  #fail(error: unknown): void {
    this.#log.error({ err: error }, "room closed by a fault");
    this.#giveUp(Closed.fault);
  }

  #giveUp(code: number): void {
    this.#parting = "as it was";
    // At once, so that no write can take up a world that is half way through a tick.
    void this.#saver!.release(this.#parting);
    void this.disconnect(code);
  }

  #announce(news: string): void {
    this.broadcast("news", news);
    this.#saver!.saveSoon();
  }

  #relist(): void {
    const listing = listingOf(this.game);
    if (isDeepStrictEqual(listing, this.metadata?.listing)) return;
    this.setMetadata({ listing }).catch((error) => this.#log.warn({ err: error }, "the list of rooms is out of date"));
  }
}
