import characters from './scenes/characters.html?raw';
import { story } from './story.js';

export default { title: 'Characters', parameters: { order: 7 } };

export const Robots = story(
  characters,
  'A Spine skeleton with skins, looping clips, and a hop on a second track.',
);
