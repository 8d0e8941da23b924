// Installs the dependencies if they are missing or the lockfile has changed. It runs before any of them exist,
// on the host's own Node, and so is plain JavaScript.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const STAMP = "node_modules/.lockfile-hash";
const wanted = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== wanted) {
  console.error("Installing dependencies…");
  const install = spawnSync("npm install --include=dev --global=false --dry-run=false --no-save --no-audit --no-fund", {
    shell: true,
    // Keeps the `prepare` script of that install from calling this file again.
    env: { ...process.env, HOLDLINE_INSTALLING: "1" },
    // Standard output is kept for the command that follows, which may print JSON.
    stdio: ["ignore", 2, 2],
  });
  if (install.status !== 0) process.exit(1);
  writeFileSync(STAMP, wanted);
}
