// A property that is set before its object is first drawn is authored, unless the scene's own code sets it.
// Objects are numbered as they join scenes, so that closing many of them takes one assignment.

/** The number of an object that has not joined a scene, and of one that is closed for good. */
export const [NOT_JOINED, CLOSED] = [2 ** 30 - 1, 0];

export const authoring = {
  /** The number of the object that has joined last. */
  latest: 0,
  /** While a component or an action runs: `latest` when it began. What it makes itself stays open. */
  closedUpTo: 0,
};

/** Runs code of a component or an action, whose changes to existing objects are live. */
export function asPlay<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
  ...args: Args
): Result {
  const { closedUpTo } = authoring;
  authoring.closedUpTo = authoring.latest;
  try {
    return run(...args);
  } finally {
    authoring.closedUpTo = closedUpTo;
  }
}

/** Subscribes a callback that runs as play. One that throws is stopped, so that it cannot stop the player's frames. */
export function subscribeAsPlay<Args extends unknown[]>(
  start: (call: (...args: Args) => void) => () => void,
  callback: (...args: Args) => void,
  report: (error: unknown) => void,
): () => void {
  const stop = start((...args) => {
    try {
      asPlay(callback, ...args);
    } catch (error) {
      stop();
      report(error);
    }
  });
  return stop;
}
