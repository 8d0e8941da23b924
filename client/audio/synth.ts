const SAMPLE_RATE = 44_100;

/** The strength of each harmonic. Sums of sines stay soft, where a square or a saw would alias. */
const TIMBRES = {
  sine: [1],
  round: [1, 0.4, 0.15],
  reed: [1, 0, 0.4, 0, 0.2, 0, 0.1],
  brass: [1, 0.7, 0.5, 0.3, 0.18, 0.1, 0.05],
};

/** One tone or band of noise. Times are in seconds. */
export interface Layer {
  timbre: keyof typeof TIMBRES | "noise";
  /** The pitch, or the middle of the band, in hertz. It slides to `to`. */
  from: number;
  to: number;
  seconds: number;
  gain?: number;
  at?: number;
  attack?: number;
  /** Holds its strength like a breath, where it would otherwise die away like a struck thing. */
  held?: boolean;
  /** A wobble of the pitch: times a second, and depth as a share of the pitch. */
  vibrato?: [number, number];
}

export function layer(
  timbre: Layer["timbre"],
  from: number,
  to: number,
  seconds: number,
  more?: Partial<Layer>,
): Layer {
  return { timbre, from, to, seconds, ...more };
}

/** Of a MIDI note number. */
export function hertz(note: number): number {
  return 440 * 2 ** ((note - 69) / 12);
}

/** Mixes the layers so that their loudest tenth of a second is at `level`, in decibels below full scale. */
export function render(layers: Layer[], level: number): Float32Array<ArrayBuffer> {
  const seconds = Math.max(...layers.map((each) => (each.at ?? 0) + each.seconds));
  const samples = new Float32Array(Math.ceil(seconds * SAMPLE_RATE) + 1);
  for (const each of layers) add(samples, each);
  const scale = 10 ** (level / 20) / loudness(samples);
  for (let i = 0; i < samples.length; i++) samples[i]! *= scale;
  return samples;
}

export function bufferOf(context: BaseAudioContext, layers: Layer[], level: number): AudioBuffer {
  const samples = render(layers, level);
  const buffer = context.createBuffer(1, samples.length, SAMPLE_RATE);
  buffer.copyToChannel(samples, 0);
  return buffer;
}

/** Plays a buffer once, and lets go of its nodes when it ends. */
export function sound(buffer: AudioBuffer, output: AudioNode, at: number, playbackRate: number, gain: number): void {
  const source = new AudioBufferSourceNode(output.context, { buffer, playbackRate });
  const volume = new GainNode(output.context, { gain });
  source.connect(volume).connect(output);
  source.addEventListener("ended", () => volume.disconnect());
  source.start(at);
}

function add(samples: Float32Array, layer: Layer): void {
  const { timbre, from, to, seconds, gain = 1, at = 0, attack = 0.003, held, vibrato } = layer;
  const start = Math.floor(at * SAMPLE_RATE);
  const count = Math.floor(seconds * SAMPLE_RATE);
  const wave = timbre === "noise" ? undefined : waveOf(timbre);
  const slide = (to / from) ** (1 / count);
  const decay = Math.exp((held ? -0.4 : -4) / count);
  let [cycles, strength, phase, low, band] = [from / SAMPLE_RATE, gain, 0, 0, 0];
  for (let i = 0; i < count; i++) {
    const step = vibrato ? cycles * (1 + vibrato[1] * Math.sin((TURN * vibrato[0] * i) / SAMPLE_RATE)) : cycles;
    let value: number;
    if (wave) {
      value = wave[Math.floor(phase * WAVE_SIZE) % WAVE_SIZE]!;
      phase += step;
    } else {
      // A state-variable band-pass, stable up to about 7 kHz, and scaled so that a narrow band is as loud as a wide one.
      low += TURN * step * band;
      band += TURN * step * (Math.random() * 2 - 1 - low - 0.7 * band);
      value = (band * 0.5) / Math.sqrt(step);
    }
    // Both ends ramp to nothing, or they would click.
    samples[start + i]! += value * strength * Math.min(1, i / (attack * SAMPLE_RATE), (count - i) / (count * 0.3));
    cycles *= slide;
    strength *= decay;
  }
}

const TURN = 2 * Math.PI;
const WAVE_SIZE = 4096;
const waves: Partial<Record<keyof typeof TIMBRES, Float32Array>> = {};

function waveOf(timbre: keyof typeof TIMBRES): Float32Array {
  return (waves[timbre] ??= new Float32Array(WAVE_SIZE).map((_, i) =>
    TIMBRES[timbre].reduce((sum, strength, n) => sum + strength * Math.sin((TURN * (n + 1) * i) / WAVE_SIZE), 0),
  ));
}

function loudness(samples: Float32Array): number {
  const span = SAMPLE_RATE / 10;
  let [energy, most] = [0, 0];
  for (let i = 0; i < samples.length; i++) {
    energy += samples[i]! ** 2 - (i < span ? 0 : samples[i - span]! ** 2);
    most = Math.max(most, energy);
  }
  return Math.sqrt(most / span);
}
