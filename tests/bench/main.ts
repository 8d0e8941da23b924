import { fork } from "node:child_process";
import { once } from "node:events";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { formatTable } from "../../server/cli/table.ts";
import { type Figure, isMet, rounded } from "./figure.ts";

const MEASURES = [
  "scene",
  "wire",
  "eight",
  "cpu",
  "tenfold",
  "maze",
  "replay",
  "memory",
  "rooms",
  "bystander",
  "strangers",
  "opening",
  "wave",
  "board",
  "long",
];
/** Milliseconds after which a measure is stopped. */
const TIME_LIMIT = 15 * 60_000;

/** Each has a process of its own, so that none inherits another's heap or compiled code. */
async function run(name: string, brief: boolean): Promise<Figure[]> {
  const child = fork(join(import.meta.dirname, "run.ts"), [name, brief ? "brief" : "full"], {
    execArgv: ["--expose-gc"],
    // Standard output is kept for the result.
    stdio: ["ignore", 2, 2, "ipc"],
    // Unlike JSON, it keeps a ratio that is not a number.
    serialization: "advanced",
    timeout: TIME_LIMIT,
  });
  let figures: Figure[] | undefined;
  child.once("message", (message: Figure[]) => (figures = message));
  await once(child, "close");
  if (figures) return figures;
  console.error(`The measure "${name}" failed.`);
  process.exitCode = 1;
  return [];
}

function targetOf({ least, most }: Figure): string {
  if (least === undefined) return most === undefined ? "" : `≤ ${rounded(most)}`;
  if (most === undefined) return `≥ ${rounded(least)}`;
  return least === most ? rounded(most) : `${rounded(least)} to ${rounded(most)}`;
}

function rowOf(figure: Figure): string[] {
  const target = targetOf(figure);
  const verdict = target && (isMet(figure) ? "met" : "missed");
  return [figure.name, `${rounded(figure.value)} ${figure.unit}`.trim(), target, verdict, figure.note ?? ""];
}

async function bench(names: string[], { json = false, brief = false }): Promise<void> {
  const figures: Figure[] = [];
  for (const name of names.length > 0 ? names : MEASURES) {
    console.error(`Measuring ${name}…`);
    figures.push(...(await run(name, brief)));
  }
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`;
  if (json) {
    const judged = figures.map((figure) => ({ ...figure, met: targetOf(figure) ? isMet(figure) : undefined }));
    console.log(JSON.stringify({ machine, brief, figures: judged }));
  } else {
    console.log(
      `${formatTable([["Measure", "Figure", "Target", "Result", "Notes"], ...figures.map(rowOf)])}\n\n${machine}`,
    );
    if (brief) console.log("A brief run judges only counts. Its times are too short to rely on.");
  }
  for (const figure of figures) {
    if (!brief || !figure.isCount || isMet(figure)) continue;
    console.error(`A count missed its target: ${figure.name}.`);
    process.exitCode = 1;
  }
}

await new Command("npm run bench --")
  .description("measure Holdline against its performance targets")
  .addArgument(new Argument("[measures...]", "the ones to run, or else all").choices(MEASURES))
  .option("--json", "print one JSON object in place of the table")
  .option("--brief", "run each briefly, and exit 1 if a count misses its target")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(bench)
  .parseAsync();
