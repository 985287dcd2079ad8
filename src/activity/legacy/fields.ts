import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Point } from '../../engine/values/numbers.js';
import type { Data } from '../template.js';

/** The origins that stand for an offset, as shares of the written size. */
const OFFSET_ORIGINS = new Map<unknown, Point>([
  ['center-center', { x: 0.5, y: 0.5 }],
  ['center-top', { x: 0.5, y: 0 }],
  ['center-bottom', { x: 0.5, y: 1 }],
]);

/** An object of the original format, with its shorthands expanded and its numbers read. */
export class Fields {
  readonly data: Data;
  readonly host: TemplateHost;

  constructor(data: Data, host: TemplateHost) {
    this.data = data;
    this.host = host;
  }

  /** The keys that mean the same to a tag. */
  pick(...keys: string[]): Data {
    return Object.fromEntries(
      keys.filter((key) => this.data[key] != null).map((key) => [key, this.data[key]]),
    );
  }

  number(key: string, from: unknown = this.data): number | undefined {
    const input = this.host.isRecord(from) ? from[key] : undefined;
    const value = this.host.readNumber(input);
    if (value === undefined && input != null && input !== '') {
      this.host.report(
        'bad-value',
        `In a template's ${String(this.data.type)}, ${key}: ${this.host.quote(input)} is not a number. Ignoring it.`,
      );
    }
    return value;
  }

  point(key: string, fallback: number): Point {
    const point = this.data[key] ?? null;
    return { x: this.number('x', point) ?? fallback, y: this.number('y', point) ?? fallback };
  }

  get position(): Point {
    return { x: this.number('x') ?? 0, y: this.number('y') ?? 0 };
  }

  get size(): { width: number; height: number } {
    return { width: this.number('width') ?? 0, height: this.number('height') ?? 0 };
  }

  get scale(): Point {
    const uniform = this.host.readNumber(this.data.scale);
    if (uniform !== undefined) return { x: uniform, y: uniform };
    if (this.data.scale != null) return this.point('scale', 1);
    return { x: this.number('scale-x') ?? 1, y: this.number('scale-y') ?? 1 };
  }

  get originType(): unknown {
    return this.host.isRecord(this.data.origin) ? this.data.origin.type : undefined;
  }

  get offset(): Point {
    if (this.data.origin == null) return this.point('offset', 0);
    const share = OFFSET_ORIGINS.get(this.originType) ?? { x: 0, y: 0 };
    const { width, height } = this.size;
    return { x: width * share.x, y: height * share.y };
  }
}

export { isTruthy } from '../values.js';
