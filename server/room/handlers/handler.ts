import type { Payload, RequestType } from "#shared/protocol/messages.ts";
import type { Notices } from "#shared/protocol/notices.ts";
import type { Story } from "#shared/protocol/story.ts";
import type { TowerReading } from "#shared/sim/combat/readings.ts";
import type { Answer } from "#shared/sim/orders/order.ts";
import type { JobPool } from "../../jobs/pool.ts";
import type { Limits } from "../../services.ts";
import type { Game } from "../game.ts";
import type { LobbyMap } from "../lobby-map.ts";
import type { Player } from "../roster.ts";
import type { Visitor } from "../visitor.ts";

/** What a handler has to work with. */
export interface RoomContext {
  game: Game;
  limits: Limits;
  jobs: JobPool;
  lobbyMap: LobbyMap;
  broadcast<T extends keyof Notices>(type: T, notice: Notices[T]): void;
  tell<T extends keyof Notices>(session: string, type: T, notice: Notices[T]): void;
  close(session: string, code: number): void;
}

export interface Request<T extends RequestType, P> extends RoomContext {
  visitor: Visitor;
  player: P;
  payload: Payload<T>;
}

/** A question is answered with what it asked for. */
export type Reply = Answer | { ok: true; body: Story | { tower: TowerReading } };

export type Stage = "lobby" | "playing" | "over";

/** Returning nothing accepts the request. `pacer` is any player, or the host alone if the room is set so. */
export type Handler<T extends RequestType> = { when?: Stage } & (
  | { who: "player" | "pacer" | "host"; run(request: Request<T, Player>): Answer | void | Promise<Answer> }
  | { who: "anyone"; run(request: Request<T, Player | undefined>): Reply | void }
);

export type Handlers<Types extends RequestType> = { [T in Types]: Handler<T> };
