import type { Setup } from "#shared/protocol/messages.ts";
import { today } from "../daily.ts";
import type { Packs } from "../packs.ts";
import type { SharedMap, Wish } from "../variants.ts";

/**
 * What a room wants to play once its host has changed some of it. A map, a stage, the daily challenge and a shared map
 * each take the place of any other. `sharedMap` is the map that `setup` names, if it names one.
 */
export function revised(packs: Packs, before: Wish, setup: Setup, sharedMap?: SharedMap): Wish {
  const wantedPack = setup.pack ?? sharedMap?.pack ?? (setup.daily ? [...packs.keys()][0] : before.pack);
  const kept = wantedPack === before.pack ? keptOf(before, setup) : {};
  const { map = kept.map, mode = kept.mode, challenge = kept.challenge, twists = kept.twists } = setup;
  return {
    pack: wantedPack,
    map,
    mode,
    stage: (setup.stage ?? kept.stage) || undefined,
    challenge,
    // Asked afresh each time, so that a rematch after midnight is the new day's.
    daily: (setup.daily ?? kept.daily) ? today() : undefined,
    sharedMap: sharedMap ?? kept.sharedMap,
    twists,
  };
}

function keptOf(before: Wish, setup: Setup): Wish {
  // These are played as they were written, unless the host adds twists again.
  if (setup.stage || setup.daily) return {};
  const leaves =
    setup.map !== undefined ||
    !!setup.sharedMap ||
    (setup.stage === "" && before.stage) ||
    (setup.daily === false && before.daily) ||
    (setup.sharedMap === "" && before.sharedMap);
  return leaves ? { mode: before.mode, twists: before.twists } : before;
}

/** The same wish as a client would send it. */
export function setupOf({ daily, sharedMap, ...wish }: Wish): Setup {
  return { ...wish, daily: daily ? true : undefined, sharedMap: sharedMap?.id };
}
