import { valueTypes } from '../../engine/values/types.js';
import { problemOfAt } from '../../packs/timeline/moments.js';
import { readKeyframes } from '../../packs/timeline/tracks/steps.js';
import type { Finding } from './problems.js';
import { allIn, type Tag } from './tags.js';

/** `mayChange` if a script may add what is missing. */
export function problemsOfTimelines(tags: Tag[], mayChange: boolean): Finding[] {
  const timed = new Set(allIn(tags.filter(({ type }) => type === 'timeline')));
  const nameOf = ({ props, name }: Tag): string => props.name?.trim() ?? name ?? '';
  const cues = new Set([...timed].filter(({ type }) => type === 'cue').map(nameOf));
  const classes = new Set(tags.flatMap(({ props }) => props.class?.split(/\s+/) ?? []));
  return tags.flatMap((tag) => {
    const { type, props, place } = tag;
    const findings: Finding[] = [];
    const add = (message: string | undefined, isWarning = mayChange): unknown =>
      message && findings.push({ place, message, isWarning });
    if (!/^(tween|clip|cue)$/.test(type)) return [];
    const { at, stagger, keyframes, target = '' } = props;
    if (!timed.has(tag)) {
      if (type !== 'tween') add('Put it inside a <scene-timeline>.');
      else if (at ?? stagger ?? keyframes)
        add('at, stagger and keyframes need a <scene-timeline> around it.');
      return findings;
    }
    if (at?.trim()) add(problemOfAt(at, cues));
    if (/^\.[\w-]+$/.test(target) && !classes.has(target.slice(1)))
      add(`target="${target}" matches no object.`);
    // Only a browser can judge an easing.
    if (keyframes)
      readKeyframes(
        valueTypes.json.read(keyframes) ?? keyframes,
        () => Number,
        (message) => add(message, false),
      );
    return findings;
  });
}
