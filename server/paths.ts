import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(fileURLToPath(import.meta.resolve("#package.json")));
export const BUILT_IN_PACKS = join(ROOT, "shared", "packs");
export const BUILT_PAGES = join(ROOT, "dist", "client");
