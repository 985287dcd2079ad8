import boat from './scenes/boat.html?raw';
import counting from './scenes/counting.html?raw';
import course from './scenes/course.html?raw';
import { story } from './story.js';

export default { title: 'Activities', parameters: { order: 10 } };

export const Counting = story(counting, 'A quiz of three rounds. It is one JSON template, with no script.');
export const Boat = story(boat, 'A puzzle from a template. Drag the shapes, or use Tab and Enter.');
export const Course = story(
  course,
  'A map and three activities, joined by a router. The map ticks off those that are done.',
);
