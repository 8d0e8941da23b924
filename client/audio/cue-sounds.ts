import { EFFECTS } from "#shared/content/effects.ts";
import type { Cue, TowerView } from "../view/cues.ts";
import type { SoundName } from "./recipes.ts";

/** How long a `destroyed` cue may trail its `removed`, in seconds: one comes with the patch, the other when drawn. */
const DESTROYED_LAG = 0.4;

/** Says which sounds a match's cues call for. */
export class CueSounds {
  readonly #play: (name: SoundName) => void;
  /** Towers that are gone, and count as sold at `due` unless they turn out to have been destroyed. */
  #gone: { tower: TowerView; due: number }[] = [];

  constructor(play: (name: SoundName) => void) {
    this.#play = play;
  }

  /** `now` is in seconds. */
  hear(cues: Cue[], now: number): void {
    for (const cue of cues) {
      if (cue.type === "removed")
        this.#gone.push({ tower: cue.tower, due: now + (isMortal(cue.tower) ? DESTROYED_LAG : 0) });
      else if (cue.type === "jump") this.#gone = [];
      else {
        const name = soundOf(cue);
        if (name) this.#play(name);
      }
    }
    if (this.#gone.length === 0) return;
    this.#gone = this.#gone.filter(({ tower, due }) => {
      if (cues.some((cue) => cue.type === "destroyed" && cue.x === tower.x && cue.y === tower.y)) return false;
      if (now >= due && now < due + DESTROYED_LAG) this.#play("sold");
      return now < due;
    });
  }
}

/** The sale of any other tower is heard at once. */
function isMortal({ spec }: TowerView): boolean {
  return spec.hp > 0 || spec.isUsedUp;
}

function soundOf(cue: Cue): SoundName | undefined {
  switch (cue.type) {
    case "shot":
      return cue.tower.spec.weapon?.look;
    case "blast":
      return ["damage", "kill"].includes(EFFECTS[cue.effect]!) ? "blast" : "spell";
    case "death":
      return cue.creep.spec.size === "boss" ? "bossDeath" : "death";
    case "strike":
      return cue.fighter.spec.weapon?.kind === "melee" ? "clash" : cue.fighter.spec.weapon?.look;
    case "assault":
      return cue.creep.spec.shot ?? "clash";
    case "sent":
      return "heroMove";
    case "fell":
      return cue.fighter.hero && "heroFell";
    case "returned":
      return cue.isOurs ? "heroReturned" : undefined;
    case "landed":
      return `power:${cue.zone.power.look}`;
    case "sprung":
      return "trapSprung";
    case "breached":
      return "barrierBroken";
    case "phase":
      return "bossPhase";
    case "cast":
    case "overdue":
    case "cleared":
    case "removed":
    case "jump":
      return undefined;
    default:
      return cue.type;
  }
}
