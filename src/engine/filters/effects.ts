import type { Container, Filter } from 'pixi.js';
import type { SceneClock } from '../time/clock.js';
import type { ComponentContext } from '../scene/context.js';
import { onDemand } from '../assets/on-demand.js';
import type { Pass } from './passes.js';
import { filterList, type FilterEntry } from './read.js';
import * as shadersModule from './shaders.js';

const shaderMaker = onDemand(shadersModule);

const PULSE_UNIT = 800;
const BEATS = 2;
const RESTS = 6;

/** The pulsation's wave, from -1 to 1. */
function wave({ speed, noInterval }: FilterEntry, time: number): number {
  const units = time / PULSE_UNIT;
  if (noInterval) return Math.sin(Math.PI * (speed as number) * units);
  return units % (BEATS + RESTS) < BEATS ? Math.sin(Math.PI * (speed as number) * (units % 1)) : 0;
}

/** Applies the `filters` prop to one display object: shaders, and pulsations on the clock. */
export class Effects {
  /** Factors that pulsations put on the object's own scale and opacity. */
  scale = 1;
  alpha = 1;

  #shaders: Filter[] = [];
  #glow: Pass | undefined;
  #entries: readonly FilterEntry[] = [];
  #pulsations: FilterEntry[] = [];
  #time = 0;
  #stop: (() => void) | undefined;
  readonly #object: Container;
  readonly #clock: SceneClock;
  readonly #context: ComponentContext;
  readonly #onPulse: () => void;

  constructor(object: Container, clock: SceneClock, context: ComponentContext, onPulse: () => void) {
    this.#object = object;
    this.#context = context;
    this.#clock = clock;
    this.#onPulse = onPulse;
  }

  apply(entries: readonly FilterEntry[]): void {
    this.#pulsations = entries.filter(({ name }) => name.endsWith('pulsation'));
    const glowing = entries.find(({ name }) => name === 'glow-pulsation');
    if (glowing && !entries.some(({ name }) => name === 'glow')) {
      entries = [...entries, ...filterList.read({ name: 'glow', color: glowing.color })!];
    }

    this.#entries = entries;
    if (shaderMaker.current || entries.length > this.#pulsations.length)
      shaderMaker.use(this.#context, ({ shaderFor }) => this.#setShaders(this.#entries.map(shaderFor)));

    if (this.#pulsations.length) {
      const options = { decorative: true };
      this.#stop ??= this.#context.timeSource
        ? this.#context.onTime((time) => this.#pulse(time - this.#time), options)
        : this.#clock.onFrame((elapsed) => this.#pulse(elapsed), options);
    } else {
      this.#stop?.();
      this.#stop = undefined;
      this.#time = 0;
    }
    this.#pulse(0);
  }

  destroy(): void {
    this.#stop?.();
    for (const shader of this.#shaders) shader.destroy();
  }

  #setShaders(shaders: (Filter | undefined)[]): void {
    this.#glow = shaders[this.#entries.findIndex(({ name }) => name === 'glow')] as Pass | undefined;
    const old = this.#shaders;
    const componentsOwn = (this.#object.filters ?? []).filter((filter) => !old.includes(filter));
    this.#shaders = shaders.filter((shader) => shader !== undefined);
    this.#object.filters = [...componentsOwn, ...this.#shaders];
    for (const shader of old) shader.destroy();
    this.#pulse(0);
  }

  #pulse(elapsed: number): void {
    const time = (this.#time += elapsed);
    this.scale = this.alpha = 1;
    for (const entry of this.#pulsations) {
      if (entry.name === 'pulsation') this.scale = 1.1 + 0.1 * wave(entry, time);
      else if (entry.name === 'alpha-pulsation')
        this.alpha = Math.min(1, 0.6 + (1 + wave(entry, time)) / 3.2);
      else if (this.#glow) {
        const { minValue, maxValue, duration } = entry as unknown as Record<string, number>;
        const level = (1 + Math.sin((2 * Math.PI * time) / duration)) / 2;
        this.#glow.amount[0] = minValue + (maxValue - minValue) * level;
      }
    }
    this.#onPulse();
  }
}
