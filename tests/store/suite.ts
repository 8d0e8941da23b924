import { historySuite } from "./history.ts";
import { mapsSuite } from "./maps.ts";
import { type Backend, useRig } from "./rig.ts";
import { savingSuite } from "./saving.ts";
import { teamsSuite } from "./teams.ts";
import { variantsSuite } from "./variants.ts";
import { versionsSuite } from "./versions.ts";

/** The tests that both databases must pass. */
export function storeSuite(backend: Backend) {
  const rig = useRig(backend);
  savingSuite(rig);
  historySuite(rig);
  teamsSuite(rig);
  variantsSuite(rig);
  mapsSuite(rig);
  versionsSuite(rig);
}
