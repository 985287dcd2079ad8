import { ATTRIBUTES_BY_TYPE, COMMON_ATTRIBUTES } from '../catalog/attributes.js';
import { kebabCase, nearestName } from '../engine/values/names.js';
import { valueTypes } from '../engine/values/types.js';
import { NO_AT, problemOfAt } from '../packs/timeline/moments.js';
import { readKeyframes } from '../packs/timeline/tracks/steps.js';
import type { Finding } from './problems.js';
import { allIn, valuesIn, type Tag } from '../delivery/page/tags.js';

const typeOf = ({ type }: Tag): string => (type === 'rect' ? 'rectangle' : type);

/** The props that a tween misspells, if it is known what it moves. */
function slipsIn(tween: Tag, tags: Tag[]): string[] {
  const { target } = tween.props;
  const moved = tags.find(({ name, children }) => (target ? name === target : children.includes(tween)));
  if (!moved || !Object.hasOwn(ATTRIBUTES_BY_TYPE, typeOf(moved))) return [];
  const known = `${ATTRIBUTES_BY_TYPE[typeOf(moved)]} ${COMMON_ATTRIBUTES} hidden offset easing`.split(' ');
  return [...new Set(valuesIn(tween).flatMap(Object.keys))].flatMap((key) => {
    const meant = !known.includes(kebabCase(key)) && nearestName(key, known);
    return meant ? `<scene-${moved.type}> has no prop "${key}". Did you mean "${meant}"?` : [];
  });
}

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
    if (!/^(tween|clip|cue)$/.test(type))
      return props.at && timed.has(tag) && Object.hasOwn(ATTRIBUTES_BY_TYPE, typeOf(tag))
        ? [{ place, message: NO_AT }]
        : [];
    if (type === 'tween') slipsIn(tag, tags).forEach((message) => add(message, false));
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
