/** The id of a timer from just before lottie-web is evaluated. See `runtime.ts`. */
export const firstTimer = Number(setTimeout(() => undefined));
