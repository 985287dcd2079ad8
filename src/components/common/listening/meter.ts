import type { ComponentContext } from '../../../engine/scene/context.js';
import { Listener } from './listener.js';
import type { SoundSource } from './source-prop.js';

export interface MeterSettings {
  source: SoundSource | undefined;
  bars: number;
  fftSize: number;
  smoothing: number;
  frequencyScale: 'logarithmic' | 'linear';
  minFrequency: number;
  maxFrequency: number;
  peakHold: boolean;
}

const DEFAULTS: Omit<MeterSettings, 'source' | 'bars'> = {
  fftSize: 1024,
  smoothing: 0.7,
  frequencyScale: 'logarithmic',
  minFrequency: 40,
  maxFrequency: 16_000,
  peakHold: false,
};

/** In full heights per ms. */
const BAR_FALL = 0.003;
const PEAK_FALL = 0.0012;
/** How long a peak stays, in ms. */
const HOLD = 700;
/** A sample below this is silence. */
const FLOOR = 1e-4;

/** Measures a source in bands, on each frame in which it sounds or a band is still falling. */
export class Meter {
  /** From 0 to 1. */
  levels = new Float32Array();
  peaks = new Float32Array();
  /** The bands' limits in Hz: one more than there are bands. */
  edges = new Float64Array();
  /** The latest sound, from -1 to 1. */
  samples = new Float32Array();

  readonly #context: ComponentContext;
  readonly #listener: Listener;
  readonly #onChange: () => void;
  readonly #decorative: boolean;
  #settings!: MeterSettings;
  #bins = new Uint8Array();
  #holds = new Float32Array();
  /** The analyser that has been given the settings. */
  #tuned: AnalyserNode | undefined;
  #binsPerHz = 0;
  #stopFrames: (() => void) | undefined;

  constructor(context: ComponentContext, onChange: () => void, decorative = false) {
    this.#context = context;
    this.#onChange = onChange;
    this.#decorative = decorative;
    this.#listener = new Listener(context, () => {
      if (!this.#stopFrames && this.#sample()) this.#run();
    });
  }

  configure(given: Pick<MeterSettings, 'source' | 'bars'> & Partial<MeterSettings>): void {
    const settings = (this.#settings = { ...DEFAULTS, ...given });
    const bars = Math.round(settings.bars);
    let { minFrequency: low, maxFrequency: high } = settings;
    if (low >= high) {
      this.#context.report(
        'bad-value',
        `min-frequency (${low}) is not below max-frequency (${high}). Using the default range.`,
      );
      ({ minFrequency: low, maxFrequency: high } = DEFAULTS);
    }
    const isLinear = settings.frequencyScale === 'linear';
    // A logarithmic scale never reaches 0.
    if (!isLinear) low ||= Math.min(20, high / 2);
    this.edges = Float64Array.from({ length: bars + 1 }, (_, i) =>
      isLinear ? low + ((high - low) * i) / bars : low * (high / low) ** (i / bars),
    );
    if (bars !== this.levels.length)
      [this.levels, this.peaks, this.#holds] = [0, 0, 0].map(() => new Float32Array(bars));
    if (settings.fftSize !== this.samples.length) {
      this.samples = new Float32Array(settings.fftSize);
      this.#bins = new Uint8Array(settings.fftSize / 2);
    }
    this.#tuned = undefined;
    this.#listener.listenTo(settings.source);
  }

  #run(): void {
    this.#stopFrames = this.#context.clock.onFrame((elapsed) => this.#step(elapsed), {
      decorative: this.#decorative,
    });
  }

  #tune(analyser: AnalyserNode): void {
    this.#tuned = analyser;
    analyser.fftSize = this.#settings.fftSize;
    // At 1 the analyser would never change.
    analyser.smoothingTimeConstant = Math.min(this.#settings.smoothing, 0.99);
    this.#binsPerHz = analyser.fftSize / analyser.context.sampleRate;
  }

  /** Reads the latest sound, and returns whether there is any. */
  #sample(): boolean {
    const { samples } = this;
    const { analyser, isLive } = this.#listener;
    if (isLive && analyser) {
      if (analyser !== this.#tuned) this.#tune(analyser);
      analyser.getFloatTimeDomainData(samples);
      for (let i = 0; i < samples.length; i++) if (samples[i] > FLOOR || samples[i] < -FLOOR) return true;
    }
    samples.fill(0);
    return false;
  }

  #step(elapsed: number): void {
    const { levels, peaks, edges } = this;
    const bins = this.#bins;
    const holds = this.#holds;
    let isMoving = this.#sample();
    const binsPerHz = this.#binsPerHz;
    if (isMoving) this.#tuned!.getByteFrequencyData(bins);
    else bins.fill(0);

    for (let i = 0; i < levels.length; i++) {
      const from = edges[i] * binsPerHz;
      const to = edges[i + 1] * binsPerHz;
      // A band may be narrower than a bin, so it starts from the value between the two nearest.
      const middle = (from + to) / 2;
      const below = Math.floor(middle);
      let loudest = 0;
      if (below + 1 < bins.length) loudest = bins[below] + (bins[below + 1] - bins[below]) * (middle - below);
      for (let bin = Math.ceil(from); bin < to && bin < bins.length; bin++)
        loudest = Math.max(loudest, bins[bin]);
      levels[i] = Math.max((loudest / 255) ** 1.4, levels[i] - BAR_FALL * elapsed);

      holds[i] -= elapsed;
      if (holds[i] < 0) peaks[i] -= PEAK_FALL * Math.min(elapsed, -holds[i]);
      if (levels[i] >= peaks[i] || !this.#settings.peakHold) {
        peaks[i] = levels[i];
        holds[i] = HOLD;
      }
      if (peaks[i] > 0) isMoving = true;
    }
    this.#onChange();
    if (isMoving) return;
    this.#stopFrames!();
    this.#stopFrames = undefined;
  }
}
