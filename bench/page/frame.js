import { expectEqual, median, microtasks, openSubject, profiled, readPixel, scatterX } from './tools.js';

const WARM_UP = 20;
const FRAMES = 60;

export async function measure({ subject: name, count, viewport }) {
  const subject = await openSubject(name, { ...viewport, isAlone: true });
  subject.mount(count);
  await subject.settled();
  const { gl } = subject.app.renderer;
  const size = `${gl.drawingBufferWidth}×${gl.drawingBufferHeight}`;
  expectEqual('The canvas', size, `${viewport.width}×${viewport.height}`);
  expectEqual('Antialiasing', gl.getContextAttributes().antialias, true);

  let shift = 0;
  async function play(frames) {
    const [script, total] = [[], []];
    for (let frame = 0; frame < frames; frame++) {
      await new Promise(requestAnimationFrame);
      // The page may still be showing the last frame.
      readPixel(gl);
      const start = performance.now();
      subject.move(++shift);
      await microtasks();
      subject.render();
      script.push(performance.now() - start);
      readPixel(gl);
      total.push(performance.now() - start);
      expectEqual('The last x', subject.xOf(subject.objects()[count - 1]), scatterX(count - 1, shift));
    }
    return { script: median(script), total: median(total) };
  }
  await play(WARM_UP);
  return profiled('frame', () => play(FRAMES));
}
