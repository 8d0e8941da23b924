import { lazyDialog } from "./parts/lazy.tsx";

/** The dialogs that several screens offer, and that none needs in order to open. */

export const Codex = lazyDialog(async () => (await import("./codex/codex.tsx")).Codex);
export const Options = lazyDialog(async () => (await import("./options/options.tsx")).Options);
export const Scores = lazyDialog(async () => (await import("./room/scores.tsx")).Scores);
