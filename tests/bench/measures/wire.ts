import { Encoder } from "@colyseus/schema";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import type { MatchRoom } from "../../../server/room/match-room.ts";
import type { Figure } from "../figure.ts";
import { TICKS_PER_PATCH } from "../pipeline.ts";
import { closeRooms, fill, openRoom, startHost, startPlaying, stopClock } from "../rig/host.ts";
import { Load } from "../rig/load.ts";
import { FILLED, stress, wallInTheWay } from "../scenes.ts";
import { BUILDS } from "./maze.ts";

/** What real rooms send to real sockets. These are counts, so the rooms run as fast as they can. */

const SPECTATORS = 200;
const load = new Load((await startHost()).port);
const runTicks = stopClock();

/** Returns the bytes and the patches that reached the socket that got fewest patches. */
async function play(ticks: number): Promise<{ bytes: number; patches: number }> {
  const before = await load.received();
  runTicks(ticks);
  const gains = (await load.received()).map(({ bytes, patches }, i) => ({
    bytes: bytes - before[i]!.bytes,
    patches: patches - before[i]!.patches,
  }));
  return gains.sort((a, b) => a.patches - b.patches)[0]!;
}

/** In ten seconds. A lobby has no world whose tick could show them, so it is the calls that are counted. */
async function stepsIn({ game }: MatchRoom): Promise<number> {
  let steps = 0;
  const { advance } = game;
  game.advance = () => (steps++, advance.call(game));
  await play(10 * TICKS_PER_SECOND);
  game.advance = advance;
  return steps;
}

async function heavyScene(): Promise<Figure[]> {
  const room = await openRoom(load, { pack: stress.id, seed: 1 }, 1);
  const inLobby = await stepsIn(room);

  startPlaying(room);
  await play(FILLED.heavy * TICKS_PER_SECOND);
  const from = room.state.tick;
  let bytes = 0;
  for (let minute = 0; minute < 10; minute++) bytes += (await play(60 * TICKS_PER_SECOND)).bytes;
  const seconds = (room.state.tick - from) / TICKS_PER_SECOND;

  const inPlay = await stepsIn(room);
  room.game.pause();
  const inPause = await stepsIn(room);
  room.game.pause(false);

  await fill(load, room.roomId, SPECTATORS, "spectator");
  let encodes = 0;
  const { encode } = Encoder.prototype;
  Encoder.prototype.encode = function (...parameters) {
    encodes++;
    return encode.apply(this, parameters);
  };
  const { patches } = await play(5 * TICKS_PER_SECOND);
  Encoder.prototype.encode = encode;

  return [
    {
      name: "Bytes to one client",
      value: Math.round(bytes / seconds / 100) / 10,
      unit: "kB/s",
      most: 4.6,
      note: `heavy scene, ten minutes; ${Math.round(bytes / seconds)} bytes a second`,
    },
    {
      name: `Encodes with ${SPECTATORS} spectators`,
      value: encodes / patches,
      unit: "a patch",
      least: 1,
      most: 1,
      note: `${patches} patches at each socket`,
    },
    {
      name: "Steps in ten seconds of play",
      value: inPlay,
      unit: "",
      least: 300,
      most: 300,
      note: "counted the same way",
    },
    { name: "Steps in a lobby or a pause", value: inLobby + inPause, unit: "", most: 0, note: "ten seconds of each" },
  ];
}

async function mazeBurst(): Promise<Figure> {
  const room = await openRoom(load, { pack: stress.id, map: "maze", seed: 1 }, 1);
  startPlaying(room);
  await play(FILLED.maze * TICKS_PER_SECOND);
  const bursts: number[] = [];
  for (let nth = 1; nth <= BUILDS; nth++) {
    await play(TICKS_PER_SECOND);
    if (room.game.order(0, wallInTheWay(room.game.match!, nth)).ok) bursts.push((await play(TICKS_PER_PATCH)).bytes);
  }
  const note = `the largest of ${bursts.length} builds, ${room.state.creeps.size} creeps`;
  return {
    name: "A build on the maze: burst",
    value: Math.max(...bursts) / 1000,
    unit: "kB",
    most: 20,
    note,
  };
}

export async function measure(): Promise<Figure[]> {
  const figures = await heavyScene();
  await closeRooms();
  return [...figures, await mazeBurst()].map((figure) => ({ ...figure, isCount: true }));
}
