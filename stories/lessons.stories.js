import fractions from './scenes/fractions.html?raw';
import memory from './scenes/memory.html?raw';
import phonics from './scenes/phonics.html?raw';
import plant from './scenes/plant.html?raw';
import scenario from './scenes/scenario.html?raw';
import { story } from './story.js';

export default { title: 'Lessons', parameters: { order: 1.5 } };

export const Phonics = story(phonics, 'A narrated lesson for children. Change its language at any moment.');
export const Plant = story(plant, 'A picture to label, a word bank and a list to put in order.');
export const Scenario = story(scenario, 'Each choice leads to another step.');
export const Memory = story(memory, 'A memory game is one question.');
export const Fractions = story(fractions, 'Formulas and rich text, in prompts and choices.');
