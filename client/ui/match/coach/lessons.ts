import { wholeCoins } from "#shared/content/units.ts";
import type { Controls } from "../../../input/controls.ts";
import type { device } from "../../../input/device.ts";
import { labelOf } from "../../../input/keyboard.ts";
import { mayCallWave } from "../../../input/pace.ts";

/** What a first match teaches, in order. Each lesson says what the next press is, and points at it. */

/** A place on the board: where to build, where the hero could stand, the thick of the wave, or a tower to upgrade. */
export type Place = "site" | "post" | "crowd" | "tower";

export interface Prompt {
  text: string;
  /** A selector for the button to press. */
  button?: string;
  place?: Place;
  /** Whether it is about what the player has in hand, and so takes the place of that thing's label. */
  isAboutHand?: boolean;
}

export interface Lesson {
  id: string;
  isDue: boolean;
  isDone: boolean;
  prompt(): Prompt;
}

type Device = typeof device.value;

/** So many towers are suggested before the first wave. */
const FIRST_TOWERS = 3;
const CONFIRM = ".tool-card .confirm:enabled";

const WHERE_TO_BUILD = {
  road: "beside the road",
  random: "beside the road",
  pads: "on a stone plot",
  maze: "in the creeps' way",
  lanes: "in a lane",
};

export function lessonsFor(controls: Controls, used: Device): Lesson[] {
  const { link, hero, pack, open } = controls;
  const { wave, towers, creeps, players } = link.feed.state;
  const mine = [...towers.values()].filter(({ owner }) => owner === link.me?.[0]);
  const { powers = new Map(), offer = [], boons = [] } = hero.state ?? {};
  const people = [...players.values()].filter(({ bot, left }) => !bot && !left);
  return [
    { id: "build", isDue: true, isDone: mine.length > 0, prompt: () => building(controls, used) },
    { id: "wave", isDue: true, isDone: wave > 0, prompt: () => calling(controls, used, mine.length) },
    { id: "hero", isDue: !!hero.state && wave > 0, isDone: hero.hasMoved.value, prompt: () => moving(controls, used) },
    {
      id: "power",
      isDue: hero.powers.length > 0 && creeps.size > 0,
      isDone: [...powers.values()].some(Boolean),
      prompt: () => casting(controls, used),
    },
    {
      id: "upgrade",
      isDue: wave >= 2 && !!towerToUpgrade(controls),
      isDone: mine.some(({ level }) => level > 1),
      prompt: () => upgrading(controls, used),
    },
    { id: "boon", isDue: offer.length > 0, isDone: boons.length > 0, prompt: () => choosing(used) },
    {
      id: "invite",
      isDue: !!pack.variant?.stage && wave >= 3,
      isDone: people.length > 1 || open.value === "invite",
      prompt: () => inviting(used),
    },
    {
      id: "counters",
      isDue: wave >= 4,
      isDone: wave > 6 || open.value === "forecast",
      prompt: () => lookingAhead(used),
    },
  ];
}

/** The key of a tower of ours whose next level we can afford: the selected one, if that will do. */
export function towerToUpgrade({ link, hero, selection }: Controls): string | undefined {
  const [me, { gold = 0 } = {}] = link.me ?? [];
  const keys = [...link.feed.state.towers]
    .filter(([, tower]) => tower.owner === me && tower.level === 1)
    .filter(([, { kind }]) => hero.kit.towers.get(kind)!.next.some(({ cost }) => wholeCoins(cost) <= gold))
    .map(([key]) => key);
  return keys.find((key) => key === selection.value?.tower) ?? keys[0];
}

/** The place in the build bar of a tower that fights and that we can afford, or -1. They take turns. */
function towerToBuild({ link, towers, planner }: Controls, built: number): number {
  const gold = link.me?.[1].gold ?? 0;
  const fit = towers.filter((spec) => spec.weapon && planner.coinsFor(spec) <= gold);
  return towers.indexOf(fit[built % fit.length]!);
}

