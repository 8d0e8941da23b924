import { Codex, Options } from "../books.ts";
import { lazyDialog, lazyPage, lazyPart } from "../parts/lazy.tsx";

/** The parts of a match that it opens without. */

export const Result = lazyPart(async () => (await import("./result.tsx")).Result);
export const Cards = lazyPart(async () => (await import("./cards/cards.tsx")).Cards);
export const Spectating = lazyPart(async () => (await import("../watch/spectating.tsx")).Spectating);
export const FiguresSheet = lazyDialog(async () => (await import("../watch/figures-sheet.tsx")).FiguresSheet);
export const ReplayPage = lazyPage(async () => (await import("../replay/replay-page.tsx")).ReplayPage);

/** Fetches what a player will want, so that it opens at once and even while the server restarts. */
export function preloadParts(): void {
  for (const part of [Result, Options, Codex]) part.preload();
}
