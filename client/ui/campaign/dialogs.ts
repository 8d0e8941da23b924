import { lazyDialog } from "../parts/lazy.tsx";

export const MoveDialog = lazyDialog(async () => (await import("../moving/move-dialog.tsx")).MoveDialog);
export const Wardrobe = lazyDialog(async () => (await import("./wardrobe.tsx")).Wardrobe);
export const WorldMapDialog = lazyDialog(async () => (await import("./world-map-dialog.tsx")).WorldMapDialog);
