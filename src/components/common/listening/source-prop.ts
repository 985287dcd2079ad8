import type { PropDefinition } from '../../../engine/props/definitions.js';
import type { ValueType } from '../../../engine/values/types.js';

/** Something that sounds, or the id of an element that does. */
export type SoundSource = string | Element | MediaStream | AudioNode;

const soundSource: ValueType<SoundSource> = {
  read: (input) =>
    typeof input === 'string' || input instanceof EventTarget ? (input as SoundSource) : undefined,
  expects: 'an id, element, MediaStream or AudioNode',
};

export const source = {
  type: soundSource,
  description:
    'The id of an audio or video tag to listen to. The property also takes the element, a `MediaStream` or an `AudioNode`.',
} as const satisfies PropDefinition;
