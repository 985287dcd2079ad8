// What a lesson needs only at its end.
export { throwConfetti } from './confetti.js';
export { RESULT_STYLES, resultScreen } from './result-screen.js';