function building(controls: Controls, used: Device, built = 0): Prompt {
  const { tool, cursor, hasSite, layout } = controls;
  const slot = Math.max(0, towerToBuild(controls, built));
  const button = `.build-bar > button:nth-of-type(${slot + 1})`;
  const where = WHERE_TO_BUILD[layout.kind];
  if (used === "touch") {
    if (!cursor.value || !(tool.value || hasSite.value)) return { text: `Tap this spot ${where}.`, place: "site" };
    return tool.value ? { text: "Press Build.", button: CONFIRM } : { text: "Pick a tower.", button };
  }
  if (!tool.value) {
    const how = { mouse: "", keyboard: `: press ${labelOf(`tower${slot + 1}`)}`, gamepad: " with LB and RB" };
    return { text: `Pick a tower${how[used]}.`, button };
  }
  const text = {
    mouse: `Click ${where} to build it. This spot is good.`,
    keyboard: `Move ${where} with the arrows, and press ${labelOf("act")}.`,
    gamepad: `Move ${where}, and press A.`,
  };
  return { text: text[used], place: "site", isAboutHand: true };
}

function calling(controls: Controls, used: Device, built: number): Prompt {
  if (built > 0 && built < FIRST_TOWERS && towerToBuild(controls, built) >= 0) {
    const next = building(controls, used, built);
    return controls.isIdle ? { ...next, text: `Good. Build another. ${next.text}` } : next;
  }
  if (!mayCallWave(controls.link)) return { text: `Spend your ${controls.pack.currency}. The host calls the waves.` };
  const how = { mouse: "", touch: "", keyboard: ` with ${labelOf("wave")}`, gamepad: " with Y" };
  return { text: `When you are ready, call the first wave${how[used]}. Let nothing through!`, button: ".call" };
}

function moving(controls: Controls, used: Device): Prompt {
  if (controls.isOn({ to: "move" })) return placing(controls, used, "post", "on the road, near your towers");
  const button = ".hero-bar .hero";
  if (used === "mouse") return { text: "Your hero fights for you. Click the portrait to move them.", button };
  if (used === "touch") return { text: "Your hero fights for you. Tap the portrait to move them.", button };
  const key = used === "gamepad" ? "X" : labelOf("hero");
  return { text: `Your hero fights for you. Move the cursor here, and press ${key}.`, place: "post" };
}

function casting(controls: Controls, used: Device): Prompt {
  if (controls.errand.value?.to === "cast") return placing(controls, used, "crowd", "on the creeps");
  const how = {
    mouse: "Click this one",
    touch: "Tap one beside your hero",
    keyboard: `Press ${labelOf("power1")}`,
    gamepad: "Flick the right stick left",
  };
  return { text: `Powers are free. ${how[used]} to aim it.`, button: ".hero-bar .power" };
}

/** The second half of an order: its place, which a finger then confirms. */
function placing({ cursor }: Controls, used: Device, place: Place, where: string): Prompt {
  if (used === "touch" && cursor.value) return { text: "Now confirm it.", button: CONFIRM };
  const text = {
    mouse: `Click ${where}.`,
    touch: `Tap ${where}.`,
    keyboard: `Put the cursor ${where}, and press ${labelOf("act")}.`,
    gamepad: `Put the cursor ${where}, and press A.`,
  };
  return { text: text[used], place, isAboutHand: true };
}

function upgrading(controls: Controls, used: Device): Prompt {
  if (controls.selection.value?.tower === towerToUpgrade(controls)) {
    const how = { mouse: "", touch: "", keyboard: ` with ${labelOf("upgrade")}`, gamepad: " with X" };
    return { text: `Upgrade it${how[used]}.`, button: ".inspector .actions .primary" };
  }
  const how = { mouse: "Click", touch: "Tap", keyboard: "Select", gamepad: "Select" };
  return { text: `A few strong towers beat many weak ones. ${how[used]} this one to upgrade it.`, place: "tower" };
}

function choosing(used: Device): Prompt {
  const how = { mouse: "", touch: "", keyboard: ` with ${labelOf("boons")}`, gamepad: " with RT on open ground" };
  return { text: `You have earned a boon. Pick it${how[used]}, and keep it all match.`, button: ".hero-bar .boons" };
}

function inviting(used: Device): Prompt {
  const how = {
    mouse: "Send them the link.",
    touch: "Send them the link.",
    keyboard: `Press ${labelOf("cancel")} for the menu, and invite them.`,
    gamepad: "Press B for the menu, and invite them.",
  };
  return { text: `Friends can drop in at any time. ${how[used]}`, button: ".invite-button" };
}

function lookingAhead(used: Device): Prompt {
  const what = { mouse: "The eye", touch: "The eye", keyboard: labelOf("forecast"), gamepad: "The menu" };
  return { text: `${what[used]} shows the waves ahead, and what counters each creep.`, button: ".ahead" };
}
