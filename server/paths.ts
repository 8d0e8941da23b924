import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(fileURLToPath(import.meta.resolve("#package.json")));
export const BUILT_IN_PACKS = join(ROOT, "shared", "packs");
export const BUILT_PACKS = join(ROOT, "dist", "packs");
export const BUILT_PAGES = join(ROOT, "dist", "client");

export function usualDataFolder(): string {
  if (process.platform === "win32") return join(process.env.LOCALAPPDATA ?? homedir(), "Holdline");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "Holdline");
  return join(process.env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "holdline");
}
