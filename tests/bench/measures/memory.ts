import { setTimeout as wait } from "node:timers/promises";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { type Figure, liveBytes, rounded } from "../figure.ts";
import { closeRooms, startHost, stopClock } from "../rig/host.ts";
import { Load } from "../rig/load.ts";
import { midGames } from "../rig/moments.ts";
import { openPlainRoom } from "../rig/rooms.ts";

export async function measure(brief: boolean): Promise<Figure[]> {
  const { port, store } = await startHost();
  const load = new Load(port);
  const runTicks = stopClock();
  const moments = midGames(brief ? 1 : undefined);
  const [batch, batches] = brief ? [10, 2] : [50, 20];

  /** Returns the live bytes with a batch of rooms open, and then once they have gone. */
  async function comeAndGo(): Promise<{ open: number; gone: number }> {
    for (let i = 0; i < batch; i++) await openPlainRoom(load, moments[i % moments.length]!);
    await store.writes.settle();
    runTicks(5 * TICKS_PER_SECOND);
    await load.received();
    await store.writes.settle();
    const open = liveBytes();
    await closeRooms();
    await store.writes.settle();
    // Closed sockets take a moment to be let go.
    await wait(300);
    return { open, gone: liveBytes() };
  }

  // The first rooms fill caches and have code compiled.
  for (let i = 0; i < 2; i++) await comeAndGo();
  const first = await comeAndGo();
  let last = first;
  for (let i = 0; i < batches; i++) last = await comeAndGo();
  return [
    {
      name: "Memory of a plain room",
      value: (last.open - last.gone) / batch / 1e6,
      unit: "MB",
      most: 2,
      note: "heap and buffers, with its sockets",
    },
    {
      name: `Memory left by ${rounded(batch * batches)} rooms`,
      value: (last.gone - first.gone) / 1e6,
      unit: "MB",
      most: 2,
      note: `from ${rounded(first.gone / 1e6)} MB to ${rounded(last.gone / 1e6)}`,
    },
  ];
}
