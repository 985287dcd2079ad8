import kettle from './scenes/kettle.html?raw';
import launch from './scenes/launch.html?raw';
import moon from './scenes/moon.html?raw';
import videoQuiz from './scenes/video-quiz.html?raw';
import { story } from './story.js';

export default { title: 'Timelines', parameters: { order: 1.6 } };

export const Moon = story(moon, 'A narrated explainer. Play it, scrub it, or render it to a video.');
export const Launch = story(launch, "The page's scrolling is its clock.");
export const VideoQuiz = story(videoQuiz, 'A video that stops for questions, and ends in a grade.');
export const Kettle = story(
  kettle,
  'A Lottie file, an animated picture, rich text and a formula on one clock.',
);
