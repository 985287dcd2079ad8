// Reads the `keyframes` of a tween. The `check` command uses it too, so it needs no browser.
import type { Easing } from '../../../sdk/internal.js';
import { isRecord, quote, readNumber, type TweenValues } from '../../../sdk/standalone.js';

/** A keyframe as it is written, for all props. */
export interface Step {
  offset: number;
  ease?: Easing;
  values: TweenValues;
}

/** Those that are left out share the room between their neighbours. */
function spread(offsets: (number | undefined)[]): number[] {
  if (offsets.length > 1) offsets[0] ??= 0;
  offsets[offsets.length - 1] ??= 1;
  for (let i = 1, known = 0; i < offsets.length; i++) {
    if (offsets[i] === undefined) continue;
    for (let n = known + 1; n < i; n++)
      offsets[n] = offsets[known]! + ((offsets[i]! - offsets[known]!) * (n - known)) / (i - known);
    known = i;
  }
  return offsets as number[];
}

export function readKeyframes(
  list: unknown,
  readEasing: (input: unknown) => Easing | undefined,
  complain: (message: string) => void,
): Step[] {
  const refuse = (problem: string): Step[] => (complain(`keyframes: ${problem}`), []);
  if (!Array.isArray(list) || !list.length || !list.every(isRecord))
    return refuse(
      `${quote(list)} is not a list of values. Try [{"x": 0}, {"offset": 0.3, "x": 80}, {"x": 20}].`,
    );
  let last = 0;
  const offsets: (number | undefined)[] = [];
  for (const [i, { offset: given, easing }] of list.entries()) {
    const offset = given == null ? undefined : (readNumber(given, { '%': 0.01 }) ?? NaN);
    const subject = `keyframe ${i + 1} has the offset ${quote(given)}`;
    if (offset !== undefined && !(offset >= 0 && offset <= 1)) return refuse(`${subject}. Try 0 to 1.`);
    if (offset! < last) return refuse(`${subject}, which is out of order: one before it has ${last}.`);
    if (easing != null && !readEasing(easing))
      return refuse(`keyframe ${i + 1} has ${quote(easing)}, which is not an easing. Try ease-in-out.`);
    offsets.push(offset);
    last = offset ?? last;
  }
  return spread(offsets).map((offset, i) => ({
    offset,
    ease: readEasing(list[i].easing),
    values: Object.fromEntries(
      Object.entries(list[i]).filter(([key]) => key !== 'offset' && key !== 'easing'),
    ),
  }));
}
