import { showToast } from "../toast.ts";
import { type ActionId, ACTIONS } from "./actions.ts";
import type { Controls } from "./controls.ts";
import { device } from "./device.ts";
import { navigate } from "./menus.ts";
import { planAt } from "./plans.ts";
import { towerInMind } from "./tower-orders.ts";

/** By the numbers of the standard mapping, each with what an Xbox pad calls it. */
const BUTTONS: [number, string, ActionId][] = [
  [0, "A", "act"],
  [1, "B", "cancel"],
  [2, "X", "upgrade"],
  [3, "Y", "wave"],
  [4, "LB", "previousTower"],
  [5, "RB", "nextTower"],
  [6, "LT", "sell"],
  [7, "RT", "branch"],
  [8, "View", "speed"],
  [9, "Menu", "pause"],
  [10, "L3", "ping"],
  [11, "R3", "retarget"],
  [12, "↑", "up"],
  [13, "↓", "down"],
  [14, "←", "left"],
  [15, "→", "right"],
];

/** What the buttons for a tower do while none is selected or under the cursor. */
const WITHOUT_TOWER: Partial<Record<ActionId, ActionId>> = {
  upgrade: "hero",
  branch: "boons",
  retarget: "phrases",
  sell: "undo",
};
const FLICKS: Partial<Record<ActionId, string>> = { power1: "R←", power2: "R→" };

export function buttonOf(action: ActionId): string | undefined {
  return FLICKS[action] ?? BUTTONS.find(([, , own]) => own === action || WITHOUT_TOWER[own] === action)?.[1];
}

/** A stick's axis, and the actions at its two ends. */
const AXES: [number, ActionId, ActionId][] = [
  [0, "left", "right"],
  [1, "up", "down"],
  [2, "power1", "power2"],
  [3, "zoomIn", "zoomOut"],
];
const DEAD_ZONE = 0.55;
/** Milliseconds before a held direction repeats, and between repeats. */
const REPEAT = { first: 320, later: 110 };

const UNKNOWN_PAD =
  "This browser does not know your gamepad's buttons. Try its XInput mode, a cable or another browser.";

let inMatch: Controls | undefined;

/** Until `signal` aborts, the pad drives these controls whenever no menu is over them. */
export function followGamepad(controls: Controls, signal: AbortSignal): void {
  inMatch = controls;
  signal.addEventListener("abort", () => inMatch === controls && (inMatch = undefined));
}

/** That of a story or a card, which B closes before it opens the menu. */
function crossOnShow(): HTMLElement | undefined {
  return [...document.querySelectorAll<HTMLElement>("[data-pad-cancels]")].find(
    (cross) => cross.offsetParent && getComputedStyle(cross).visibility === "visible",
  );
}

function run(action: ActionId, controls: Controls): void {
  const cross = action === "cancel" && controls.isIdle && crossOnShow();
  if (cross) return cross.click();
  const hasTower = towerInMind(controls) ?? planAt(controls.link, controls.cursor.value);
  ACTIONS[(!hasTower && WITHOUT_TOWER[action]) || action]!.run(controls, false);
}

function heldOn({ buttons, axes: [leftX = 0, leftY = 0, rightX = 0, rightY = 0] }: Gamepad): ActionId[] {
  // The right stick does two unlike things, so only the way that it leans most counts.
  const axes = Math.abs(rightX) > Math.abs(rightY) ? [leftX, leftY, rightX, 0] : [leftX, leftY, 0, rightY];
  return [
    ...BUTTONS.filter(([index]) => buttons[index]?.pressed).map(([, , action]) => action),
    ...AXES.flatMap(([index, low, high]) =>
      Math.abs(axes[index]!) < DEAD_ZONE ? [] : [axes[index]! < 0 ? low : high],
    ),
  ];
}

/** Gamepads give no events for their buttons, so they are read on every frame while one is connected. */
export function watchGamepads(): void {
  const dueAt = new Map<ActionId, number>();
  let frame = 0;
  let unknownHeld = 0;

  function poll(now: number): void {
    const pads = navigator.getGamepads().filter((pad) => pad !== null);
    frame = pads.length > 0 ? requestAnimationFrame(poll) : 0;
    // With no mapping, any number may be any button, and a trigger at rest may look like a stick held over.
    const unknown = pads.filter(({ mapping }) => mapping === "");
    const wereHeld = unknownHeld;
    unknownHeld = unknown.flatMap(({ buttons }) => buttons.filter(({ pressed }) => pressed)).length;
    if (unknownHeld > wereHeld) showToast(UNKNOWN_PAD);

    const held = new Set(pads.filter((pad) => !unknown.includes(pad)).flatMap(heldOn));
    for (const action of dueAt.keys()) if (!held.has(action)) dueAt.delete(action);
    for (const action of held) {
      if (now < (dueAt.get(action) ?? 0)) continue;
      dueAt.set(action, ACTIONS[action]!.repeats ? now + (dueAt.has(action) ? REPEAT.later : REPEAT.first) : Infinity);
      device.value = "gamepad";
      if (inMatch && !document.querySelector("dialog[open], .veil")) run(action, inMatch);
      else navigate(action);
    }
  }

  addEventListener("gamepadconnected", () => (frame ||= requestAnimationFrame(poll)));
}
