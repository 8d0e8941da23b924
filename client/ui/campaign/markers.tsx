import "./markers.css";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Biome } from "#shared/content/looks.ts";
import type { CreepRow } from "#shared/content/schema/creep.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { RegionRow } from "#shared/content/schema/stage.ts";
import { MAX_STARS } from "#shared/content/stars.ts";
import type { Point } from "#shared/math/geometry.ts";
import { creepArt } from "../../art/creeps/index.ts";
import { THEMES } from "../../art/terrain/themes.ts";
import { type Chart, pointAt } from "../../art/world/chart.ts";
import { CLOUD } from "../../art/world/landmarks.ts";
import { outfit } from "../../progress.ts";
import { describeNeeds, type Stage } from "../../progress/campaign.ts";
import { Crest, Icon } from "../parts/art.tsx";
import { Stars } from "../parts/stars.tsx";
import { dressedHero, ownHero } from "./dressed-hero.ts";

/** What lies over the world map's picture. */

/** Units along the island from one cloud to the next. */
const CLOUD_GAP = 430;

function placedAt({ x, y }: Point): Record<string, number> {
  return { "--x": x, "--y": y };
}

interface MarkerProps {
  at: Point;
  stage: Stage;
  isNext: boolean;
  /** Of its region. */
  isLast: boolean;
  onClick(): void;
}

export function Marker({ at, stage, isNext, isLast, onClick }: MarkerProps): JSX.Element {
  const { number, row, stars, badge, isOpen, needs } = stage;
  const standing = isOpen
    ? `${stars} of ${MAX_STARS} stars${badge ? ", challenge won" : ""}`
    : `locked. ${describeNeeds(stage)}`;
  const classes = [stars > 0 ? "won" : isOpen ? "open" : "shut", isNext && "next", isLast && "last"];
  return (
    <button
      class={`bare world-marker ${classes.filter(Boolean).join(" ")}`}
      style={placedAt(at)}
      aria-label={`Stage ${number}, ${row.name}: ${standing}`}
      title={isOpen ? row.brings : describeNeeds(stage)}
      data-first-stop={isNext || undefined}
      onClick={onClick}
    >
      {stars > 0 && <Stars count={stars} />}
      <span class="world-seal" data-caption={isOpen ? number : undefined}>
        {!isOpen && <Icon name="lock" />}
      </span>
      {badge && (
        <span class="world-badge">
          <Icon name="crown" />
        </span>
      )}
      <span class="world-name">
        <bdi>{row.name}</bdi>
        {!isOpen && needs.stars > 0 && (
          <small data-caption={`Needs ${row.stars} `}>
            <Icon name="star" />
          </small>
        )}
      </span>
    </button>
  );
}

export function RegionTitle({ at, region, stages }: { at: Point; region: RegionRow; stages: Stage[] }): JSX.Element {
  return (
    <header class="world-title" style={placedAt(at)}>
      <h2>
        <bdi>{region.name}</bdi>
      </h2>
      <p>
        <bdi>{region.description}</bdi>{" "}
        <span>
          <Icon name="star" />
          {stages.reduce((sum, { stars }) => sum + stars, 0)}/{stages.length * MAX_STARS}
        </span>
      </p>
    </header>
  );
}

interface BossProps {
  at: Point;
  /** A region with none has a lair of its biome at its end. */
  boss?: CreepRow;
  biome: Biome;
  isBeaten: boolean;
}

export function Boss({ at, boss, biome, isBeaten }: BossProps): JSX.Element {
  const name = boss?.name ?? "A lair";
  const label = isBeaten ? `${name}, beaten` : name;
  return (
    <div
      class={isBeaten ? "world-boss beaten" : "world-boss"}
      style={placedAt(at)}
      role="img"
      aria-label={label}
      title={label}
    >
      <Crest drawing={boss ? creepArt(boss.look).frames[0]! : THEMES[biome].lair.south} />
    </div>
  );
}

/** The player's hero, beside the stage to play. */
export function Traveller({ at, pack }: { at: Point; pack: Pack }): JSX.Element | null {
  const hero = ownHero(pack);
  const art = useMemo(() => hero && dressedHero(hero.look, outfit.value), [hero, outfit.value]);
  if (!art) return null;
  return (
    <div class="world-traveller" style={placedAt(at)}>
      <Crest drawing={art} />
    </div>
  );
}

export function Clouds({ chart }: { chart: Chart }): JSX.Element {
  return (
    <div class="world-clouds">
      {Array.from({ length: Math.floor(chart.length / CLOUD_GAP) }, (_, i) => (
        <div
          key={i}
          style={{
            ...placedAt(pointAt(chart, (i + 0.9) * CLOUD_GAP, chart.breadth * (i % 2 ? 0.08 : 0.93))),
            "--late": i,
          }}
        >
          <Crest drawing={CLOUD} />
        </div>
      ))}
    </div>
  );
}
