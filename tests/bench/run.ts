import type { Measure } from "./figure.ts";

/** Runs one measure for main.ts, in a process of its own. */

const [name, length] = process.argv.slice(2);
process.once("disconnect", () => process.exit());
const { measure }: { measure: Measure } = await import(`./measures/${name}.ts`);
process.send!(await measure(length === "brief"), () => process.exit(0));
