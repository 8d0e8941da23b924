import { Client, type Room } from "@colyseus/sdk";
import { JoinError } from "#shared/protocol/closing.ts";
import { waitUntil } from "../support/wait.ts";
import { describeOrder, type FinishedMatch, Model, type Version } from "./model.ts";

export const HOST = "Ada";

/** A view trails the room, so a request that looked right can meet these. Any other refusal is a fault. */
const FAIR_REFUSALS = new Set(["occupied", "unknown-tower", "no-gold", "too-fast"]);

export type Tally = Record<string, number>;

export function count(tally: Tally, what: string, times = 1) {
  tally[what] = (tally[what] ?? 0) + times;
}

const identity = (name: string) => ({ name, token: name.padEnd(16, "-") });

/** The people of one room. They ask for one thing at a time, and tell the model of each request and answer. */
export class Party {
  url: string;
  code!: string;
  model!: Model;
  readonly tally: Tally;
  readonly sockets = new Map<string, Room>();
  readonly finished: FinishedMatch[] = [];
  /** Set while the latest request is a command. */
  lastCommand?: { name: string; order: { type: string; key: string } };
  #serial = 0;

  constructor(url: string, tally: Tally) {
    this.url = url;
    this.tally = tally;
  }

  get host() {
    return this.sockets.get(HOST)!;
  }

  async open() {
    const room = await this.#keep(HOST, new Client(this.url).create("match", { ...identity(HOST), pack: "soak" }));
    this.code = room.roomId;
    const { matchId } = room.state;
    this.model = new Model({ matchId, hasStarted: false, locked: false, players: [HOST], kicked: [], commands: [] });
    await this.until("saving is on", () => room.state.saving);
  }

  unique(prefix: string) {
    return `${prefix}${++this.#serial}`;
  }

  /** Tries again for as long as it is told to, as a page does. */
  connect(name: string, role = "player") {
    const attempt = () =>
      this.#keep(name, new Client(this.url).joinById(this.code, { ...identity(name), role })).catch((error) => {
        if (error.code !== JoinError.unavailable) throw error;
      });
    return waitUntil(`${name} is let in`, attempt, 30_000, 200);
  }

  disconnect(name: string) {
    void this.sockets.get(name)?.leave();
    this.sockets.delete(name);
  }

  /** Gives up if the server goes. */
  until(what: string, condition: () => unknown) {
    return waitUntil(what, () => {
      if (!this.host.connection.isOpen) throw new Error(`The host's socket closed before ${what}.`);
      return condition();
    });
  }

  async join(name: string) {
    this.#sent((room) => room.players.push(name));
    const joining = new Client(this.url).joinById(this.code, identity(name));
    this.#answered("join", await this.#keep(name, joining));
  }

  /** Returns whether it was accepted. */
  async request(name: string, type: string, payload?: object, change: (room: Version) => unknown = () => {}) {
    const socket = this.sockets.get(name)!;
    if (!socket.connection.isOpen) throw new Error(`${name}'s socket has closed.`);
    this.#sent(change);
    if (payload && "key" in payload) this.lastCommand = { name, order: { type, ...payload } as never };
    try {
      await socket.request(type, payload, { timeout: 30_000 });
    } catch (error) {
      if (!FAIR_REFUSALS.has(error.reason))
        throw Object.assign(error, { message: `${type}: ${error.reason ?? error.message}` });
      this.model.refused();
      this.lastCommand = undefined;
      return false;
    }
    this.#answered(type, socket);
    return true;
  }

  command(name: string, order: { type: string; key?: string; [field: string]: unknown }) {
    const { type, key = this.unique("key"), ...fields } = order;
    return this.request(name, type, { ...fields, key }, (room) => room.commands.push(describeOrder(order)));
  }

  #sent(change: (room: Version) => unknown) {
    this.lastCommand = undefined;
    this.model.sent(change);
  }

  #answered(type: string, socket: Room) {
    this.model.answered(socket);
    if (socket.state.saving) this.model.sawSaving(socket);
    count(this.tally, type);
    count(this.tally, socket.state.saving ? "answered as durable" : "answered with saving off");
  }

  async #keep(name: string, joining: Promise<Room>) {
    const socket = await joining;
    socket.reconnection.enabled = false;
    socket.onMessage("*", () => {});
    socket.onStateChange(({ saving }) => saving && this.model?.sawSaving(socket));
    await waitUntil("the state has come", () => socket.state?.matchId || !socket.connection.isOpen, 30_000, 2);
    if (!socket.state?.matchId) throw new Error(`${name}'s socket closed as it opened.`);
    this.sockets.set(name, socket);
    return socket;
  }
}
