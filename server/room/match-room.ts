import { isDeepStrictEqual } from "node:util";
import { type Client, CloseCode, type MessageContext, Room, type RoomException, ServerError } from "@colyseus/core";
import type { Logger } from "pino";
import { MAX_SEATS, TICKS_PER_SECOND } from "#shared/content/units.ts";
import { Closed } from "#shared/protocol/closing.ts";
import { packEvents } from "#shared/protocol/events.ts";
import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";
import { REQUESTS, type RequestType } from "#shared/protocol/messages.ts";
import type { ChatLine, Listing } from "#shared/protocol/notices.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { refusals, tally, tickSeconds } from "../metrics.ts";
import type { Services } from "../services.ts";
import type { Game } from "./game.ts";
import type { Keeper } from "./keeper.ts";
import { listingOf } from "./listing.ts";
import { closeRoom, type Opening, openRoom } from "./opening.ts";
import { answer, type Hall, isPassing } from "./requests.ts";
import { admit, depart, waitForAbsent } from "./seating.ts";
import { cancelReservations, inOneWrite, SocketGuards } from "./sockets.ts";
import { TICK, ticker } from "./ticker.ts";
import type { Ticket, Visitor } from "./visitor.ts";

type Connection = Client<{ userData: Visitor }>;

const TICKS_PER_PATCH = TICKS_PER_SECOND / PATCHES_PER_SECOND;
/** Milliseconds between the rounds of `#watch`. */
const WATCH_INTERVAL = 250;
const KEPT_CHAT = 30;
/** One tick in so many is timed. It is odd, so that ticks with and without a patch both are. */
const TIMED_TICKS = 15;

/** For a request in a room that has closed: the socket's closing answers it, and its sender asks the new owner. */
const unanswered = (): Promise<never> => new Promise(() => {});

/** Wires a `Game` to Colyseus: sockets in, patches out, a clock and a store. Options arrive checked (see http/). */
export class MatchRoom extends Room<{ state: MatchState; client: Connection; metadata: { listing?: Listing } }> {
  /** An empty room waits for its players; `#watch` frees it. */
  override autoDispose = false;
  game!: Game;
  #services!: Services;
  #keeper?: Keeper;
  #log!: Logger;
  #hall!: Hall;
  readonly #guards = new SocketGuards(this);
  #chat: ChatLine[] = [];
  #freezes?: number;
  #ticks = 0;
  #stopTicking?: () => void;
  #emptyFor = 0;
  #parting: Parameters<Keeper["release"]>[0] = "keep";

  override async onCreate({ services, ...opening }: Opening & { services: Services }): Promise<void> {
    this.#services = services;
    this.#freezes = services.cluster?.freezes;
    const { code, keeper } = await openRoom(this, services, opening);
    this.roomId = code;
    this.game = keeper.game;
    this.state = this.game.state;
    this.#keeper = keeper;
    this.#log = services.log.child({ room: code });
    this.#hall = {
      game: this.game,
      limits: services.limits,
      say: (line) => this.#say(line),
      ping: (ping) => this.broadcast("ping", ping),
      close: (session, closing) => this.kickClient(session, closing),
    };
    // Players and spectators are counted by `admit`. This only bounds the reservations that are never taken up.
    this.maxClients = 4 * (MAX_SEATS + services.limits.spectators);

