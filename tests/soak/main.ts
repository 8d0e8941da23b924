import { randomInt } from "node:crypto";
import { Command, Option } from "commander";
import { mix } from "#shared/math/random.ts";
import { wholeNumber } from "../../server/cli/arguments.ts";
import { withCleanup } from "../support/cleanup.ts";
import { scratch } from "../support/cli.ts";
import type { Tally } from "./party.ts";
import { SoakedServer } from "./server.ts";
import { STORES } from "./stores.ts";

const options = new Command("npm run soak --")
  .description("Plays in several rooms through faults, and checks that nothing answered as durable is lost or doubled.")
  .option("--faults <number>", "how many in all", wholeNumber(1, 1_000_000), 100)
  .option("--seed <number>", "fixes the faults and the players' dice (default: any)", wholeNumber(0, 0xffff_ffff))
  .addOption(new Option("--store <kind>", "where matches are kept").choices(Object.keys(STORES)).default("sqlite"))
  .option("--servers <number>", "how many share the faults, so that their waits overlap", wholeNumber(1, 32), 4)
  .parse()
  .opts();
const { faults, seed = randomInt(0x1_0000_0000), store, servers } = options;
const call = `--faults ${faults} --seed ${seed} --store ${store} --servers ${servers}`;
const tally: Tally = {};
let done = 0;
let failure: Error | undefined;

async function soak(server: SoakedServer, share: number) {
  await server.start();
  for (let i = 0; i < share && !failure; i++) {
    await server.suffer();
    if (++done % 50 === 0) console.log(`${done} faults in ${Math.round(process.uptime())} s`);
  }
  if (!failure) await server.checkRecords();
}

// The servers and their folders are cleared away once the faults under way are over.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => (failure ??= new Error(`Stopped by ${signal}.`)));

// The SDK warns of each socket that closes as it joins.
console.warn = () => {};

console.log(`Soaking with ${call}`);
await withCleanup(async () => {
  process.env.NODE_COMPILE_CACHE ??= scratch();
  const newStore = await STORES[store]();
  const runs = Array.from({ length: servers }, async (_, i) => {
    const share = Math.ceil((faults - i) / servers);
    await soak(new SoakedServer(await newStore(), mix(mix(seed) + i), tally), share);
  });
  await Promise.all(runs.map((run) => run.catch((error) => (failure ??= error))));
})();

for (const what of Object.keys(tally).sort()) console.log(`${String(tally[what]).padStart(8)}  ${what}`);
if (failure) console.error(`FAILED after ${done} faults, with ${call}\n${failure.message}`);
else
  console.log(`PASSED: ${done} faults in ${Math.round(process.uptime())} s, and nothing durable was lost or doubled.`);
process.exit(failure ? 1 : 0);
