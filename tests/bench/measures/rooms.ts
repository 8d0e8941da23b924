import { setTimeout as wait } from "node:timers/promises";
import { JoinError } from "#shared/protocol/closing.ts";
import { LIMITS } from "../../../server/services.ts";
import { type Figure, rounded } from "../figure.ts";
import { defineEmptyRoom, openEmptyRoom } from "../rig/empty-room.ts";
import { closeRooms, MOST_ROOMS, startHost } from "../rig/host.ts";
import { Load } from "../rig/load.ts";
import { midGames, type Moment } from "../rig/moments.ts";
import { type BenchRoom, openHonestRoom, openPlainRoom, SOCKETS } from "../rig/rooms.ts";
import { describe, MOST_LATE, type Trial, watch } from "../rig/trial.ts";

const { port, store, limits } = await startHost();
const load = new Load(port);

type Opener = (nth: number) => Promise<BenchRoom | void>;
type Held = Trial & { rooms: number };

/** What the rooms are multiplied by next: much while there is plenty to spare, and little near the end. */
function strideAt(busy: number): number {
  return Math.max(1.1, Math.min(1.5, 0.6 / busy));
}

/** Adds rooms until so many trials in a row are too late or lose their saving, and returns the last that held. */
async function climb(kind: string, open: Opener, brief: boolean, failures = 1): Promise<Held> {
  const [most, seconds] = brief ? [20, 1] : [MOST_ROOMS, 5];
  const playing: BenchRoom[] = [];
  let held: Held | undefined;
  for (let rooms = 0, wanted = 20, failed = 0; rooms < most;) {
    while (rooms < Math.min(wanted, most)) playing.push(...[await open(rooms++)].filter((room) => !!room));
    const trial = await watch(load, store, playing, seconds);
    console.error(`  ${rooms} ${kind} rooms: ${describe(trial)}`);
    const holds = trial.late <= MOST_LATE && trial.saved;
    if (holds || !held) held = { ...trial, rooms: holds || brief ? rooms : 0 };
    failed = holds ? 0 : failed + 1;
    if (failed === failures) break;
    wanted = Math.ceil(rooms * strideAt(Math.max(trial.server, trial.generator)));
  }
  await closeRooms();
  return held!;
}

/** So that the first climb does not pay for compiling the code that all of them run. */
async function warmUp(open: Opener): Promise<void> {
  for (let nth = 0; nth < 60; nth++) await open(nth);
  await wait(10_000);
  await closeRooms();
}

function slowestHundredth({ answers: { waits } }: Trial): number {
  return waits.toSorted((a, b) => a - b)[Math.floor(waits.length * 0.99)]!;
}

/** A lone room's players send 15 times as often, so that it too gives enough answers. */
async function answerTimes(moments: Moment[], open: Opener, limit: number, seconds: number): Promise<Figure> {
  const alone: Trial[] = [];
  for (const moment of moments.slice(0, 3)) {
    alone.push(await watch(load, store, [await openHonestRoom(load, moment, 0, 15)], Math.ceil(seconds / 2)));
    await closeRooms();
  }
  const waits = alone.flatMap(({ answers }) => answers.waits);
  const lone = slowestHundredth({ ...alone[0]!, answers: { waits, refused: 0 } });

  const rooms: BenchRoom[] = [];
  while (rooms.length < 0.7 * limit) rooms.push((await open(rooms.length))!);
  const busy = await watch(load, store, rooms, seconds);
  await closeRooms();
  const { waits: taken, refused } = busy.answers;
  return {
    name: "A command's answer at 70% of those, 99th percentile",
    value: slowestHundredth(busy) / lone,
    unit: "× a lone room's",
    most: 3,
    note: `${rounded(slowestHundredth(busy))} ms against ${rounded(lone)}; ${taken.length} and ${waits.length} answers; ${refused} refused`,
  };
}

/** Asks for twice as many honest rooms as the process can hold, 20 a second, with the usual limit on its load. */
async function overflow(open: Opener, limit: number, seconds: number): Promise<Figure[]> {
  limits.load = LIMITS.load;
  const rooms: BenchRoom[] = [];
  for (let asked = 0; asked < 2 * limit; asked++) {
    const refusal = (error: { code?: number }): Promise<never> | undefined =>
      error.code === JoinError.unavailable ? undefined : Promise.reject(error);
    const [room] = await Promise.all([open(rooms.length).catch(refusal), wait(50)]);
    if (room) rooms.push(room);
  }
  const trial = await watch(load, store, rooms, seconds);
  await closeRooms();
  const note = `${rooms.length} opened, and ${2 * limit - rooms.length} got a 503; ${describe(trial)}`;
  return [
    { name: "Twice as many asked for: ticks on time", value: 100 * (1 - trial.late), unit: "%", least: 99, note },
    { name: "Lapses in saving meanwhile", value: Number(!trial.saved), unit: "", most: 0 },
  ];
}

export async function measure(brief: boolean): Promise<Figure[]> {
  const moments = midGames(brief ? 1 : undefined);
  const momentOf = (nth: number): Moment => moments[nth % moments.length]!;
  // A step of 7, so that bots and speed fall on every map alike.
  const openHonest: Opener = (nth) => openHonestRoom(load, momentOf(nth + Math.floor(nth / 7)), nth);
  defineEmptyRoom();
  if (!brief) await warmUp(openHonest);

  const plain = await climb("plain", (nth) => openPlainRoom(load, momentOf(nth)), brief);
  const honest = await climb("honest", openHonest, brief);
  // One stall of the machine must not cut the yardstick short, which would flatter the others.
  const empty = await climb("empty", () => openEmptyRoom(load), brief, 2);

  const count = (name: string, held: Held): Figure => ({
    name,
    value: held.rooms,
    unit: "",
    note: (brief || held.rooms === MOST_ROOMS ? "the most tried; " : "") + describe(held),
  });
  const figures = [
    count("Empty Colyseus rooms", empty),
    count("Plain rooms", plain),
    { name: "Plain rooms to empty ones", value: plain.rooms / empty.rooms, unit: "×", least: brief ? undefined : 0.7 },
    count("Honest rooms", honest),
    {
      name: "Honest rooms to empty ones",
      value: honest.rooms / empty.rooms,
      unit: "×",
      least: brief ? undefined : 0.5,
    },
    {
      name: "Bytes to a client of a plain room",
      value: plain.bytes / plain.rooms / SOCKETS / 1000,
      unit: "kB/s",
      note: "before framing",
    },
    { name: "The process with the honest rooms", value: honest.resident / 1e6, unit: "MB", note: "resident" },
  ];
  if (brief) return figures;
  return [
    ...figures,
    await answerTimes(moments, openHonest, honest.rooms, 20),
    ...(await overflow(openHonest, honest.rooms, 20)),
  ];
}
