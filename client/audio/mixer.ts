import { effect } from "@preact/signals";
import { settings } from "../settings.ts";
import { Music } from "./music.ts";
import type { SoundName } from "./recipes.ts";
import type { Tune } from "./score.ts";
import { SoundEffects } from "./sound-effects.ts";

/** How far ahead of the audio clock the music is scheduled, in seconds. */
const SCHEDULE_AHEAD = 1;

/** The page's one audio context, with a bus for effects and a bus for music. It sleeps while muted or hidden. */
export class Mixer {
  readonly #context = new AudioContext();
  readonly #effects = new SoundEffects(this.#bus(settings.effectsVolume));
  readonly #musicBus = this.#bus(settings.musicVolume);
  #music: Music | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor() {
    document.addEventListener("visibilitychange", () => this.refresh());
    effect(() => this.refresh());
  }

  get #asleep(): boolean {
    return settings.muted.value || document.hidden;
  }

  play(name: SoundName, gain?: number): void {
    // Sounds started on a stopped clock would all come out together when it runs again.
    if (this.#asleep || this.#context.state !== "running" || settings.effectsVolume.value === 0) return;
    this.#effects.play(name, this.#context.currentTime, gain);
  }

  setMusic(tune: Tune | undefined): void {
    if (tune === this.#music?.tune) return;
    const now = this.#context.currentTime;
    this.#music?.fadeOut(now);
    this.#music = tune && new Music(tune, this.#musicBus, now);
    this.refresh();
  }

  /** Sleeps or wakes, as the tab and the settings now ask. */
  refresh(): void {
    const context = this.#context;
    const asleep = this.#asleep;
    if (asleep) this.#effects.hush();
    // A browser may refuse to resume, and is asked again at the next gesture.
    (asleep ? context.suspend() : context.resume()).catch(() => {});

    if (settings.musicVolume.value > 0 && this.#music && !asleep) {
      this.#timer ??= setInterval(
        () => this.#music?.schedule(context.currentTime, context.currentTime + SCHEDULE_AHEAD),
        150,
      );
    } else {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
  }

  #bus(volume: { readonly value: number }): GainNode {
    const context = this.#context;
    const bus = new GainNode(context, { gain: 0 });
    bus.connect(context.destination);
    effect(() => {
      // Squared, so that the ear hears a slider's travel as even.
      const gain = Math.min(1, Math.max(0, volume.value)) ** 2;
      bus.gain.setTargetAtTime(gain, context.currentTime, 0.02);
    });
    return bus;
  }
}
