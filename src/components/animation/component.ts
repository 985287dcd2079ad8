import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { isRecord, unwrapJson } from '../../engine/values/numbers.js';
import { valueTypes, type ValueType } from '../../engine/values/types.js';
import { AnimationWrapper, type SkinNames } from './wrapper.js';

export const componentType = 'animation';
export const description = 'A Spine skeleton. It needs the entry `scene-player/spine`.';
export const wrapperClass = AnimationWrapper;
export const events = {
  'scene-animation-start': 'A clip has begun on a track.',
  'scene-animation-complete': 'A clip has reached its end, or the end of a loop.',
  'scene-animation-end': 'A clip has left its track.',
  'scene-animation-event': 'A clip has reached one of the skeleton’s own events, named in `detail.event`.',
};

const skinNames: ValueType<readonly string[], SkinNames> = {
  ...valueTypes.list,
  read(input) {
    const names = unwrapJson(input);
    return valueTypes.list.read(isRecord(names) ? Object.values(names).filter(Boolean) : input);
  },
};

export const defaultProps = {
  src: { type: 'url', description: 'The skeleton’s JSON file.' },
  premultiplied: {
    default: false,
    description: 'Its pages have premultiplied alpha, which an atlas from before 4.0 cannot say.',
  },
  atlas: { type: 'url', description: 'Its atlas. By default, `src` with the extension `.atlas`.' },
  name: { type: 'string', description: 'Without `src`, stands for `/raw/anim/<name>/skeleton.json`.' },
  skin: { type: 'string', description: 'The skin that it wears.' },
  skinNames: { type: skinNames, description: 'Skins to wear together, instead of `skin`.' },
  defaultSkin: { type: 'string', description: 'The skin to wear without `skin`, if the skeleton has it.' },
  anim: { type: 'string', description: 'The clip on track 0.' },
  animTime: { type: 'duration', default: 0, min: 0, description: 'How far into `anim` it begins.' },
  animOffset: { type: 'point', description: 'Moves the root away from `x` and `y`, before `scale`.' },
  start: { default: false, description: 'Whether its clips run. Otherwise it is frozen.' },
  loop: { default: true, description: 'Whether `anim` repeats.' },
  speed: { default: 1, min: 0, description: 'How fast its clips run.' },
  idleAnimationEnabled: { default: false, description: 'Makes it blink and fidget, if it has the clips.' },
  width: { default: 100, min: 0, description: 'The width of the placeholder.' },
  height: { default: 100, min: 0, description: 'The height of the placeholder.' },
} as const satisfies PropDefinitions;

export type AnimationProps = CreateProps<typeof defaultProps>;

export function create(props: AnimationProps, context: ComponentContext): AnimationWrapper {
  return new AnimationWrapper(props, context);
}
