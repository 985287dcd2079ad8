// What the browsers that speak WebDriver share.

/** A command that skips the test that needs it. */
export const unsupported = (reason) => () => ({ unsupported: reason });

export const WITHOUT_DEVTOOLS = {
  devtools: unsupported("needs Chromium's DevTools protocol"),
  'accessibility-tree': unsupported('WebDriver cannot read the accessibility tree'),
  'reduce-motion': () => ({ isEmulated: false }),
};

export const pointer = (id, pointerType, actions) => ({ type: 'pointer', id, parameters: { pointerType }, actions });
export const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
export const down = (button = 0) => ({ type: 'pointerDown', button });
export const up = (button = 0) => ({ type: 'pointerUp', button });
