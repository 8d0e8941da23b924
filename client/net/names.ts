import type { Signal } from "@preact/signals";
import { playerName } from "./identity.ts";

const QUALITIES =
  "Bold Brave Bright Clever Daring Eager Fleet Gallant Hardy Jolly Keen Lucky Merry Nimble Noble Plucky Steady Swift";
const ANIMALS = "Badger Bear Falcon Finch Fox Hare Heron Lark Lynx Marten Otter Owl Raven Robin Stag Stoat Swan Wren";

function anyOf(words: string): string {
  const all = words.split(" ");
  return all[Math.floor(Math.random() * all.length)]!;
}

export function randomName(): string {
  return `${anyOf(QUALITIES)} ${anyOf(ANIMALS)}`;
}

/** It is stored only once it is used, so a guest who has never played is still asked before joining. */
export const SUGGESTED_NAME = randomName();

/** Gives a player who has typed no name the one that was suggested. */
export function settleName(name: Signal<string> = playerName): void {
  name.value = name.value.trim() || SUGGESTED_NAME;
}
