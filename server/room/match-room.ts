import { isDeepStrictEqual } from "node:util";
import { type Client, CloseCode, type MessageContext, Room, type RoomException, ServerError } from "@colyseus/core";
import type { Logger } from "pino";
import { Closed, JoinError } from "#shared/protocol/closing.ts";
import { packEvents } from "#shared/protocol/events.ts";
import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";
import { REQUESTS, type RequestType, type Setup } from "#shared/protocol/messages.ts";
import type { ChatLine, Listing } from "#shared/protocol/notices.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { MAX_SEATS, TICKS_PER_SECOND } from "#shared/sim/units.ts";
import type { Services } from "../services.ts";
import { releaseCode, reserveCode } from "./codes.ts";
import { Game } from "./game.ts";
import { listingOf } from "./listing.ts";
import { answer, type Hall } from "./requests.ts";
import { admit, depart, waitForAbsent } from "./seating.ts";
import { SocketGuards } from "./sockets.ts";
import type { Ticket, Visitor } from "./visitor.ts";

type Connection = Client<{ userData: Visitor }>;

const TICKS_PER_PATCH = TICKS_PER_SECOND / PATCHES_PER_SECOND;
const WATCH_INTERVAL = 250;
const KEPT_CHAT = 30;

/** The rooms of this process, from the moment that they are asked for. */
export const openRooms = new Set<MatchRoom>();

function countRoom(room: MatchRoom, limit: number): void {
  if (openRooms.size >= limit) {
    throw new ServerError(
      JoinError.unavailable,
      `This server has reached its limit of ${limit} rooms. Try again later.`,
    );
  }
  openRooms.add(room);
}

/** Wires a `Game` to Colyseus: sockets in, patches out, and a clock. Options arrive checked by the matchmaking route. */
export class MatchRoom extends Room<{ state: MatchState; client: Connection; metadata: { listing?: Listing } }> {
  /** An empty room waits for its players; `#watch` frees it. */
  override autoDispose = false;
  game!: Game;
  #services!: Services;
  #log?: Logger;
  #hall!: Hall;
  readonly #guards = new SocketGuards(this);
  #chat: ChatLine[] = [];
  #emptyFor = 0;

  override async onCreate({ setup, services }: { setup: Setup; services: Services }): Promise<void> {
    this.#services = services;
    countRoom(this, services.limits.rooms);
    this.game = new Game(services.packs, setup);
    this.state = this.game.state;
    this.roomId = await reserveCode(this.presence);
    this.#log = services.log.child({ room: this.roomId });

    this.#hall = {
      game: this.game,
      limits: services.limits,
      say: (line) => {
        this.#chat = [...this.#chat.slice(1 - KEPT_CHAT), line];
        this.broadcast("chat", line);
      },
      ping: (ping) => this.broadcast("ping", ping),
      close: (session, code) => this.kickClient(session, code),
    };
    // Players and spectators are counted by `admit`. This only bounds the reservations that are never taken up.
    this.maxClients = 4 * (MAX_SEATS + services.limits.spectators);

    for (const type of Object.keys(REQUESTS) as RequestType[]) {
      this.onMessage(type, (client: Connection, message, context) => this.#request(client, type, message, context));
    }
    // Without a catch-all, a `send` of an unknown type would disconnect its sender.
    this.onMessage("*", () => {});

    this.setFixedTimestep(({ tick }) => {
      this.game.advance();
      if (tick % TICKS_PER_PATCH === 0) this.#publish();
    }, TICKS_PER_SECOND);
    // Patches leave from the timestep, so that each holds the same number of ticks.
    this.patchRate = null;
    this.clock.setInterval(() => this.#watch(), WATCH_INTERVAL);
    this.#log.info("room opened");
  }

  override onJoin(client: Connection, ticket: Ticket): void {
    client.userData = { ...ticket, session: client.sessionId };
    this.#guards.add(client);
    const replaced = admit(this.game, client.userData, this.#services.limits);
    if (replaced) this.kickClient(replaced, Closed.replaced);
    if (this.#chat.length > 0) client.send("history", this.#chat);
    this.#relist();
  }

  override onDrop(client: Connection, code?: number): void {
    depart(this.game, client.sessionId, false);
    if (Object.values<number | undefined>(Closed).includes(code)) return;
    // The token brings a player back at any time. This lets the SDK's own reconnection work as well.
    this.allowReconnection(client, this.#services.patience.seat / 1000).catch(() => {});
  }

  override onReconnect(client: Connection): void {
    const visitor = client.userData!;
    this.#guards.add(client);
    // A socket that comes back late does not fight a newer one for the seat.
    if (visitor.role === "player" && this.game.roster.withToken(visitor.tokenHash)?.state.connected) {
      client.leave(Closed.replaced);
    } else {
      admit(this.game, visitor, this.#services.limits, true);
    }
  }

  override onLeave(client: Connection, code?: number): void {
    depart(this.game, client.sessionId, code === CloseCode.CONSENTED);
  }

  override async onDispose(): Promise<void> {
    openRooms.delete(this);
    await releaseCode(this.presence, this.roomId);
    this.#log?.info("room closed");
  }

  /** Without this hook, a throw in one room would exit the process. */
  override onUncaughtException(error: RoomException): void {
    if (!(error.cause instanceof ServerError)) this.#fail(error.cause);
  }

  #request(client: Connection, type: RequestType, message: unknown, context: MessageContext): unknown {
    const objection = this.#guards.objection(client);
    if (objection) return context.reject(objection);
    try {
      const result = answer(this.#hall, client.userData!, type, message);
      if (!result.ok) return context.reject(result.reason);
      return result.id === undefined ? {} : { id: String(result.id) };
    } catch (error) {
      // Left to `onUncaughtException`, the request would resolve as if it had worked.
      this.#fail(error);
      return context.reject("invalid");
    }
  }

  #publish(): void {
    const events = this.game.flush();
    this.broadcastPatch();
    if (events.length > 0) this.broadcast("events", packEvents(events));
  }

  #watch(): void {
    const { patience } = this.#services;
    const { roster } = this.game;
    for (const client of this.clients) this.#guards.dropIfStalled(client);
    waitForAbsent(this.game, WATCH_INTERVAL, patience);
    this.#relist();
    this.#emptyFor = roster.connected.length > 0 ? 0 : this.#emptyFor + WATCH_INTERVAL;
    const nothingToKeep = !this.game.playing && roster.staying.every((player) => player.state.bot);
    const wait = nothingToKeep ? Math.min(patience.room, this.seatReservationTimeout * 1000) : patience.room;
    if (this.#emptyFor >= wait) void this.disconnect(Closed.abandoned);
  }

  #relist(): void {
    const listing = listingOf(this.roomId, this.game);
    if (isDeepStrictEqual(listing, this.metadata?.listing)) return;
    this.setMetadata({ listing }).catch((error) => this.#log?.warn({ err: error }, "the list of rooms is out of date"));
  }

  #fail(error: unknown): void {
    // A fault in `onCreate` has no room to close, and reaches its caller instead.
    if (!this.#log) return;
    this.#log.error({ err: error }, "room closed by a fault");
    void this.disconnect(Closed.fault);
  }
}
