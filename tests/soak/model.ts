import { isDeepStrictEqual } from "node:util";

/** What players can see of a room, as far as it must outlast a restart. */
export interface Facts {
  /** Unknown from a rematch or a retry until its first patch. A lobby gets a new one at each restart. */
  matchId?: string;
  hasStarted: boolean;
  locked: boolean;
  /** Names, sorted: of those who have a seat, and of the latest to be kicked. */
  players: string[];
  kicked: string[];
  /** The match's log, without the changes of seats. */
  commands: string[];
}

export interface FinishedMatch {
  matchId: string;
  commands: string[];
}

export interface Version extends Facts {
  finished: FinishedMatch[];
}

/** Each version of a room since the last check, worked out from the requests alone, and how many are promised. */
export class Model {
  #versions: Version[];
  /** Indexes into the versions. */
  #answered = 0;
  #durable = 0;
  readonly #answeredOn = new Map<object, number>();

  constructor(first: Facts) {
    this.#versions = [{ ...first, finished: [] }];
  }

  get latest() {
    return this.#versions.at(-1)!;
  }

  get everKicked() {
    return [...new Set(this.#versions.flatMap(({ kicked }) => kicked))].sort();
  }

  /** A request is on its way, and may take effect whether or not it is ever answered. */
  sent(change: (version: Version) => unknown) {
    const version = structuredClone(this.latest);
    change(version);
    version.players.sort();
    version.kicked.sort();
    this.#versions.push(version);
  }

  refused() {
    this.#versions.pop();
  }

  answered(socket: object) {
    this.#answered = this.#versions.length - 1;
    this.#answeredOn.set(socket, this.#answered);
  }

  /** `state.saving` is true on this socket, which promises all that was answered on it, and all before that. */
  sawSaving(socket: object) {
    this.#durable = Math.max(this.#durable, this.#answeredOn.get(socket) ?? 0);
  }

  /** The server says that it lost nothing. */
  promiseAllAnswered() {
    this.#durable = this.#answered;
  }

  get everFinished() {
    return this.latest.finished.map(({ matchId }) => matchId);
  }

  /** The latest version that these facts and stored matches can be, among those that keep every promise. */
  find(seen: Facts, stored: Set<string>) {
    return this.#versions.slice(this.#durable).findLast(({ finished, matchId, ...facts }) => {
      if (!finished.every((match) => stored.has(match.matchId))) return false;
      const isNew = !(matchId && facts.hasStarted) && !finished.some((match) => match.matchId === seen.matchId);
      return isDeepStrictEqual({ ...facts, matchId: isNew ? seen.matchId : matchId }, seen);
    });
  }

  describe() {
    return this.#versions.slice(this.#durable).map((version) => JSON.stringify(version));
  }

  /** Goes on from a version that was found. Returns how many answers came after it, which were never promised. */
  settleOn(version: Version, matchId: string) {
    const dropped = Math.max(0, this.#answered - this.#versions.indexOf(version));
    this.#versions = [{ ...version, matchId, kicked: version.kicked.slice(-1), finished: [] }];
    this.#answered = this.#durable = 0;
    this.#answeredOn.clear();
    return dropped;
  }
}

/** An order as `Facts` has it. A tower's id is left out, since a retry changes it. */
export function describeOrder({ type, x, y, targeting }: Record<string, unknown>) {
  return [type, x, y, targeting].filter((part) => part !== undefined).join(" ");
}

export function commandsIn(log: { order: { type: string } }[]) {
  return log.filter(({ order }) => !order.type.endsWith("-seat")).map(({ order }) => describeOrder(order));
}
