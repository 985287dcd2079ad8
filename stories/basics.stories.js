import filters from './scenes/filters.html?raw';
import groups from './scenes/groups.html?raw';
import guest from './scenes/guest.html?raw';
import hello from './scenes/hello.html?raw';
import images from './scenes/images.html?raw';
import ownComponent from './scenes/own-component.html?raw';
import shapes from './scenes/shapes.html?raw';
import template from './scenes/template.html?raw';
import text from './scenes/text.html?raw';
import { story } from './story.js';

export default { title: 'Basics', parameters: { order: 1 } };

export const Hello = story(hello, 'Tags draw the scene. Events and methods are those of any element.');
export const Shapes = story(shapes, 'Colours, gradients, corners, borders and shadows, written as in CSS.');
export const Images = story(images, 'Pictures size like an img. An SVG stays sharp when it is enlarged.');
export const Text = story(text, 'Every script and direction wraps and reads as it does in HTML.');
export const Groups = story(groups, 'A group moves its children together, and can clip them.');
export const Filters = story(filters, 'The filters of CSS, plus glow, outline and pulsations.');
export const OwnComponent = story(
  ownComponent,
  'One call gives a new tag its attributes, properties and methods.',
);
export const Template = story(template, 'The same objects, read from a JSON file.');
export const SlotsAndControls = story(
  guest,
  'A poster while it loads, HTML above the scene, and built-in buttons.',
);
