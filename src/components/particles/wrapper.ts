import { Container, DEG_TO_RAD, ImageSource, Texture, type IParticle, type ParticleContainer } from 'pixi.js';
import { onDemand } from '../../engine/assets/on-demand.js';
import * as displayModule from '../../engine/render/particles.js';
import { destroyTexture } from '../../engine/render/textures.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { isShown } from '../../engine/scene/is-shown.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { toRgba } from '../../engine/values/color.js';
import { quote } from '../../engine/values/errors.js';
import { readNumber, type Box } from '../../engine/values/numbers.js';
import type { ParticlesProps } from './component.js';
import { paintShape, PRESETS, SHAPE_SIZE, type Preset } from './presets.js';

const MAX_PARTICLES = 20_000;
const display = onDemand(displayModule);

/** Times are in seconds. */
interface Particle extends IParticle {
  speedX: number;
  speedY: number;
  spin: number;
  phase: number;
  size: number;
  age: number;
  life: number;
  /** Blue, green and red, as Pixi packs them. */
  bgr: number;
  /** From 0 to 255. */
  opacity: number;
}

export class ParticlesWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #particles: Particle[] = [];
  #display: ParticleContainer | undefined;
  #props!: ParticlesProps;
  #look!: Preset;
  #texture: Texture | undefined;
  /** The part of a particle that the rate has earned so far. */
  #fraction = 0;
  #isStreaming = false;
  #stopFrames: (() => void) | undefined;

  constructor(props: ParticlesProps, context: ComponentContext) {
    const object = new Container({ eventMode: 'none' });
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(object) });
    this.#context = context;
    this.onPropsChange(props);
    display.use(context, ({ createDisplay, addPipe }) => {
      this.#display = object.addChild(createDisplay(this.#particles));
      this.#display.texture = this.#texture!;
      this.#display.update();
      context.onBeforeDraw(addPipe);
    });
    context.onLayout(() => this.#followRate());
  }

  override get box(): Box {
    return { x: 0, y: 0, width: this.#props.width, height: this.#props.height };
  }

  /** Throws out this many particles at once, unless the user prefers reduced motion. */
  burst(count: number = 80): void {
    const { clock, report } = this.#context;
    const amount = readNumber(count) ?? -1;
    if (amount < 0) return report('bad-value', `burst(${quote(count)}) needs a number of particles.`);
    if (clock.reducesMotion) return;
    this.#spawn(amount, 0);
    if (!this.#stopFrames) this.#run();
  }

  /** How many particles are alive. */
  getParticleCount(): number {
    return this.#particles.length;
  }

  override onPropsChange(props: ParticlesProps): void {
    const preset = PRESETS[props.preset];
    if (props.preset !== this.#props?.preset) {
      const resource = this.#context.element.ownerDocument.createElement('canvas');
      paintShape(resource, preset.shape);
      this.onDestroy();
      const source = new ImageSource({ resource, autoGenerateMipmaps: true });
      this.#texture = new Texture({ source });
      if (this.#display) this.#display.texture = this.#texture;
    }
    const given = Object.entries(props).filter(([key, value]) => key in preset && value !== undefined);
    this.#look = { ...preset, ...Object.fromEntries(given) };
    this.#props = props;
    this.#followRate();
  }

  override onDestroy(): void {
    this.#particles.length = 0;
    this.#display?.update();
    if (this.#texture) destroyTexture(this.#texture);
  }

  /** A hidden stream makes nothing, so that the scene can rest. */
  #followRate(): void {
    const isStreaming = this.#props.rate > 0 && isShown(this.object);
    if (isStreaming === this.#isStreaming) return;
    this.#isStreaming = isStreaming;
    this.#run();
  }

  /** Asks for frames for as long as there is something to move. */
  #run(): void {
    const decorative = this.#isStreaming;
    this.#stopFrames?.();
    this.#stopFrames =
      decorative || this.getParticleCount()
        ? this.#context.clock.onFrame((elapsed) => this.#advance(elapsed / 1000), { decorative })
        : undefined;
  }

  #advance(seconds: number): void {
    const particles = this.#particles;
    let alive = 0;
    for (const particle of particles) if (this.#move(particle, seconds)) particles[alive++] = particle;
    particles.length = alive;
    // After a long gap, only those that would still be alive are made.
    const span = Math.min(seconds, this.#look.lifetime / 1000);
    if (this.#isStreaming) this.#fraction += this.#props.rate * span;
    this.#spawn(this.#fraction, span);
    this.#fraction %= 1;
    if (!particles.length && !this.#isStreaming) this.#run();
  }

  /** Each is up to `span` seconds old, so that a slow frame makes no clump. */
  #spawn(count: number, span: number): void {
    const { colors, size, speed, direction, spread, lifetime, spin = 0, opacity = 1 } = this.#look;
    const particles = this.#particles;
    const between = (low: number, high: number): number =>
      low + this.#context.random({ decorative: true }) * (high - low);
    const room = MAX_PARTICLES - particles.length;
    if (count > room) this.#context.report('limit', `It shows at most ${MAX_PARTICLES} particles at once.`);
    const palette = count >= 1 ? colors.map(toRgba) : [];
    for (let left = Math.min(count, room); left >= 1; left--) {
      const [red, green, blue, alpha] = palette[Math.floor(between(0, palette.length))] ?? toRgba(0xffffff);
      const angle = (direction + spread * between(-0.5, 0.5)) * DEG_TO_RAD;
      const pace = speed * between(0.45, 1);
      const particle: Particle = {
        texture: this.#texture!,
        x: between(0, this.#props.width),
        y: between(0, this.#props.height),
        anchorX: 0.5,
        anchorY: 0.5,
        scaleX: 0,
        scaleY: 0,
        color: 0,
        rotation: between(-spin, spin),
        speedX: Math.cos(angle) * pace,
        speedY: Math.sin(angle) * pace,
        spin: between(-spin, spin),
        phase: between(0, 2 * Math.PI),
        size: (size * between(0.55, 1)) / SHAPE_SIZE,
        age: 0,
        life: (lifetime * between(0.7, 1)) / 1000,
        bgr: (blue << 16) | (green << 8) | red,
        opacity: alpha * opacity,
      };
      if (this.#move(particle, between(0, span))) particles.push(particle);
    }
    this.#display?.update();
  }

  /** Returns whether it is still alive. */
  #move(particle: Particle, seconds: number): boolean {
    const { shape, gravity, drag = 0, sway = 0, growth = 1 } = this.#look;
    const progress = (particle.age += seconds) / particle.life;
    const kept = Math.exp(-drag * seconds);
    particle.speedX *= kept;
    particle.speedY = particle.speedY * kept + gravity * seconds;
    particle.x += (particle.speedX + sway * Math.sin(particle.phase + 2 * particle.age)) * seconds;
    particle.y += particle.speedY * seconds;
    particle.rotation += particle.spin * seconds;
    particle.scaleX = particle.size * (1 + (growth - 1) * progress);
    particle.scaleY = particle.scaleX * (shape === 'strip' ? Math.cos(particle.phase + 8 * particle.age) : 1);
    particle.color = particle.bgr + ((particle.opacity * Math.min(1, 3 * (1 - progress))) << 24);
    return progress < 1;
  }
}