    for (const type of Object.keys(REQUESTS) as RequestType[]) {
      this.onMessage(type, (client: Connection, message, context) => this.#request(client, type, message, context));
    }
    // Without a catch-all, a `send` of an unknown type would disconnect its sender.
    this.onMessage("*", () => {});

    this.setTimestep(() => this.#watch(), WATCH_INTERVAL);
    // Patches leave from `#tick`, so that each holds the same number of ticks.
    this.patchRate = null;
    this.#stopTicking = ticker.add((late) => this.#tick(late));
    this.#log.info("resume" in opening ? "room resumed" : "room opened");
  }

  override async onJoin(client: Connection, ticket: Ticket): Promise<void> {
    client.userData = { ...ticket, session: client.sessionId };
    this.#guards.add(client);
    const replaced = admit(this.game, client.userData, this.#services.limits);
    if (replaced) this.kickClient(replaced, Closed.replaced);
    if (this.#chat.length > 0) client.send("history", this.#chat);
    this.#relist();
    if (ticket.role === "player") await this.#keeper!.save();
  }

  override onDrop(client: Connection, code?: number): void {
    depart(this.game, client.sessionId, false);
    if (Object.values<number | undefined>(Closed).includes(code)) return;
    // The token brings a player back at any time. This lets the SDK's own reconnection work as well.
    this.allowReconnection(client, this.#services.patience.seat / 1000).catch(() => {});
  }

  override onReconnect(client: Connection): void {
    this.#guards.add(client);
    // Naming a tab of its own, a socket that comes back late never takes the seat from a newer one.
    admit(this.game, { ...client.userData!, rejoin: true, tab: client.sessionId }, this.#services.limits);
  }

  override onLeave(client: Connection, code?: number): void {
    depart(this.game, client.sessionId, code === CloseCode.CONSENTED);
  }

  override disconnect(code?: number): Promise<unknown> {
    this.#stopTicking?.();
    cancelReservations(this);
    return super.disconnect(code);
  }

  override async onDispose(): Promise<void> {
    this.#stopTicking?.();
    await this.#keeper?.release(this.#parting);
    closeRoom(this);
    if (this.#keeper) this.#log.info("room closed");
  }

  /** Without this hook, a throw in one room would exit the process. A fault in `onCreate` reaches its caller. */
  override onUncaughtException(error: RoomException): void {
    if (this.#keeper && !(error.cause instanceof ServerError)) this.#fail(error.cause);
  }

  async #request(client: Connection, type: RequestType, message: unknown, context: MessageContext): Promise<unknown> {
    try {
      if (this.#handedOver()) return await unanswered();
      const objection = this.#guards.objection(client);
      const result = objection ?? (await answer(this.#hall, client.userData!, type, message));
      if (!result.ok) {
        refusals.inc({ reason: result.reason });
        return context.reject(result.reason);
      }
      // What is answered is durable.
      if (!isPassing(type)) await this.#keeper!.save();
      if (this.#handedOver()) return await unanswered();
      return result.id === undefined ? {} : { id: String(result.id) };
    } catch (error) {
      // Left to `onUncaughtException`, the request would resolve as if it had worked.
      this.#fail(error);
      return context.reject("invalid");
    }
  }

  #tick(late: number): void {
    if (this.#handedOver()) return;
    const isRunning = this.game.playing && !this.state.paused;
    const stopTimer = isRunning && this.#ticks % TIMED_TICKS === 0 && tickSeconds.startTimer();
    try {
      this.game.advance();
      if (this.#ticks++ % TICKS_PER_PATCH === 0) this.#publish();
    } catch (error) {
      this.#fail(error);
    }
    if (stopTimer) stopTimer();
    if (isRunning) tally.ticks++;
    if (isRunning && late >= TICK) tally.lateTicks++;
  }

  #publish(): void {
    const { phase } = this.state;
    const events = this.game.flush();
    // So that whoever sees the result can fetch its record.
    if (phase !== this.state.phase) this.#keeper!.keepUp();
    if (events.length === 0) return void this.broadcastPatch();
    inOneWrite(this.clients, () => {
      this.broadcastPatch();
      this.broadcast("events", packEvents(events));
    });
  }

  #watch(): void {
    const { game } = this;
    const { patience, store } = this.#services;
    if (this.#handedOver()) return;
    for (const client of this.clients) this.#guards.dropIfStalled(client);
    waitForAbsent(game, WATCH_INTERVAL, patience);
    this.#relist();
    this.#keeper!.keepUp();
    game.state.saving = store.journal.healthy;

    this.#emptyFor = game.roster.connected.length > 0 ? 0 : this.#emptyFor + WATCH_INTERVAL;
    const isAwaited = game.playing || game.roster.staying.some((player) => !player.state.bot);
    if (this.#emptyFor < Math.min(patience.room, isAwaited ? Infinity : this.seatReservationTimeout * 1000)) return;
    if (!game.playing) this.#parting = "forget";
    void this.disconnect(Closed.abandoned);
  }

  /** Whether another process has the room, or may have since this one was frozen. If so, the room closes here. */
  #handedOver(): boolean {
    if (!this.#keeper!.lost && this.#services.cluster?.freezes === this.#freezes) return false;
    this.#parting = "as it was";
    void this.disconnect(CloseCode.MAY_TRY_RECONNECT);
    return true;
  }

  #say(line: ChatLine): void {
    this.#chat = [...this.#chat.slice(1 - KEPT_CHAT), line];
    this.broadcast("chat", line);
  }

  #relist(): void {
    const listing = listingOf(this.roomId, this.game);
    if (isDeepStrictEqual(listing, this.metadata?.listing)) return;
    this.setMetadata({ listing }).catch((error) => this.#log.warn({ err: error }, "the list of rooms is out of date"));
  }

  #fail(error: unknown): void {
    this.#log.error({ err: error }, "room closed by a fault");
    this.#parting = "as it was";
    void this.disconnect(Closed.fault);
  }
}
