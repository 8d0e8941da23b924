import { rowOf } from "#shared/content/choices.ts";

/** What stars open for a hero to wear. None of it changes play. */

export const SLOTS = ["back", "trail", "pet"] as const;
export type Slot = (typeof SLOTS)[number];

/** The ids are stored and synced, so they never change. */
export const LOOKS = {
  banner: { name: "War banner", slot: "back", stars: 1 },
  daisies: { name: "Daisies", slot: "trail", stars: 5 },
  robin: { name: "Robin", slot: "pet", stars: 10 },
  butterfly: { name: "Butterfly wings", slot: "back", stars: 15 },
  bubbles: { name: "Bubbles", slot: "trail", stars: 21 },
  wisp: { name: "Wisp", slot: "pet", stars: 27 },
  leaves: { name: "Red leaves", slot: "trail", stars: 34 },
  feathers: { name: "Swan wings", slot: "back", stars: 41 },
  owl: { name: "Snow owl", slot: "pet", stars: 48 },
  stardust: { name: "Stardust", slot: "trail", stars: 56 },
  dragon: { name: "Dragon wings", slot: "back", stars: 64 },
  drake: { name: "Golden drake", slot: "pet", stars: 72 },
} as const satisfies Record<string, { name: string; slot: Slot; stars: number }>;

export type Look = keyof typeof LOOKS;
export type LookIn<S extends Slot> = { [L in Look]: (typeof LOOKS)[L]["slot"] extends S ? L : never }[Look];
export type Outfit = { [S in Slot]?: LookIn<S> };

export const LOOK_IDS = Object.keys(LOOKS) as Look[];

/** From ids with spaces between. Those that this page does not know are passed over. */
export function readOutfit(text: string): Outfit {
  const worn = text.split(" ").flatMap((id) => {
    const look = rowOf<(typeof LOOKS)[Look]>(LOOKS, id);
    return look ? [[look.slot, id]] : [];
  });
  return Object.fromEntries(worn);
}

/** The outfit with a look put on in its slot or, if it is on already, taken off. */
export function toggled(text: string, look: Look): string {
  const [outfit, { slot }] = [readOutfit(text), LOOKS[look]];
  const changed = { ...outfit, [slot]: outfit[slot] === look ? undefined : look };
  return SLOTS.flatMap((each) => changed[each] ?? []).join(" ");
}

/** Those that open as a count of stars rises from one number to another. */
export function looksOpened(before: number, after: number): Look[] {
  return LOOK_IDS.filter((id) => LOOKS[id].stars > before && LOOKS[id].stars <= after);
}
