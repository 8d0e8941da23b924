// Builds for `npm start`, unless the last build was of these very files, so that a restart does not keep players
// waiting for a build. Like ensure.js it runs on the host's own Node, and so is plain JavaScript.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STAMP = "node_modules/.build-hash";
const SOURCES = [
  "client",
  "shared",
  "server",
  "scripts",
  "vite.config.ts",
  "tsconfig.json",
  "package.json",
  "package-lock.json",
];
/** Another command may have built other sources meanwhile, or emptied these. */
const BUILT = ["dist/client", "dist/packs"];

function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

function hashOf(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesIn)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

const sources = hashOf(SOURCES);
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== sources + hashOf(BUILT)) {
  console.error("Building the page…");
  const build = spawnSync("npm run -s build", { shell: true, stdio: ["ignore", 2, 2] });
  if (build.status !== 0) process.exit(1);
  writeFileSync(STAMP, sources + hashOf(BUILT));
}
