const CAPTIONS = 'M3.5 6h17v12h-17zM7 11h3m3 0h4M7 14.5h6m3 0h1';
const SPEAKER = 'M4 9.5h3.5L12 6v12l-4.5-3.5H4z';

/** The path of each button's icon, by the message that names the button. */
export const ICONS = {
  play: 'M8 5.5v13L18.5 12z',
  pause: 'M8.5 6v12m7-12v12',
  mute: `${SPEAKER}M15.5 9.5q2 2.5 0 5m3-7.5q4 5 0 10`,
  unmute: `${SPEAKER}M16 9.5l5 5m0-5l-5 5`,
  showCaptions: CAPTIONS,
  hideCaptions: `${CAPTIONS}M6 22h12`,
  back: 'M19 12H5m6-6l-6 6 6 6',
  replay: 'M5.5 9A7 7 0 1 1 5 13m0-8.5V9h4.5',
  fullscreen: 'M5 9V5h4m6 0h4v4m0 6v4h-4m-6 0H5v-4',
  exitFullscreen: 'M5 9h4V5m6 0v4h4m0 6h-4v4m-6 0v-4H5',
};
