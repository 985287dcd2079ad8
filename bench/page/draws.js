import { expectEqual, openSubject, profiled } from './tools.js';

const CELL = 20;
const DRAW_METHODS = ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced'];

export async function measure({ count }) {
  const columns = Math.ceil(Math.sqrt(count));
  const side = columns * CELL;
  const kit = await openSubject('kit', { width: side, height: side, isAlone: true });
  const cornerOf = (i) => ({ x: (i % columns) * CELL, y: Math.floor(i / columns) * CELL });
  for (let i = 0; i < count; i++) {
    const props = { width: 14 + (i % 5), height: 16, borderRadius: 3 + (i % 4), fill: (i * 1663) % 0xffffff };
    kit.player.append(Object.assign(document.createElement('scene-rect'), cornerOf(i), props));
  }
  await kit.player.settled();

  const { gl } = kit.app.renderer;
  let calls = 0;
  for (const method of DRAW_METHODS) {
    const original = gl[method];
    gl[method] = (...args) => {
      calls++;
      original.apply(gl, args);
    };
  }
  return profiled('draw', () => {
    calls = 0;
    kit.render();
    const { width, height } = kit.app.canvas;
    const pixels = new Uint8Array(width * height * 4);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    let painted = 0;
    for (let i = 0; i < count; i++) {
      const { x, y } = cornerOf(i);
      const column = Math.floor(((x + 7) / side) * width);
      const row = height - 1 - Math.floor(((y + 8) / side) * height);
      if (pixels[(row * width + column) * 4 + 3]) painted++;
    }
    expectEqual('The number of rects in the picture', painted, count);
    expectEqual('Whether any call was counted', calls > 0, true);
    return { calls };
  });
}
