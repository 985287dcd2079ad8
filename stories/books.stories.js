import pictureBook from './scenes/picture-book.html?raw';
import { story } from './story.js';

export default { title: 'Books', parameters: { order: 8 } };

export const PictureBook = story(
  pictureBook,
  'Turn the pages with the buttons or the arrow keys, and click a word.',
);
