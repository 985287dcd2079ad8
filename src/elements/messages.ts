/** Every word that the player shows or speaks. `{name}` and the like are filled in. */
export const MESSAGES = {
  loading: 'Loading',
  cannotDraw: 'This browser cannot show the scene.',
  start: 'Start',
  play: 'Play',
  pause: 'Pause',
  mute: 'Mute',
  unmute: 'Unmute',
  replay: 'Replay',
  fullscreen: 'Full screen',
  exitFullscreen: 'Exit full screen',
};

export type SceneMessages = typeof MESSAGES;

export type Translate = (key: keyof SceneMessages, fields?: Record<string, string | number>) => string;

export function translator(overrides: () => Partial<SceneMessages> | undefined): Translate {
  return (key, fields = {}) =>
    String(overrides()?.[key] ?? MESSAGES[key]).replace(/\{(\w+)\}/g, (whole, name: string) =>
      String(fields[name] ?? whole),
    );
}
