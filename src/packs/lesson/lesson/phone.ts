// What a lesson needs only on a narrow screen.
export { TallStage } from '../page/tall-stage.js';
export { Stacking } from './stacking.js';
