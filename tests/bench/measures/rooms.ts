import { setTimeout as wait } from "node:timers/promises";
import { tally } from "../../../server/metrics.ts";
import type { MatchRoom } from "../../../server/room/match-room.ts";
import { type Figure, rounded } from "../figure.ts";
import { defineEmptyRoom, openEmptyRoom } from "../rig/empty-room.ts";
import { closeRooms, MOST_ROOMS, startHost } from "../rig/host.ts";
import { Load } from "../rig/load.ts";
import { midGames, openOrdinaryRoom, SOCKETS } from "../rig/ordinary-room.ts";

/** The share of ticks that may begin a whole tick late. */
const MOST_LATE = 0.01;

const { port, store } = await startHost();
const load = new Load(port);

/** `server` and `generator` are shares of a core. `bytes` is to all sockets in a second, before framing. */
interface Trial {
  rooms: number;
  late: number;
  server: number;
  generator: number;
  bytes: number;
  resident: number;
}

async function watch(rooms: number, seconds: number): Promise<Trial> {
  // A room that has just been opened in mid-game saves its whole log at once.
  await wait(1000);
  await store.writes.settle();
  await load.busy();
  const [before, cpu, start] = [{ ...tally }, process.cpuUsage(), performance.now()];
  await wait(seconds * 1000);
  const { user, system } = process.cpuUsage(cpu);
  const elapsed = performance.now() - start;
  if (tally.storeErrors > before.storeErrors) console.error("The store fell behind.");
  return {
    rooms,
    late:
      tally.storeErrors > before.storeErrors ? 1 : (tally.lateTicks - before.lateTicks) / (tally.ticks - before.ticks),
    server: (user + system) / 1000 / elapsed,
    bytes: ((tally.bytesSent - before.bytesSent) * 1000) / elapsed,
    resident: process.memoryUsage.rss(),
    generator: await load.busy(),
  };
}

function describe({ late, server, generator }: Trial): string {
  const percent = (share: number): string => `${Math.round(share * 100)}%`;
  return `${(late * 100).toFixed(1)}% late, server ${percent(server)} of a core, generator ${percent(generator)}`;
}

/** What the rooms are multiplied by next: much while there is plenty to spare, and little near the end. */
function strideAt(busy: number): number {
  return Math.max(1.15, Math.min(3, 0.45 / busy));
}

/** Adds rooms until two trials in a row are too late, and returns the last that was not. */
async function climb(kind: string, open: (nth: number) => Promise<unknown>, brief: boolean): Promise<Trial> {
  const [most, seconds] = brief ? [20, 1] : [MOST_ROOMS, 5];
  let held: Trial | undefined;
  for (let rooms = 0, wanted = 20; rooms < most;) {
    while (rooms < Math.min(wanted, most)) await open(rooms++);
    let trial = await watch(rooms, seconds);
    if (trial.late > MOST_LATE) trial = await watch(rooms, seconds);
    console.error(`  ${rooms} ${kind} rooms: ${describe(trial)}`);
    if (trial.late <= MOST_LATE) held = trial;
    else held ??= { ...trial, rooms: 0 };
    const busy = Math.max(trial.server, trial.generator);
    // Ticks that are late while both processes have half their time free are some other program's doing.
    if (trial.late > MOST_LATE && busy > 0.5) break;
    wanted = Math.ceil(rooms * strideAt(busy));
  }
  return held!;
}

export async function measure(brief: boolean): Promise<Figure[]> {
  const moments = midGames(brief ? 1 : undefined);
  defineEmptyRoom();

  const rooms: MatchRoom[] = [];
  const open = async (nth: number): Promise<number> =>
    rooms.push(await openOrdinaryRoom(load, moments[nth % moments.length]!));
  const ordinary = await climb("ordinary", open, brief);
  const playing = rooms.splice(0).filter(({ game }) => game.running).length;
  await closeRooms();
  const empty = await climb("empty", () => openEmptyRoom(load), brief);

  const [count, share] = brief ? [] : [250, 0.5];
  const capped = (trial: Trial): string => (brief || trial.rooms === MOST_ROOMS ? "the most tried; " : "");
  return [
    {
      name: "Ordinary rooms",
      value: ordinary.rooms,
      unit: "",
      least: count,
      note: capped(ordinary) + describe(ordinary),
    },
    { name: "Empty Colyseus rooms", value: empty.rooms, unit: "", note: capped(empty) + describe(empty) },
    { name: "Ordinary rooms to empty ones", value: ordinary.rooms / empty.rooms, unit: "×", least: share },
    {
      name: "Bytes to a client of an ordinary room",
      value: ordinary.bytes / ordinary.rooms / SOCKETS / 1000,
      unit: "kB/s",
      note: "before framing",
    },
    {
      name: "The process with those rooms",
      value: ordinary.resident / 1e6,
      unit: "MB",
      note: `resident; ${rounded(playing)} still playing at the end`,
    },
  ];
}
