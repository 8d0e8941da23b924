import { rmSync } from "node:fs";
import { writeBuiltPack } from "../server/built-packs.ts";
import { builtInPacks } from "../server/packs.ts";
import { BUILT_PACKS } from "../server/paths.ts";

rmSync(BUILT_PACKS, { recursive: true, force: true });
for (const pack of builtInPacks().values()) writeBuiltPack(pack);
