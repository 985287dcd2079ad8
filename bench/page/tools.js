// What the measurements and the subjects share.

/** 40 × 20 pixels. */
export const PICTURE = '/lime.png';
export const SMALL_STAGE = { width: 64, height: 64 };

export const scatterX = (index, shift = 0) => (index * 7 + shift) % 1860;
export const scatterY = (index) => (index * 13) % 1051;

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export function expectEqual(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what} is ${actual}, not ${expected}.`);
}

/** Lets queued microtasks run, and those that they queue, without giving the browser a turn. */
export async function microtasks() {
  for (let depth = 0; depth < 4; depth++) await undefined;
}

export async function openSubject(name, options) {
  expectEqual('Cross-origin isolation', crossOriginIsolated, true);
  const { open } = await import(`/subjects/${name}.js`);
  return open({ ...SMALL_STAGE, ...options });
}

/** Waits for the GPU, which `gl.finish()` does not do in Chromium. */
export function readPixel(gl) {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

/** Keeps what one step leaves behind out of the time of the next. */
export async function rest(subject) {
  if (subject.app) readPixel(subject.app.renderer.gl);
  await new Promise((resolve) => setTimeout(resolve, 30));
}

/** Runs `work`, under the profiler if this run has one and `step` is given. */
export async function profiled(step, work) {
  if (step) await window.startProfile?.(step);
  const result = await work();
  if (step) await window.stopProfile?.(step);
  return result;
}

/** The ms that `work` and one render take. `check` runs before anything deferred could catch up. */
export async function timeStep(subject, step, work, check) {
  const elapsed = await profiled(step, async () => {
    const start = performance.now();
    await work();
    await microtasks();
    subject.render();
    const end = performance.now();
    check();
    return end - start;
  });
  await rest(subject);
  return elapsed;
}
