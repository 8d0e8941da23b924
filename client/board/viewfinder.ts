import { signal } from "@preact/signals";
import type { Point } from "#shared/math/geometry.ts";
import { settings } from "../settings.ts";
import type { Cue } from "../view/cues.ts";
import type { MatchView } from "../view/match-view.ts";
import type { Board } from "./board.ts";
import type { Box, Camera } from "./camera.ts";
import { type Marker, markersFor, type Sighting } from "./markers.ts";

/** What a panel is about. It counts as the same for as long as `key` is. */
export interface Subject {
  key: object;
  at: Point;
}

/** Seconds that a leak or a ping keeps its marker, and between two looks for what is out of view. */
const ALARM_LASTS = 6;
const LOOK_EVERY = 0.2;

/** Works a board's camera from frame to frame, and tells the page what it leaves out of view. */
export class Viewfinder {
  readonly markers = signal<Marker[]>([]);
  /** Where the map button leads, if anywhere. */
  readonly otherLook = signal<"whole" | "closer">();
  subjectIn: (view: MatchView) => Subject | undefined = () => undefined;
  /** The part of the window that markers may stand in. */
  rim?: () => Box;
  readonly #board: Board;
  readonly #alarms = new Map<string, Sighting & { until: number }>();
  #followed?: { key?: object; view: MatchView };
  #time = 0;
  #lookAt = 0;

  constructor(board: Board) {
    this.#board = board;
  }

  /** A glide that this begins is over at once for those who want less motion. */
  move(begin: (camera: Camera) => void): void {
    this.#board.moveCamera((camera) => {
      begin(camera);
      if (settings.reducedMotion.peek()) camera.advance(Infinity);
    });
    this.#lookAt = 0;
  }

  frame(cues: Cue[], elapsed: number): void {
    const { view, camera } = this.#board.showing!;
    const time = (this.#time = performance.now() / 1000);
    this.#follow(view, camera);
    if (camera.isBusy) this.#board.moveCamera(() => camera.advance(settings.reducedMotion.peek() ? Infinity : elapsed));
    for (const cue of cues) {
      const alarm = alarmFor(cue);
      if (alarm) this.#alarms.set(alarm.key, { ...alarm, until: time + ALARM_LASTS });
    }
    if (time >= this.#lookAt) this.#look(view, camera);
  }

  #follow(view: MatchView, camera: Camera): void {
    const { key, at } = this.subjectIn(view) ?? {};
    if (view === this.#followed?.view && key === this.#followed.key) return;
    // A turn of the phone brings a new view, in which the old places mean nothing.
    if (view !== this.#followed?.view) this.#alarms.clear();
    this.#followed = { key, view };
    camera.subject = at;
  }

  #look(view: MatchView, camera: Camera): void {
    this.#lookAt = this.#time + LOOK_EVERY;
    for (const { key, until } of this.#alarms.values()) if (until < this.#time) this.#alarms.delete(key);
    this.otherLook.value = camera.isWhole ? (camera.hasCloseUp ? "closer" : undefined) : "whole";
    const showsAll =
      camera.isWhole && camera.free.height >= camera.field.height && camera.free.width >= camera.field.width;
    const markers = showsAll || !this.rim ? [] : markersFor(view, camera, this.rim(), [...this.#alarms.values()]);
    if (markers.length + this.markers.peek().length > 0) this.markers.value = markers;
  }
}

function alarmFor(cue: Cue): Sighting | undefined {
  if (cue.type === "leak") return { key: "leak", kind: "leak", at: cue.creep };
  return cue.type === "ping" ? { key: `ping ${cue.colour}`, kind: "ping", at: cue.at, colour: cue.colour } : undefined;
}
