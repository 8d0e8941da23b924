import type { Cue } from "../view/cues.ts";

export function hear(_cues: Cue[]): void {}

export function hum(_beams: number): void {}

export function play(_name: "click" | "refused" | "chat" | "victory" | "defeat"): void {}

export function setMusic(_mood: "menu" | "battle" | undefined): void {}
