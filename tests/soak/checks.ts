import { deepStrictEqual } from "node:assert";
import { readRecord } from "#shared/record/read.ts";
import { verify } from "#shared/record/verify.ts";
import { waitUntil } from "../support/wait.ts";
import { commandsIn, type Facts, type FinishedMatch } from "./model.ts";
import { count, HOST, type Party } from "./party.ts";

/** After a fault, the room must be a version that the model allows. Play then goes on from that one. */
export async function checkRoom(party: Party, hasRestarted: boolean) {
  const { model, lastCommand } = party;
  if (hasRestarted) {
    party.sockets.clear();
    await party.connect(HOST);
  }
  await party.until("saving is on", () => party.host.state.saving);
  if (!hasRestarted) model.promiseAllAnswered();

  const kicked: string[] = [];
  for (const name of model.everKicked) if (await isKicked(party, name)) kicked.push(name);
  const stored = new Set<string>();
  for (const matchId of model.everFinished) {
    const response = await fetch(`${party.url}/api/matches/${matchId}/recording`);
    await response.arrayBuffer();
    if (response.status !== 404) stored.add(matchId);
  }
  let seen!: Facts;
  // The host's view may be a patch behind.
  const look = async () => model.find((seen = await factsOf(party, kicked)), stored);
  const version = await waitUntil("the room is as promised", look, 20_000, 200).catch((error) => {
    const allowed = model.describe().join("\n  ");
    throw new Error(`${error.message}\nRoom ${party.code} is\n  ${JSON.stringify(seen)}\nand not one of\n  ${allowed}`);
  });

  const hasLastRequest = version === model.latest;
  party.finished.push(...version.finished);
  const dropped = model.settleOn(version, seen.matchId!);
  count(party.tally, "answered with saving off, and then lost", dropped);
  if (!hasRestarted) return;
  for (const name of version.players) if (name !== HOST) await party.connect(name);
  if (lastCommand && dropped === 0) await sendAgain(party, lastCommand, hasLastRequest);
}

/** As a page does with a command whose answer it may have missed. The next check finds it in the log just once. */
async function sendAgain(party: Party, { name, order }: NonNullable<Party["lastCommand"]>, wasApplied: boolean) {
  // The wave would be lost before anyone looked.
  if (order.type === "next-wave") return;
  const { type, ...payload } = order;
  await (wasApplied ? party.request(name, type, payload) : party.command(name, order));
  party.lastCommand = undefined;
  count(party.tally, "sent again after a restart");
}

async function isKicked(party: Party, name: string) {
  const refusal = await party.connect(name, "spectator").then(
    () => party.disconnect(name),
    (error) => (error.code === 403 ? error.message : Promise.reject(error)),
  );
  return /removed/.test(refusal ?? "");
}

/** The log is the store's, and the rest is the live room's. Where the two disagree, the facts fit no version. */
async function factsOf(party: Party, kicked: string[]): Promise<Facts> {
  const { matchId, phase, locked, players, towers } = party.host.state.toJSON();
  const hasStarted = phase !== "lobby";
  const names = Object.values<{ name: string; left: boolean }>(players).flatMap(({ name, left }) => (left ? [] : name));
  const facts = { matchId, hasStarted, locked, players: names.sort(), kicked, commands: [] };
  if (!hasStarted) return facts;

  const { log, settings } = JSON.parse(await download(party, `${matchId}/recording`));
  const times = (type: string) => log.filter(({ order }) => order.type === type).length;
  const commands = commandsIn(log);
  const [standing, seated] = [
    times("place") - times("sell"),
    settings.seats + times("take-seat") - times("leave-seat"),
  ];
  if (standing !== Object.keys(towers).length) commands.push(`but ${Object.keys(towers).length} towers stand`);
  if (phase === "playing" && seated !== names.length) commands.push(`but the log has ${seated} seats taken`);
  return { ...facts, commands };
}

export async function checkRecord(party: Party, { matchId, commands }: FinishedMatch) {
  const { record, intact } = readRecord(await download(party, `${matchId}/record`));
  const found = { matchId, intact, commands: commandsIn(record.log), difference: verify(record).difference };
  deepStrictEqual(found, { matchId, intact: true, commands, difference: undefined });
  count(party.tally, "records verified");
}

async function download({ url }: Party, path: string) {
  const response = await fetch(`${url}/api/matches/${path}`);
  if (!response.ok) throw new Error(`${path} gave ${response.status}: ${await response.text()}`);
  return response.text();
}
