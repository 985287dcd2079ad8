// Without WebGL, Pixi's batcher draws only quads, so triangles get an instruction of their own.
import type { CanvasRenderer, InstructionSet, Renderer } from 'pixi.js';
import type { Triangles } from './triangles.js';

const PIPE = 'sceneTriangles';
/** Device pixels by which triangles overlap, to hide the seams of their smoothed edges. */
const OVERLAP = 0.6;

function outline(context: CanvasRenderingContext2D, corners: DOMPoint[], margin: number): void {
  const [a, b, c] = corners;
  const outward = Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) * margin;
  context.beginPath();
  corners.forEach((from, i) => {
    const to = corners[(i + 1) % 3];
    const share = outward / Math.hypot(to.x - from.x, to.y - from.y);
    for (const { x, y } of [from, to])
      context.lineTo(x + (to.y - from.y) * share, y - (to.x - from.x) * share);
  });
}

/** The matrix that takes the unit triangle to these corners. */
const spanOf = ([a, b, c]: DOMPoint[]): DOMMatrix =>
  new DOMMatrix([b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y, a.x, a.y]);

function draw({ canvasContext }: CanvasRenderer, { sprite, positions, uvs, indices }: Triangles): void {
  const context = canvasContext.activeContext as unknown as CanvasRenderingContext2D;
  canvasContext.setBlendMode(sprite.groupBlendMode);
  canvasContext.setContextTransform(sprite.groupTransform);
  const { a, b } = context.getTransform();
  for (let i = 0; i < indices.length; i += 3) {
    const [corners, sources] = [positions, uvs].map((values) =>
      [...indices.subarray(i, i + 3)].map((index) => new DOMPoint(values[index * 2], values[index * 2 + 1])),
    );
    const map = spanOf(corners).multiply(spanOf(sources).inverse());
    if (!map.is2D) continue;
    context.save();
    context.globalAlpha = sprite.groupAlpha;
    outline(context, corners, OVERLAP / Math.hypot(a, b));
    context.clip();
    context.transform(map.a, map.b, map.c, map.d, map.e, map.f);
    context.drawImage(sprite.texture.source.resource as CanvasImageSource, 0, 0, 1, 1);
    context.restore();
  }
}

export function addCanvasInstruction(
  triangles: Triangles,
  instructions: InstructionSet,
  renderer: Renderer,
): void {
  const pipes = renderer.renderPipes as unknown as Record<string, object>;
  pipes[PIPE] ??= {
    execute: (instruction: { triangles: Triangles }) =>
      draw(renderer as CanvasRenderer, instruction.triangles),
    destroy: () => undefined,
  };
  renderer.renderPipes.batch.break(instructions);
  const instruction = { renderPipeId: PIPE, canBundle: false, triangles };
  instructions.add(instruction);
}
