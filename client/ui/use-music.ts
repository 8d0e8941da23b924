import { useEffect } from "preact/hooks";
import type { Biome } from "#shared/content/looks.ts";
import { askForMusic } from "../audio/index.ts";
import { type Mood, tuneFor } from "../audio/tunes.ts";

/** Plays a biome's music, or with no mood none, for as long as a component is the latest to want any. */
export function useMusic(mood: Mood | undefined, biome?: Biome): void {
  const tune = mood && tuneFor(mood, biome);
  useEffect(() => askForMusic(tune), [tune]);
}
