import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { type Chart, chartOf, pathThrough, pointAt } from "../../art/world/chart.ts";
import type { Campaign, Stage } from "../../progress/campaign.ts";
import { useMusic } from "../use-music.ts";
import { Boss, Clouds, Marker, RegionTitle, Traveller } from "./markers.tsx";
import { usePanning } from "./panning.ts";
import { bossOf, byRegion } from "./regions.ts";
import { Tiles } from "./tiles.tsx";

/** The units of breadth that a large window shows, and the fewest pixels to a unit at which markers keep apart. */
const BREADTH = 470;
const LEAST_SCALE = 1.15;
/** Pixels of height under which a region's title is only its name. */
const LOW = 420;

interface IslandProps {
  pack: Pack;
  campaign: Campaign;
  opensOn: Stage;
  onChoose(stage: Stage): void;
}

/** The part of the world map that scrolls. It lies along the longer side of its box. */
export function Island({ pack, campaign, opensOn, onChoose }: IslandProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const { isUpright, pixels } = useBreadth(scroller);
  const scale = Math.max(LEAST_SCALE, pixels / BREADTH);
  const regions = byRegion(campaign.stages);
  const chart = useMemo(() => {
    const biomes = regions.map((stages) => stages.map(({ row }) => pack.maps[row.map]!.biome));
    return chartOf(biomes, pixels / scale, isUpright);
  }, [pack, pixels, isUpright]);
  const sites = chart.regions.flatMap(({ stages }) => stages);
  const [inView, setInView] = useState(opensOn.number - 1);
  useMusic("calm", sites[inView]!.biome);
  usePanning(scroller);

  useLayoutEffect(() => {
    const { clientWidth, clientHeight } = scroller.current!;
    const { x, y } = sites[inView]!;
    scroller.current!.scrollTo({
      left: x * scale - clientWidth / 2,
      top: y * scale - clientHeight / 2,
      behavior: "instant",
    });
  }, [chart]);

  function noteView(): void {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller.current!;
    const middle = { x: (scrollLeft + clientWidth / 2) / scale, y: (scrollTop + clientHeight / 2) / scale };
    const distances = sites.map((site) => distance(site, middle));
    setInView(distances.indexOf(Math.min(...distances)));
  }

  return (
    <div
      ref={scroller}
      class={`world-scroller ${isUpright ? "upright" : pixels < LOW ? "low" : ""}`}
      onScroll={noteView}
    >
      {pixels > 0 && (
        <div class="world-island" style={{ "--unit": `${scale}px`, ...sizeOf(chart, scale) }}>
          <Tiles chart={chart} scale={scale} />
          <Footsteps chart={chart} campaign={campaign} />
          <Clouds chart={chart} />
          {regions.map((stages, index) => {
            const { title, lair } = chart.regions[index]!;
            const last = stages.at(-1)!;
            const [region, boss] = [pack.regions[last.row.region]!, bossOf(pack, last.row)];
            return (
              <section key={last.id} aria-label={region.name}>
                <RegionTitle at={title} region={region} stages={stages} />
                <Boss at={lair} boss={boss} biome={sites[last.number - 1]!.biome} isBeaten={last.stars > 0} />
                {stages.map((stage) => (
                  <Marker
                    key={stage.id}
                    at={sites[stage.number - 1]!}
                    stage={stage}
                    isNext={stage === campaign.next}
                    isLast={stage === last}
                    onClick={() => onChoose(stage)}
                  />
                ))}
              </section>
            );
          })}
          <Traveller at={sites[campaign.next!.number - 1]!} pack={pack} />
        </div>
      )}
    </div>
  );
}

function cornerOf(chart: Chart): Point {
  return pointAt(chart, chart.length, chart.breadth);
}

function sizeOf(chart: Chart, scale: number): { width: string; height: string } {
  const { x, y } = cornerOf(chart);
  return { width: `${x * scale}px`, height: `${y * scale}px` };
}

/** A dotted line on each stretch of road that leads to an open stage. */
function Footsteps({ chart, campaign }: { chart: Chart; campaign: Campaign }): JSX.Element {
  const { x, y } = cornerOf(chart);
  const stops = chart.regions.flatMap(({ stages }) => stages.map(({ onRoad }) => onRoad));
  const stretches = campaign.stages.flatMap(({ isOpen }, i) =>
    isOpen ? pathThrough(chart.road.slice(stops[i - 1] ?? 4, stops[i]! + 1)) : [],
  );
  return (
    <svg class="world-footsteps" viewBox={`0 0 ${x} ${y}`} aria-hidden>
      <path d={stretches.join("")} />
    </svg>
  );
}

/** The shorter side of a box, in pixels, and whether that is its width. */
function useBreadth(box: { current: HTMLElement | null }): { isUpright: boolean; pixels: number } {
  const [breadth, setBreadth] = useState({ isUpright: false, pixels: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      // With its scroll bar, which comes and goes with what is laid out here.
      const { offsetWidth: width, offsetHeight: height } = box.current!;
      setBreadth({ isUpright: height > width, pixels: Math.min(width, height) });
    });
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);
  return breadth;
}
