import { effect } from "@preact/signals";
import { CELL } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { settings } from "../settings.ts";
import type { Following } from "../view/following.ts";
import { Whereabouts } from "../view/whereabouts.ts";
import type { Board, FrameListener } from "./board.ts";
import { type Box, type Camera, middleOf } from "./camera.ts";

/** The closer look shows so many cells across the field's shorter side, each of at least and at most so many pixels. */
const CLOSE_UP = { cells: 11, least: 30, most: 64 };
/** The share of the field, about its middle, in which the player can move without the camera. */
const SLACK = 0.3;
/** Seconds in which the camera covers two thirds of its way, and for which it stays where the spectator has put it. */
const EASE = 0.35;
const HANDS_OFF = 6;

const seconds = (): number => performance.now() / 1000;

/** Until `signal` aborts, the camera trails whoever is followed, and goes back to the whole map when no one is. */
export function trailFollowed(board: Board, following: Following, signal: AbortSignal): void {
  let wasFollowing = false;
  const stop = effect(() => {
    const key = following.choice.value?.key;
    if (wasFollowing && key === undefined) board.moveCamera(showWholeMap);
    wasFollowing = key !== undefined;
    if (key === undefined) return undefined;

    const whereabouts = new Whereabouts(key, seconds);
    const stopListening = following.feed.listen(whereabouts);
    const trailing = new Trailing();
    const trail: FrameListener = (_, view, elapsed) => {
      const place = following.key && whereabouts.placeIn(view);
      if (place) board.moveCamera((camera) => trailing.move(camera, place, elapsed));
    };
    board.onFrame.add(trail);
    return () => {
      stopListening();
      board.onFrame.delete(trail);
    };
  });
  signal.addEventListener("abort", stop);
}

function showWholeMap(camera: Camera): void {
  if (!camera.isWhole) camera.toggleWhole();
  if (settings.reducedMotion.peek()) camera.advance(Infinity);
}

/** Moves in on a place, and then keeps it near the middle. */
class Trailing {
  #resumeAt = 0;
  #isMovingIn = false;
  /** How it left the camera, by which it notices that the spectator has moved it. */
  #left?: { camera: Camera; pose: string; free: Box };
  /** A panel or a new size of window moves the camera too, and that is no one's wish. */
  #isSettling = false;

  move(camera: Camera, place: Point, elapsed: number): void {
    const time = seconds();
    // A turn of the phone brings a new camera.
    if (camera !== this.#left?.camera) this.#isMovingIn = true;
    if (camera.free !== this.#left?.free) this.#isSettling = true;
    if (!this.#isSettling && this.#left?.pose !== poseOf(camera)) {
      this.#resumeAt = time + HANDS_OFF;
      this.#isMovingIn = false;
    }
    this.#isSettling &&= camera.isBusy;
    if (time >= this.#resumeAt && !camera.isBusy) {
      const isCut = settings.reducedMotion.peek();
      const share = isCut ? 1 : 1 - Math.exp(-elapsed / EASE);
      if (this.#isMovingIn) this.#moveIn(camera, place, share);
      bringNearMiddle(camera, place, share, isCut);
    }
    this.#left = { camera, pose: poseOf(camera), free: camera.free };
  }

  #moveIn(camera: Camera, place: Point, share: number): void {
    const { cells, least, most } = CLOSE_UP;
    const cell = Math.max(least, Math.min(most, Math.min(camera.field.width, camera.field.height) / cells));
    const factor = cell / CELL / camera.scale;
    if (factor > 1.01) camera.zoom(factor ** share, camera.toWindow(place));
    else this.#isMovingIn = false;
  }
}

function poseOf({ scale, x, y }: Camera): string {
  return `${scale} ${x} ${y}`;
}

/** A cut goes all the way to the middle, so that it is seldom needed. */
function bringNearMiddle(camera: Camera, place: Point, share: number, isCut: boolean): void {
  const [at, middle] = [camera.toWindow(place), middleOf(camera.free)];
  function step(away: number, length: number): number {
    const beyond = Math.abs(away) - (length * (isCut ? 2 : 1) * SLACK) / 2;
    return beyond < 1 ? 0 : isCut ? away : Math.sign(away) * beyond * share;
  }
  const [dx, dy] = [step(middle.x - at.x, camera.free.width), step(middle.y - at.y, camera.free.height)];
  if (dx !== 0 || dy !== 0) camera.pan(dx, dy);
}
