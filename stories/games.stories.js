import particles from './scenes/particles.html?raw';
import sprites from './scenes/sprites.html?raw';
import { story } from './story.js';

export default { title: 'Games', parameters: { order: 9 } };

export const Sprites = story(sprites, 'Three sprites from one sheet, in a row layout. Click the big one.');
export const Particles = story(particles, 'The presets, in a row of columns.');
