import {
  BIOMES,
  BOON_LOOKS,
  BUFF_LOOKS,
  CREEP_LOOKS,
  HERO_LOOKS,
  POWER_LOOKS,
  SHOT_LOOKS,
  SOLDIER_LOOKS,
  TOWER_LOOKS,
} from "#shared/content/looks.ts";
import { CELL } from "#shared/content/units.ts";
import { buffArt } from "./buffs.ts";
import { creepArt } from "./creeps/index.ts";
import type { Drawing, FighterArt } from "./drawing.ts";
import { fallenMarker, heroArt, heroPortrait, rallyFlag, soldierArt } from "./fighters/index.ts";
import { emblem, ICONS, SEAT_COLOURS } from "./icons.ts";
import { boonIcon } from "./icons/boons.ts";
import { line, placed } from "./kit/paint.ts";
import { drawing } from "./kit/shapes.ts";
import { CREST, FALLEN, LAUREL } from "./logo.ts";
import { PARTICLES } from "./particles.ts";
import { powerArt } from "./powers/index.ts";
import { toCanvas, towerPortrait } from "./raster.ts";
import { sampleLayout } from "./samples.ts";
import { shotArt } from "./shots.ts";
import { paintShutGates, paintTerrain } from "./terrain/index.ts";
import { shutLair } from "./terrain/shut-lair.ts";
import { TIERS, towerArt } from "./towers/index.ts";

/** Pixels a unit: enlarged, on a desktop and on a phone. */
const SCALES = [4, 50 / CELL, 20 / CELL];
/** A badge is drawn 24 units wide and worn at 8. */
const BADGE_SCALES = [4, ...SCALES.map((scale) => scale / 3)];
const FRAME_MS = 110;

const query = new URLSearchParams(location.search);

const SECTIONS: Record<string, () => HTMLElement[]> = {
  towers: () =>
    chosen(TOWER_LOOKS).flatMap((look) =>
      Array.from({ length: TIERS }, (_, index) =>
        exhibit(`${look} ${index + 1}`, [towerPortrait(towerArt(look, index + 1))]),
      ),
    ),
  creeps: () => chosen(CREEP_LOOKS).map((look) => exhibit(look, creepArt(look).frames)),
  heroes: () =>
    chosen(HERO_LOOKS).flatMap((look, seat) => [exhibit(look, [heroPortrait(look)]), ...drill(heroArt(look, seat))]),
  soldiers: () => chosen(SOLDIER_LOOKS).flatMap((look, seat) => drill(soldierArt(look, seat), look)),
  markers: () =>
    SEAT_COLOURS.flatMap((_, seat) => [exhibit("rally", [rallyFlag(seat)]), exhibit("fallen", [fallenMarker(seat)])]),
  powers: () =>
    chosen(POWER_LOOKS).flatMap((look) => {
      const { icon, ground, piece } = powerArt(look);
      return [
        exhibit(look, [icon]),
        exhibit("ground", [ground], SCALES.slice(1)),
        ...(piece ? [exhibit("piece", [piece])] : []),
      ];
    }),
  boons: () => chosen(BOON_LOOKS).map((look) => exhibit(look, [boonIcon(look)])),
  shots: () =>
    chosen(SHOT_LOOKS).map((look) => {
      const { body, colour } = shotArt(look);
      return exhibit(look, [body ?? drawing(10, 2, 10, 2, (pen) => line(pen, "M-9 0H9", colour, 2))]);
    }),
  buffs: () => chosen(BUFF_LOOKS).map((look) => exhibit(look, [buffArt(look).icon], BADGE_SCALES)),
  particles: () => Object.entries(PARTICLES).map(([name, art]) => exhibit(name, [art])),
  icons: () => Object.entries(ICONS).map(([name, art]) => exhibit(name, [art])),
  emblems: () => SEAT_COLOURS.map((_, index) => exhibit(`seat ${index + 1}`, [emblem(index)])),
  logos: () => Object.entries({ CREST, LAUREL, FALLEN }).map(([name, art]) => exhibit(name.toLowerCase(), [art])),
  maps: () =>
    chosen(BIOMES).flatMap((biome) => {
      const layout = sampleLayout(biome);
      const area = {
        left: -2.5 * CELL,
        top: -2 * CELL,
        width: (layout.width + 5) * CELL,
        height: (layout.height + 4) * CELL,
      };
      const map: Drawing = {
        ...area,
        paint(pen) {
          paintTerrain(pen, layout, area);
          paintShutGates(pen, layout, { gates: [{ route: 2, wave: 2 }] });
        },
      };
      const { art, at } = shutLair(layout, layout.routes[0] ?? []);
      const closed: Drawing = {
        left: at.x - 60,
        top: at.y - 70,
        width: 120,
        height: 100,
        paint(pen) {
          map.paint(pen);
          placed(pen, at, () => art.paint(pen));
        },
      };
      return [exhibit(biome, [map], [50 / CELL, 200 / area.width]), exhibit("shut lair", [closed], [50 / CELL])];
    }),
};

/** The looks that `?look=` names, or all. */
function chosen<T extends string>(looks: readonly T[]): T[] {
  return looks.filter((look) => query.get("look")?.split(",").includes(look) ?? true);
}

function drill({ stand, walk, strike }: FighterArt, name = "stand"): HTMLElement[] {
  return [exhibit(name, stand), exhibit("walk", walk), exhibit("strike", strike)];
}

function exhibit(name: string, frames: Drawing[], scales = SCALES): HTMLElement {
  const figure = document.createElement("figure");
  const caption = document.createElement("figcaption");
  caption.textContent = name;
  const pictures = frames.map((frame) => scales.map((scale) => toCanvas(frame, scale)));
  let shown = 0;
  const advance = (): void => figure.replaceChildren(...(pictures[shown++ % pictures.length] ?? []), caption);
  advance();
  if (frames.length > 1) setInterval(advance, FRAME_MS);
  return figure;
}

for (const name of query.get("show")?.split(",") ?? Object.keys(SECTIONS)) {
  const heading = document.createElement("h2");
  heading.textContent = name;
  const section = document.createElement("section");
  section.className = name;
  section.append(...(SECTIONS[name]?.() ?? []));
  document.body.append(heading, section);
}
