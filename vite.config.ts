import { resolve } from "node:path";
import { defineConfig, type TestProjectConfiguration, type TestUserConfig, type ViteUserConfig } from "vitest/config";
import { brotli } from "./scripts/brotli.ts";

type Options = Pick<TestUserConfig, "exclude" | "fileParallelism" | "isolate" | "testTimeout">;

function suite(name: string, patterns: string[], options: Options = {}): TestProjectConfiguration {
  const include = patterns.map((pattern) => `tests/${pattern}`);
  // A busy machine can take far longer than the default second to draw a frame.
  const expect = { poll: { timeout: 60_000 } };
  // The tests start the command line about a hundred times, and it need not be compiled for each.
  const env = { NODE_COMPILE_CACHE: resolve("node_modules/.cache/node") };
  const usual = { fileParallelism: false, testTimeout: 360_000, hookTimeout: 120_000 };
  return { test: { name, include, expect, env, ...usual, ...options } };
}

/** Files that replace a module, which only works in a process of their own. */
const MOCKED = "**/*.mocked.test.ts";
/** Files share a process for each core, which then loads the code and the packs only once. */
const SIDE_BY_SIDE: Options = { fileParallelism: true, isolate: false, exclude: [MOCKED] };

/** The server as JavaScript, a file for each module: Node strips no types inside `node_modules`. */
const SERVER: ViteUserConfig = {
  publicDir: false,
  build: {
    target: "node20",
    outDir: "dist/node",
    rolldownOptions: {
      input: ["server/cli/main.ts", "server/jobs/worker.ts"],
      output: { preserveModules: true, preserveModulesRoot: ".", entryFileNames: "[name].js" },
    },
  },
};

const PAGE: ViteUserConfig = {
  root: "client",
  // Relative addresses let one build be served under any path.
  base: "./",
  plugins: [brotli()],
  worker: { format: "es" },
  build: {
    outDir: "../dist/client",
    emptyOutDir: true,
    chunkSizeWarningLimit: 1200,
    // Compressing is meant to take a while, and is no cause for a warning.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  test: {
    root: ".",
    // Much of a test is waiting, so there is a worker for each core and none is kept free.
    maxWorkers: "100%",
    projects: [
      // The first three need nothing but Node. The others run one file at a time, as each starts heavy programs.
      suite("unit", ["{sim,content,client,compat,room,cli,jobs}/**/*.test.ts", "store/sqlite.test.ts"], SIDE_BY_SIDE),
      suite("mocked", [MOCKED], { fileParallelism: true }),
      suite("long", ["long/*.test.ts"], { ...SIDE_BY_SIDE, testTimeout: 600_000 }),
      suite("browser", ["browser/*.test.ts"], { isolate: false }),
      suite("postgres", ["store/postgres.test.ts"]),
      suite("cluster", ["cluster/*.test.ts"]),
      suite("outage", ["outage/*.test.ts"]),
      suite("package", ["package/*.test.ts"]),
    ],
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? SERVER : PAGE));
