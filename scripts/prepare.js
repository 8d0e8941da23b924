// npm runs this before it packs the project or installs it from git, not always with the development tools there.
import { spawnSync } from "node:child_process";

if (!process.env.HOLDLINE_INSTALLING) {
  const build = spawnSync("npm run -s build:package --global=false", { shell: true, stdio: ["ignore", 2, 2] });
  process.exit(build.status ?? 1);
}
