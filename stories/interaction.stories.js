import sortingGame from './scenes/sorting-game.html?raw';
import sound from './scenes/sound.html?raw';
import tweens from './scenes/tweens.html?raw';
import visualiser from './scenes/visualiser.html?raw';
import { story } from './story.js';

export default { title: 'Interaction', parameters: { order: 2 } };

export const SortingGame = story(
  sortingGame,
  'Drag the food, or tap it and then a crate, or use Tab and Enter.',
);
export const Tweens = story(
  tweens,
  'Motion written in markup: at the start, on a click, in sequence and along a path.',
);
export const Sound = story(sound, 'Each bar plays a segment of one file.');
export const Visualiser = story(visualiser, 'Drop a sound file on it, pick one, or play a sample.');
