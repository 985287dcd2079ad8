import scrolling from './scenes/scrolling.html?raw';
import video from './scenes/video.html?raw';
import { story } from './story.js';

export default { title: 'Scenery', parameters: { order: 6 } };

export const Scrolling = story(scrolling, 'A carousel repeats one picture in front of a layered background.');
export const Video = story(video, 'A clip that runs on the clock of the player.');
