import { Rectangle, type Container } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Meter } from '../common/listening/meter.js';
import type { SpectrumProps } from './component.js';
import { SHEET, Strips } from './strips.js';
import type { SpectrumBand } from './wrapper.js';

/** The share of its room that a bar fills. */
const BAR_SHARE = 0.72;
/** The radius of the hole in `radial` mode, as a share of the whole. */
const HOLE = 0.45;
/** The thickness of a resting bar, a peak's mark and the waveform, in scene units. */
const LINE = 3;
const WAVE_SEGMENTS = 256;

/** Draws a meter. A frame only writes numbers into quads that are already there. */
export class SpectrumDisplay {
  readonly #object: Container;
  readonly #meter: Meter;
  readonly #strips: Strips;
  #props!: SpectrumProps;

  constructor(object: Container, context: ComponentContext) {
    this.#object = object;
    this.#strips = new Strips(object);
    this.#meter = new Meter(context, () => this.#draw());
    context.signal.addEventListener('abort', () => this.#strips.release());
  }

  configure(props: SpectrumProps): void {
    const { mode, width, height, fill, peakHold } = (this.#props = props);
    this.#meter.configure(props);
    const bars = this.#meter.levels.length;
    const count = mode === 'waveform' ? WAVE_SEGMENTS : bars * (peakHold ? 2 : 1);
    this.#strips.build(width && height ? count : 0, fill, width, height);
    this.#object.hitArea = new Rectangle(0, 0, width, height);
    this.#strips.all.forEach((strip, i) => {
      const along = ((i % bars) + 0.5) / bars;
      strip.rotation = mode === 'radial' ? along * 2 * Math.PI : 0;
      if (mode === 'radial') strip.position.set(width / 2, height / 2);
      else strip.position.set(along * width, height);
    });
    this.#draw();
  }

  getBands(): SpectrumBand[] {
    const { levels, peaks, edges } = this.#meter;
    return Array.from(levels, (level, i) => {
      const [from, to] = [edges[i], edges[i + 1]];
      const frequency = this.#props.frequencyScale === 'linear' ? (from + to) / 2 : Math.sqrt(from * to);
      return { frequency, from, to, level, peak: peaks[i] };
    });
  }

  #draw(): void {
    if (this.#props.mode === 'waveform') this.#drawWave();
    else this.#drawBars();
  }

  /** Each bar grows up its own y axis, from the foot of the box or from the rim of the hole. */
  #drawBars(): void {
    const { mode, width, height } = this.#props;
    const { levels, peaks } = this.#meter;
    const strips = this.#strips.all;
    const bars = levels.length;
    const radius = Math.min(width, height) / 2;
    const foot = mode === 'radial' ? radius * HOLE : 0;
    const reach = mode === 'radial' ? radius - foot : height;
    const room = mode === 'radial' ? Math.min(foot, (2 * Math.PI * foot) / bars) : width / bars;
    const line = Math.min(LINE, reach / 4);
    for (let i = 0; i < strips.length; i++) {
      const band = i % bars;
      const top = line + (i < bars ? levels[band] : peaks[band]) * (reach - line);
      const length = i < bars ? top : line;
      const box = strips[i].visualBounds;
      box.maxX = (room * BAR_SHARE) / 2;
      box.minX = -box.maxX;
      box.minY = -foot - top;
      box.maxY = box.minY + length;
      const { frame } = strips[i].texture;
      frame.x = (band / bars) * SHEET;
      frame.y = (1 - top / reach) * SHEET;
      frame.width = SHEET / bars;
      frame.height = (length / reach) * SHEET;
      strips[i].commit();
    }
  }

  #drawWave(): void {
    const { width, height } = this.#props;
    const { samples } = this.#meter;
    const strips = this.#strips.all;
    const span = samples.length / 2;
    // Starting where the wave rises through zero holds a steady tone still.
    let start = 0;
    while (start < span - 1 && !(samples[start] <= 0 && samples[start + 1] > 0)) start++;
    const step = width / WAVE_SEGMENTS;
    const swing = Math.max(0, height - LINE) / 2;
    let y = height / 2 - Math.max(-1, Math.min(1, samples[start])) * swing;
    for (let i = 0; i < strips.length; i++) {
      const strip = strips[i];
      const sample = samples[start + Math.floor(((i + 1) * span) / WAVE_SEGMENTS)];
      const rise = height / 2 - Math.max(-1, Math.min(1, sample)) * swing - y;
      strip.position.set(i * step, y);
      strip.rotation = Math.atan2(rise, step);
      const box = strip.visualBounds;
      // A little overlap closes the joints.
      box.minX = -LINE / 6;
      box.maxX = Math.sqrt(step * step + rise * rise) + LINE / 6;
      box.minY = -LINE / 2;
      box.maxY = LINE / 2;
      const { frame } = strip.texture;
      frame.x = (i / WAVE_SEGMENTS) * SHEET;
      frame.y = ((y + rise / 2) / height) * (SHEET - 1);
      frame.width = frame.height = 1;
      strip.commit();
      y += rise;
    }
  }
}
