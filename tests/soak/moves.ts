import { TARGETINGS } from "#shared/content/words.ts";
import { drawByWeight, randomBelow, randomItem, type Seeded } from "#shared/math/random.ts";
import { HOST, type Party } from "./party.ts";

const MOST_PLAYERS = 4;

/** Makes one request, or the few that lose a match, chosen from those that the room would accept now. */
export async function makeMove(party: Party, random: Seeded) {
  const { hasStarted, locked, players, commands } = party.model.latest;
  const { state } = party.host;
  const isOver = commands.includes("end") || (hasStarted && state.phase === "lost");
  const isPlaying = hasStarted && !isOver;
  const hasWave = commands.includes("next-wave");
  const guest = randomItem(
    random,
    players.filter((name) => name !== HOST),
  );
  const builder = randomItem(random, players)!;
  const tower = randomItem(
    random,
    [...state.towers].filter(([, { owner }]) => owner === idOf(party, builder)),
  )?.[0];
  const cell = { x: randomBelow(random, 8), y: randomBelow(random, 3) };
  const targeting = randomItem(random, TARGETINGS);

  const moves: [weight: number, isPossible: unknown, make: () => Promise<unknown>][] = [
    [8, isPlaying, () => party.command(builder, { type: "place", tower: "gun", ...cell })],
    [6, isPlaying && tower, () => party.command(builder, { type: "upgrade", id: tower, targeting })],
    [3, isPlaying && tower, () => party.command(builder, { type: "sell", id: tower })],
    [1, isPlaying && !hasWave && state.paused, () => party.request(HOST, "pause", { paused: false })],
    [1, isPlaying, () => lose(party, hasWave)],
    [0.5, isPlaying, () => party.request(HOST, "end", {}, (room) => room.commands.push("end"))],
    [8, !hasStarted, () => party.request(HOST, "start", {}, (room) => (room.hasStarted = true))],
    [5, isOver, () => playAgain(party, "rematch")],
    [5, isOver && state.phase === "lost", () => playAgain(party, "retry")],
    [
      locked ? 2 : 1,
      true,
      () => party.request(HOST, "configure", { locked: !locked }, (room) => (room.locked = !locked)),
    ],
    [3, !locked && players.length < MOST_PLAYERS, () => party.join(party.unique("Guest"))],
    [1, guest, () => stepBack(party, guest!, !locked && randomBelow(random, 2) === 0)],
    [1, guest && idOf(party, guest), () => kick(party, guest!)],
  ];
  await drawByWeight(random, moves, ([weight, isPossible]) => (isPossible ? weight : 0))![2]();
}

function idOf(party: Party, name: string) {
  return [...party.host.state.players].find(([, player]) => player.name === name && !player.left)?.[0];
}

const without = (names: string[], name: string) => names.filter((other) => other !== name);

async function lose(party: Party, hasWave: boolean) {
  await party.request(HOST, "pause", { paused: false });
  if (!hasWave) await party.command(HOST, { type: "next-wave", wave: 1 });
  await party.until("the match is lost", () => party.host.state.phase === "lost");
}

async function playAgain(party: Party, type: "rematch" | "retry") {
  const { matchId, commands } = party.model.latest;
  const isAccepted = await party.request(HOST, type, {}, (room) => {
    room.finished.push({ matchId: matchId!, commands });
    room.matchId = undefined;
    room.hasStarted = type === "retry";
    room.commands = type === "retry" ? commands.slice(0, commands.indexOf("next-wave") + 1) : [];
  });
  if (!isAccepted) return;
  await party.until("the next match has come", () => party.host.state.matchId !== matchId);
  party.model.latest.matchId = party.host.state.matchId;
}

async function stepBack(party: Party, name: string, comesBack: boolean) {
  await party.request(name, "role", { role: "spectator" }, (room) => (room.players = without(room.players, name)));
  if (!comesBack) return party.disconnect(name);
  await party.request(name, "role", { role: "player" }, (room) => room.players.push(name));
}

async function kick(party: Party, name: string) {
  await party.request(HOST, "kick", { player: idOf(party, name) }, (room) => {
    room.players = without(room.players, name);
    room.kicked.push(name);
  });
  party.sockets.delete(name);
}
