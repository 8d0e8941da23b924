import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { BuffRow } from "#shared/content/schema/ability.ts";
import type { BoonRow, HeroRow, PowerRow } from "#shared/content/schema/hero.ts";
import type { CreepSpec, TowerSpec } from "#shared/content/tables.ts";
import { buffArt } from "../../art/buffs.ts";
import { creepArt } from "../../art/creeps/index.ts";
import type { Drawing, Pen } from "../../art/drawing.ts";
import { heroPortrait } from "../../art/fighters/index.ts";
import { ICONS } from "../../art/icons.ts";
import { boonIcon } from "../../art/icons/boons.ts";
import { powerArt } from "../../art/powers/index.ts";
import { towerPortrait } from "../../art/raster.ts";
import { keepPainted } from "../../art/wiping.ts";
import { artOf, EMBLEMS } from "../../board/sprites.ts";

/** The side of each small picture, in pixels. CSS sets the size at which it shows. */
const PIXELS = { icon: 96, portrait: 144, crest: 480 };

interface ArtProps {
  /** The picture is painted again when this changes. */
  of: unknown;
  drawing(): Drawing;
  class: keyof typeof PIXELS;
  label?: string;
}

export function Art({ of, drawing, label, ...rest }: ArtProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const side = PIXELS[rest.class];
  function paint(pen: Pen): void {
    const art = drawing();
    // A crest keeps its own proportions; the rest are square.
    const height = rest.class === "crest" ? Math.ceil((side * art.height) / art.width) : side;
    const scale = Math.min(side / art.width, height / art.height);
    // Setting a size also clears it.
    Object.assign(pen.canvas, { width: side, height });
    pen.translate(side / 2, height / 2);
    pen.scale(scale, scale);
    pen.translate(-art.left - art.width / 2, -art.top - art.height / 2);
    art.paint(pen);
  }
  // A match has dozens of these, which cost less in memory than each on a surface of the GPU.
  useLayoutEffect(() => keepPainted(canvas.current!, paint, true), [of]);
  const naming = label ? ({ role: "img", "aria-label": label, title: label } as const) : { "aria-hidden": true };
  return <canvas ref={canvas} {...naming} {...rest} />;
}

export function Icon({ name, label }: { name: keyof typeof ICONS; label?: string }): JSX.Element {
  return <Art class="icon" of={name} drawing={() => ICONS[name]} label={label} />;
}

export function Emblem({ colour, label }: { colour: number; label?: string }): JSX.Element {
  return <Art class="icon" of={colour} drawing={() => EMBLEMS[colour]!} label={label} />;
}

export function TowerPicture({ spec }: { spec: TowerSpec }): JSX.Element {
  return <Art class="portrait" of={spec} drawing={() => towerPortrait(artOf(spec))} />;
}

export function CreepPicture({ spec }: { spec: CreepSpec }): JSX.Element {
  return <Art class="portrait" of={spec} drawing={() => creepArt(spec.look).frames[0]!} />;
}

/** With a seat's `colour`, it wears that. */
export function HeroPicture({ hero, colour }: { hero: Pick<HeroRow, "look">; colour?: number }): JSX.Element {
  const drawing = heroPortrait(hero.look, colour);
  return <Art class="portrait" of={drawing} drawing={() => drawing} />;
}

export function PowerPicture({ power }: { power: PowerRow }): JSX.Element {
  return <Art class="portrait" of={power.look} drawing={() => powerArt(power.look).icon} />;
}

export function BoonPicture({ boon }: { boon: Pick<BoonRow, "look"> }): JSX.Element {
  return <Art class="portrait" of={boon} drawing={() => boonIcon(boon.look)} />;
}

export function BuffPicture({ buff }: { buff: BuffRow }): JSX.Element {
  return <Art class="icon" of={buff} drawing={() => buffArt(buff.look).icon} />;
}

export function Crest({ drawing }: { drawing: Drawing }): JSX.Element {
  return <Art class="crest" of={drawing} drawing={() => drawing} />;
}
