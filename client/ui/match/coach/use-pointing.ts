import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { CELL } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Box } from "../../../board/camera.ts";
import type { Controls } from "../../../input/controls.ts";
import { useSynced } from "../../hooks.ts";
import type { Prompt } from "./lessons.ts";
import { locatorOf } from "./places.ts";

/** Pixels between a note and what it is about, where the arrow stands, and between a note and the window's edge. */
const GAP = { arrow: 44, edge: 8 };
/** Where the ring goes while a phone's panel has taken the place of its button. */
const PANELS_CROSS = ".inspector > .close";

interface Pointing {
  ring: RefObject<HTMLDivElement | null>;
  note: RefObject<HTMLParagraphElement | null>;
}

/** Keeps a ring on a prompt's button or place, and its note beside that, as panels open and the camera moves. */
export function usePointing(controls: Controls, { button, place }: Partial<Prompt> = {}): Pointing {
  const [ring, note] = [useRef<HTMLDivElement>(null), useRef<HTMLParagraphElement>(null)];
  // A tower may have taken the marked cell.
  const towers = useSynced(controls.link.feed, (state) => place && state.towers.size);
  useEffect(() => {
    let locate: (() => Point | undefined) | undefined;
    let frame = 0;
    function follow(): void {
      if (place && controls.board?.showing) locate ??= locatorOf(controls, place);
      const box = button ? (boxOfButton(button) ?? boxOfButton(PANELS_CROSS)) : boxAround(controls, locate?.());
      if (ring.current) placeRing(ring.current, box);
      if (note.current) placeNote(note.current, box);
      if (button || place) frame = requestAnimationFrame(follow);
    }
    follow();
    return () => cancelAnimationFrame(frame);
  }, [button, place, towers]);
  return { ring, note };
}

function boxOfButton(selector: string): Box | undefined {
  const box = document.querySelector(`#app .match ${selector}`)?.getBoundingClientRect();
  return box?.width ? box : undefined;
}

/** A cell's worth of the board, unless that is out of view. */
function boxAround({ board }: Controls, pixel: Point | undefined): Box | undefined {
  if (!pixel || !board?.showing) return undefined;
  const { scale, free } = board.showing.camera;
  const [x, y, side] = [pixel.x - free.left, pixel.y - free.top, scale * CELL];
  if (x < 0 || y < 0 || x > free.width || y > free.height) return undefined;
  return { left: pixel.x - side / 2, top: pixel.y - side / 2, width: side, height: side };
}

const px = (length: number): string => `${Math.round(length)}px`;

/** Where the arrow and the note go: above it, unless there is no room, or it is in a sideways phone's column of buttons. */
function sideOf({ left, top, width }: Box): "above" | "below" | "beside" {
  if (innerHeight <= 500 && left + width < 110) return "beside";
  return top < 130 ? "below" : "above";
}

function placeRing(ring: HTMLElement, box: Box | undefined): void {
  ring.toggleAttribute("hidden", !box);
  if (!box) return;
  ring.dataset.side = sideOf(box);
  Object.assign(ring.style, { left: px(box.left), top: px(box.top), width: px(box.width), height: px(box.height) });
}

/** With nothing to stand by, it stays among the other signs. */
function placeNote(note: HTMLElement, box: Box | undefined): void {
  note.toggleAttribute("data-placed", !!box);
  if (!box) return;
  const { offsetWidth: width, offsetHeight: height } = note;
  const middle = box.left + (box.width - width) / 2;
  const { x, y } = {
    above: { x: middle, y: box.top - GAP.arrow - height },
    below: { x: middle, y: box.top + box.height + GAP.arrow },
    beside: { x: box.left + box.width + GAP.arrow, y: box.top + (box.height - height) / 2 },
  }[sideOf(box)];
  note.style.setProperty("--left", px(Math.max(GAP.edge, Math.min(innerWidth - width - GAP.edge, x))));
  note.style.setProperty("--top", px(y));
}
