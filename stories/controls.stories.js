import mixer from './scenes/mixer.html?raw';
import tapRace from './scenes/tap-race.html?raw';
import { story } from './story.js';

export default { title: 'Controls', parameters: { order: 3 } };

export const TapRace = story(tapRace, 'Buttons, a timer, a counter, a progress bar and a traffic light.');
export const Mixer = story(mixer, 'Sliders that shape a sound bar. Drag them, or use Tab and the arrows.');
