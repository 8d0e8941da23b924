import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { CELL } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Box } from "../../../board/camera.ts";
import type { Controls } from "../../../input/controls.ts";
import { roadCells } from "../../../view/road.ts";
import { fitsIn, freeSpot } from "./free-spot.ts";

/** Where a card stands in the window, and whether there was room only for its picture. */
export interface Berth extends Point {
  isFolded: boolean;
}

/** What a card must not cover, besides the road. */
const IN_THE_WAY =
  ".playfield :is(button, .signs > *, .news p, .team li, .stage-name, .meters, .line, .panel), .inspector, .tooltip";
const FOLDED = { width: 52, height: 52 };
/** Pixels from the edges of the field, and milliseconds between two checks that its place is still free. */
const MARGIN = 4;
const CHECK_EVERY = 200;

/** Finds a card a place that hides no road and no control, and another when it has to. With `isOpened` it never folds. */
export function useBerth(
  controls: Controls,
  card: RefObject<HTMLElement | null>,
  isOpened: boolean,
): Berth | undefined {
  const [berth, setBerth] = useState<Berth>();
  useLayoutEffect(() => {
    let now: Berth | undefined;
    function check(): void {
      const { free } = controls.board?.showing?.camera ?? {};
      // A style sheet can put it away.
      if (!free || !card.current?.offsetWidth) return setBerth((now = undefined));
      const size = { width: card.current.offsetWidth, height: card.current.offsetHeight };
      const [field, hud, road] = [inset(free), boxesOfHud(), boxesOfCells(controls, "road")];
      const all = [...hud, ...road];
      if (now && fitsIn({ ...(now.isFolded ? FOLDED : size), left: now.x, top: now.y }, field, isOpened ? hud : all))
        return;
      const whole = freeSpot(size, field, [...all, ...boxesOfCells(controls, "towers")]) ?? freeSpot(size, field, all);
      const spot = whole ?? (isOpened ? freeSpot(size, field, hud) : freeSpot(FOLDED, field, all));
      setBerth((now = spot && { ...spot, isFolded: !whole && !isOpened }));
    }
    check();
    const timer = setInterval(check, CHECK_EVERY);
    return () => clearInterval(timer);
  }, [isOpened]);
  return berth;
}

function inset({ left, top, width, height }: Box): Box {
  return { left: left + MARGIN, top: top + MARGIN, width: width - 2 * MARGIN, height: height - 2 * MARGIN };
}

function boxesOfHud(): Box[] {
  const parts = [...document.querySelectorAll(`#app :is(${IN_THE_WAY}):not(.new-card, .new-card *)`)];
  return parts.map((part) => part.getBoundingClientRect()).filter(({ width }) => width > 1);
}

function boxesOfCells({ board, layout, link }: Controls, which: "road" | "towers"): Box[] {
  const towers = [...link.feed.state.towers.values()];
  const side = board!.showing!.camera.scale * CELL;
  return (which === "road" ? roadCells(layout, towers) : towers).map((cell) => {
    const { x, y } = board!.pixelOf(cell)!;
    return { left: x - side / 2, top: y - side / 2, width: side, height: side };
  });
}
