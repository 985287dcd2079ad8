import glyphs from './scenes/glyphs.html?raw';
import paths from './scenes/paths.html?raw';
import tracing from './scenes/tracing.html?raw';
import { story } from './story.js';

export default { title: 'Paths', parameters: { order: 4 } };

export const Paths = story(paths, 'Polygons, SVG paths, and a line that draws itself.');
export const Tracing = story(tracing, 'Drag the arrow along the line, or press Tab and hold Space.');
export const Glyphs = story(glyphs, 'The built-in letters and digits, each a few strokes of a pen.');
