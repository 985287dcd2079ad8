import { fillMessage } from '../../engine/values/names.js';

/** Every word that the player shows or speaks. `{name}` and the like are filled in. */
export const MESSAGES = {
  loading: 'Loading',
  cannotDraw: 'This browser cannot show the scene.',
  start: 'Start',
  back: 'Back',
  skip: 'Skip',
  play: 'Play',
  pause: 'Pause',
  mute: 'Mute',
  unmute: 'Unmute',
  replay: 'Replay',
  fullscreen: 'Full screen',
  exitFullscreen: 'Exit full screen',
  showCaptions: 'Show captions',
  hideCaptions: 'Hide captions',
  guide: 'Repeat the instructions',
  dragHint: 'Draggable. Press Enter to pick it up.',
  pickedUp: 'Picked up {name}. Arrow keys move it, Enter puts it down, Escape cancels.',
  pickedUpForZones:
    'Picked up {name}. Tab chooses a place, arrow keys move it, Enter drops it, Escape cancels.',
  selected: 'Selected {name}. Choose where it goes.',
  moved: '{name} is at {x}, {y}.',
  over: '{name} is over {zone}.',
  dropped: 'Dropped {name} on {zone}.',
  released: 'Put {name} down.',
  refused: '{name} does not go there, and went back.',
  wentHome: '{name} went back.',
  cancelled: 'Cancelled. {name} is where it was.',
};

export type SceneMessages = typeof MESSAGES;

export type Translate = (key: keyof SceneMessages, fields?: Record<string, string | number>) => string;

export function translator(overrides: () => Partial<SceneMessages> | undefined): Translate {
  return (key, fields = {}) => fillMessage(String(overrides()?.[key] ?? MESSAGES[key]), fields);
}
