import { nearestName } from '../../engine/values/names.js';
import type { Prop } from '../../engine/props/definitions.js';

/** What other tools call a prop. */
const SYNONYMS: Record<string, string[]> = {
  alpha: ['opacity'],
  angle: ['rotation'],
  rotate: ['rotation'],
  anchor: ['origin'],
  colour: ['color', 'fill', 'background'],
  color: ['fill', 'background'],
  'background-color': ['fill', 'background'],
  radius: ['border-radius'],
  r: ['radius'],
  cx: ['x'],
  cy: ['y'],
  href: ['src'],
  d: ['data', 'path'],
  'stroke-dasharray': ['dash'],
  'stroke-linecap': ['line-cap'],
  'fill-opacity': ['opacity'],
  transform: ['rotation'],
  stroke: ['border-color'],
  'stroke-width': ['border-width'],
  'text-align': ['align'],
  'object-fit': ['image-size', 'fit'],
  'scale-x': ['scale'],
  'scale-y': ['scale'],
};

const PLATFORM_ATTRIBUTE =
  /^(data-|aria-|action-|on|_|ng|(id|class|style|slot|part|title|role|lang|dir|is|key|ref|hidden|inert|tabindex)$)/;

/** Finds the attributes of one tag that look like a slip for one of its props. */
export class SpellChecker {
  readonly #attributes: ReadonlySet<string>;
  readonly #verdicts = new Map<string, string>();

  constructor(props: Iterable<Prop>) {
    this.#attributes = new Set([...props].map((prop) => prop.attribute));
  }

  /** The commonest slips, worth observing so that they are caught after insertion too. Each is judged only then. */
  get likelySlips(): string[] {
    const squeezed = [...this.#attributes].flatMap((name) => [
      name.replaceAll('-', ''),
      name.replace('color', 'colour'),
    ]);
    return [...squeezed, ...Object.keys(SYNONYMS)];
  }

  /** A sentence on the slip, or `''` if the attribute is fine or is somebody else's. */
  complaintAbout(name: string): string {
    let verdict = this.#verdicts.get(name);
    if (verdict === undefined) {
      const meant = this.#guess(name);
      verdict = meant ? `It has no attribute "${name}", which is ignored. Did you mean "${meant}"?` : '';
      if (name === 'fill-rule' && !this.#attributes.has(name))
        verdict = 'Only <scene-svg-path> has "fill-rule".';
      this.#verdicts.set(name, verdict);
    }
    return verdict;
  }

  #guess(name: string): string | undefined {
    if (this.#attributes.has(name) || PLATFORM_ATTRIBUTE.test(name)) return undefined;
    const synonyms = Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : [];
    return synonyms.find((synonym) => this.#attributes.has(synonym)) ?? nearestName(name, this.#attributes);
  }
}
