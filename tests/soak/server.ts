import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { drawByWeight, mix, nextRandom, randomBelow, randomItem, type Seeded } from "#shared/math/random.ts";
import { serve } from "../support/cli.ts";
import { waitUntil } from "../support/wait.ts";
import { checkRecord, checkRoom } from "./checks.ts";
import { makeMove } from "./moves.ts";
import { count, Party, type Tally } from "./party.ts";
import type { FaultyStore } from "./stores.ts";

const ROOMS = 3;
const FLAGS = ["--packs", join(import.meta.dirname, "packs"), "--max-downloads", "1000000"];

/** In percent. A restart costs far more CPU than an outage does. */
const FAULTS: { weight: number; hasOutage?: boolean; signal?: NodeJS.Signals }[] = [
  { weight: 14, signal: "SIGKILL" },
  { weight: 6, signal: "SIGTERM" },
  { weight: 62, hasOutage: true },
  { weight: 12, hasOutage: true, signal: "SIGKILL" },
  { weight: 6, hasOutage: true, signal: "SIGTERM" },
];

/** One server with its store and its rooms, which suffers one fault after another while they play. */
export class SoakedServer {
  readonly #store: FaultyStore;
  readonly #random: Seeded;
  readonly #tally: Tally;
  #process!: Awaited<ReturnType<typeof serve>>;
  #parties: Party[] = [];

  constructor(store: FaultyStore, seed: number, tally: Tally) {
    this.#store = store;
    this.#random = { random: seed };
    this.#tally = tally;
  }

  async start() {
    this.#process = await serve([...FLAGS, ...this.#store.flags]);
    this.#parties = Array.from({ length: ROOMS }, () => new Party(this.#process.url, this.#tally));
    await Promise.all(this.#parties.map((party) => party.open()));
  }

  async suffer() {
    const random = this.#random;
    const { hasOutage, signal } = drawByWeight(random, FAULTS, ({ weight }) => weight)!;
    const outage = hasOutage ? randomItem(random, Object.keys(this.#store.outages)) : undefined;
    const isRushed = randomBelow(random, 5) === 0;
    const name = [outage, signal].filter(Boolean).join(", then ");
    try {
      await this.#playThrough(outage, signal);
      if (signal) this.#process = await serve([...FLAGS, ...this.#store.flags]);
      for (const party of this.#parties) party.url = this.#process.url;
      // Rooms that come back together have the server start more threads, so mostly they take turns.
      if (isRushed) await Promise.all(this.#parties.map((party) => checkRoom(party, !!signal)));
      else for (const party of this.#parties) await checkRoom(party, !!signal);
    } catch (error) {
      const log = this.#process.output.stdout.split("\n").filter((line) => line.startsWith("{"));
      const lastWords = [...log.slice(-8), this.#process.output.stderr].join("\n");
      throw new Error(`After "${name}": ${error.message}\nThe server's last words:\n${lastWords}`);
    }
    count(this.#tally, `fault: ${name}`);
  }

  async checkRecords() {
    for (const party of this.#parties) for (const match of party.finished) await checkRecord(party, match);
  }

  async #playThrough(outage?: string, signal?: NodeJS.Signals) {
    const random = this.#random;
    const { child, exited, output } = this.#process;
    let stage: "playing" | "signalled" | "over" = "playing";
    const play = async (party: Party, moves: Seeded) => {
      while (stage !== "over") {
        await makeMove(party, moves);
        await pause(30 + randomBelow(moves, 120));
      }
    };
    // Once the server is going, a request may fail in any way but a refusal.
    const playing = this.#parties.map((party, i) =>
      play(party, { random: mix(random.random + i) }).catch(
        (error) => (stage !== "signalled" || error.reason) && error,
      ),
    );

    await pause(100 + randomBelow(random, 700));
    const endOutage = outage && (await this.#store.outages[outage](child.pid!));
    // Most are short, and some outlast the 2 s after which a slow store counts as down.
    if (outage) await pause(3500 * nextRandom(random) * nextRandom(random) + (randomBelow(random, 4) ? 0 : 2000));
    if (signal) {
      stage = "signalled";
      if (!child.kill(signal)) throw new Error("The server had exited by itself.");
    }
    const lag = randomBelow(random, 800);
    if (outage && signal === "SIGTERM") await pause(lag);
    if (endOutage) endOutage();
    if (signal) await waitUntil("the server has exited", () => child.exitCode !== null || child.signalCode);
    else stage = "over";
    const failure = (await Promise.all(playing)).find(Boolean);
    if (failure) throw failure;

    if (signal !== "SIGTERM") return;
    const code = await exited;
    if (code === 0) for (const party of this.#parties) party.model.promiseAllAnswered();
    else if (!outage || !output.stdout.includes("play was lost")) throw new Error(`The server exited with ${code}.`);
  }
}
