// The kit's own shaders. Those of Pixi and pixi-filters each bring WebGPU code too, which a bundler cannot drop.
import {
  defaultFilterVert,
  Filter,
  GlProgram,
  TexturePool,
  type FilterSystem,
  type RenderSurface,
  type Texture,
} from 'pixi.js';
import type { Point } from '../values/numbers.js';

/** Red, green, blue and alpha, each from 0 to 1. */
export type Tint = number[];

const HEAD = `precision highp float;
in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform vec4 uInputSize;
uniform vec4 uInputClamp;
uniform vec4 uColor;
uniform vec2 uAmount;
vec4 at(vec2 shift) {
  return texture(uTexture, clamp(vTextureCoord + shift * uInputSize.zw, uInputClamp.xy, uInputClamp.zw));
}`;

/** Each pass of a blur reaches this share as far as the one before. */
const SHRINK = 0.75;

/** A filter whose `main` has the body given, a colour `uColor` and two numbers `uAmount`. */
export class Pass extends Filter {
  constructor(body: string, padding = 0, amount = [0, 0], color: Tint = [0, 0, 0, 0]) {
    super({
      glProgram: GlProgram.from({ vertex: defaultFilterVert, fragment: `${HEAD}void main(){${body}}` }),
      resources: {
        pass: {
          uColor: { type: 'vec4<f32>', value: new Float32Array(color) },
          uAmount: { type: 'vec2<f32>', value: new Float32Array(amount) },
        },
      },
      padding,
    });
  }

  get amount(): Float32Array {
    return (this.resources as { pass: { uniforms: { uAmount: Float32Array } } }).pass.uniforms.uAmount;
  }
}

/** Many small shifts add up to a Gaussian. */
export class Blur extends Pass {
  readonly #reaches: number[];

  constructor(sigma: number) {
    const mean =
      'vec2 a = uAmount, b = vec2(a.y, -a.x); finalColor = (at(a) + at(-a) + at(b) + at(-b)) / 4.0;';
    super(mean, 3 * sigma);
    const shares = Array.from(
      { length: Math.max(2, Math.log(sigma * 2) / -Math.log(SHRINK)) },
      (_, i) => SHRINK ** i,
    );
    this.#reaches = shares.map((share) => (share * sigma * Math.SQRT2) / Math.hypot(...shares));
  }

  override apply(system: FilterSystem, input: Texture, output: RenderSurface, clears: boolean): void {
    const spares = [0, 1].map(() => TexturePool.getSameSizeTexture(input));
    this.#reaches.forEach((reach, i, all) => {
      const isLast = i === all.length - 1;
      // Each in another direction, so that none stands out.
      this.amount.set([reach * Math.cos(i + 0.6), reach * Math.sin(i + 0.6)]);
      system.applyFilter(
        this,
        i ? spares[i % 2] : input,
        isLast ? output : spares[(i + 1) % 2],
        !isLast || clears,
      );
    });
    for (const spare of spares) TexturePool.returnTexture(spare);
  }
}

export class Shadow extends Pass {
  readonly #blur: Blur;
  readonly #copy = new Pass('finalColor = at(vec2(0.0));');

  constructor({ x, y }: Point, blur: number, color: Tint) {
    const sigma = blur && Math.sqrt(1.55 * blur ** 2 + 2 * blur);
    const padding = Math.max(Math.abs(x), Math.abs(y)) + 3 * sigma + 1;
    super('finalColor = vec4(uColor.rgb, 1.0) * uColor.a * at(-uAmount).a;', padding, [x, y], color);
    this.#blur = new Blur(sigma);
  }

  override apply(system: FilterSystem, input: Texture, output: RenderSurface, clears: boolean): void {
    const spare = TexturePool.getSameSizeTexture(input);
    system.applyFilter(this, input, spare, true);
    this.#blur.apply(system, spare, output, clears);
    system.applyFilter(this.#copy, input, output, false);
    TexturePool.returnTexture(spare);
  }

  override destroy(): void {
    for (const pass of [this.#blur, this.#copy]) pass.destroy();
    super.destroy();
  }
}

/** GLSL that runs `step` with `ray` pointing in each of `count` directions. */
const around = (count: number, step: string): string =>
  `for (int i = 0; i < ${count}; i++) { float angle = float(i) * ${((2 * Math.PI) / count).toFixed(7)}; vec2 ray = vec2(cos(angle), sin(angle)); ${step} }`;

/** Its `amount` is the strength outside the object, and inside it. */
export function glow(distance: number, quality: number, amount: number[], color: Tint): Pass {
  const [reach, rays] = [Math.round(distance), Math.ceil(2 * Math.PI * quality * distance)];
  const gather = `for (int j = 0; j < ${reach}; j++) near += float(${reach} - j) * at(ray * float(j + 1)).a;`;
  const body = `float near = 0.0; ${around(rays, gather)} near /= ${(rays * reach * (reach + 1)) / 2}.0;
    vec4 own = at(vec2(0.0));
    vec4 lit = mix(own, uColor, min(1.0, (1.0 - near) * uAmount.y * own.a * uColor.a));
    finalColor = lit + uColor * min(1.0 - lit.a, near * uAmount.x * (1.0 - own.a) * uColor.a);`;
  return new Pass(body, distance, amount, color);
}

export function outline(width: number, quality: number, color: Tint): Pass {
  const body = `float near = 0.0; ${around(Math.ceil(quality * 100), 'near = max(near, at(ray * uAmount.x).a);')}
    vec4 own = at(vec2(0.0));
    finalColor = own + vec4(uColor.rgb, 1.0) * uColor.a * near * (1.0 - own.a);`;
  return new Pass(body, width, [width, 0], color);
}
