import painting from './scenes/painting.html?raw';
import { story } from './story.js';

export default { title: 'Painting', parameters: { order: 5 } };

export const Painting = story(
  painting,
  'Choose a tool and a colour, and paint. Arrow keys and Space paint too, and Ctrl+Z undoes.',
);
