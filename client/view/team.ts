import type { Pack } from "#shared/content/schema/pack.ts";
import type { PowerSpec, Tables, TowerSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/math/geometry.ts";
import { decodePoints } from "#shared/protocol/routes.ts";
import type { HeroState, MatchState, PlayerState } from "#shared/protocol/state.ts";
import { type Outfit, readOutfit } from "../progress/looks.ts";
import type { Cue } from "./cues.ts";
import { tablesFor } from "./kits.ts";

export interface PlayerView extends Pick<PlayerState, "name" | "colour" | "person" | "standing" | "seat"> {
  /** With their boons. */
  tables: Tables;
  outfit: Outfit;
  /** The map's cell that they point at, and what they hold there. */
  cursor?: Point;
  holdsTower?: TowerSpec;
  holdsPower?: PowerSpec;
}

/** What a change in our own hero is noticed by. */
interface Progress {
  cooling: string[];
  offer: string;
  boons: number;
}

/** The players, by key. Each keeps one object, so that what is theirs follows a change of name or boons. */
export class Team {
  readonly players = new Map<string, PlayerView>();
  /** The key of the player at this screen, if there is one. */
  self?: string;
  /** The key of the player through whose eyes the board is seen: `self`, or one whom a spectator follows. */
  eyes?: string;
  readonly #pack: Pack;
  #progress?: Progress;
  #boons = "";

  constructor(pack: Pack) {
    this.#pack = pack;
  }

  /** Events name a player by seat. */
  inSeat(seat: number): PlayerView | undefined {
    return [...this.players.values()].find((player) => player.seat === seat);
  }

  /** Returns the cues for our own powers and boons. There are none for what a jump has skipped. */
  patched(state: MatchState, jumped: boolean): Cue[] {
    const boons = boonsStamp(state);
    const hasSameBoons = !jumped && boons === this.#boons;
    this.#boons = boons;
    state.players.forEach((synced, key) => {
      const { name, colour, person, standing, seat, cursor, connected } = synced;
      const tables = (hasSameBoons && this.players.get(key)?.tables) || tablesFor(this.#pack, state, key);
      const player = {
        name,
        colour,
        person,
        standing,
        seat,
        tables,
        outfit: readOutfit(synced.outfit),
        cursor: cursor && connected ? decodePoints(cursor)[0] : undefined,
        holdsTower: tables.towers.get(synced.holdsTower),
        holdsPower: tables.powers.get(synced.holdsPower),
      };
      this.players.set(key, Object.assign(this.players.get(key) ?? {}, player));
    });
    for (const key of this.players.keys()) if (!state.players.has(key)) this.players.delete(key);

    const [before, hero] = [this.#progress, state.heroes.get(this.self ?? "")];
    this.#progress = hero && progressOf(hero, state.tick);
    return before && this.#progress && !jumped ? cuesBetween(before, this.#progress) : [];
  }
}

/** It changes whenever anyone's boons do, as a list of them only grows. */
function boonsStamp({ players, heroes }: MatchState): string {
  let stamp = "";
  players.forEach(
    ({ standing, left }, key) => (stamp += `${key} ${standing} ${left} ${heroes.get(key)?.boons.length} `),
  );
  return stamp;
}

function progressOf({ powers, offer, boons }: HeroState, tick: number): Progress {
  const cooling = [...powers].flatMap(([id, readyAt]) => (readyAt > tick ? [id] : []));
  return { cooling, offer: offer.join(), boons: boons.length };
}

function cuesBetween(before: Progress, now: Progress): Cue[] {
  const cues: Cue[] = [];
  if (before.cooling.some((id) => !now.cooling.includes(id))) cues.push({ type: "powerReady" });
  if (now.boons > before.boons) cues.push({ type: "boonTaken" });
  else if (now.offer && now.offer !== before.offer) cues.push({ type: "boonOffered" });
  return cues;
}
