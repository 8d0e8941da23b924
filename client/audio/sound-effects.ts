import { VoiceLimiter } from "./limiter.ts";
import { RECIPES, type SoundName } from "./recipes.ts";
import { bufferOf, sound } from "./synth.ts";

/** How far the pitch of a repeated sound strays each way, as a share. Alerts stay in tune with the music. */
const PITCH_SPREAD = { din: 0.05, event: 0.025, alert: 0 };

/** The din of a battle steps back under an alert. */
const DUCKED_GAIN = 0.6;

/** Plays the recipes, each rendered when it is first asked for. */
export class SoundEffects {
  readonly #buffers = new Map<SoundName, AudioBuffer>();
  readonly #limiter = new VoiceLimiter();
  readonly #compressor: AudioNode;
  #input: GainNode | undefined;
  #duckedUntil = 0;

  constructor(output: AudioNode) {
    const options = { threshold: -14, knee: 10, ratio: 8, attack: 0.002, release: 0.2 };
    this.#compressor = new DynamicsCompressorNode(output.context, options);
    // The compressor adds gain of its own, which would leave the music no room.
    this.#compressor.connect(new GainNode(output.context, { gain: 0.7 })).connect(output);
  }

  /** `now` is on the audio clock. */
  play(name: SoundName, now: number, gain = 1): void {
    const { context } = this.#compressor;
    const recipe = RECIPES[name];
    let buffer = this.#buffers.get(name);
    if (!buffer) this.#buffers.set(name, (buffer = bufferOf(context, recipe.layers, recipe.level)));
    const rate = 1 + (Math.random() * 2 - 1) * PITCH_SPREAD[recipe.priority];
    if (!this.#limiter.admit(name, recipe, now, buffer.duration / rate)) return;
    if (!this.#input) (this.#input = new GainNode(context)).connect(this.#compressor);
    const alert = recipe.priority === "alert";
    if (alert) this.#duckedUntil = Math.max(this.#duckedUntil, now + buffer.duration);
    sound(buffer, this.#input, now, rate, !alert && now < this.#duckedUntil ? gain * DUCKED_GAIN : gain);
  }

  /** Cuts off what is sounding, so that a suspended context does not finish it later. */
  hush(): void {
    this.#input?.disconnect();
    this.#input = undefined;
  }
}
