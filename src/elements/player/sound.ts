import type { ElementProps } from '../../engine/props/element-types.js';
import type { Scene } from '../../engine/scene/scene.js';
import type { playerProps } from './props.js';

export const SOUND_PROPS = ['muted', 'autostart', 'musicVolume', 'voiceVolume', 'effectsVolume'];

export function applySoundProps({ sound, startGate }: Scene, props: ElementProps<typeof playerProps>): void {
  startGate.autostart = props.autostart;
  sound.setMuted(props.muted);
  sound.setVolume('music', props.musicVolume);
  sound.setVolume('voice', props.voiceVolume);
  sound.setVolume('effects', props.effectsVolume);
}
