// This folder leans on how these functions of Pixi work inside. When an update changes one, read it
// again beside the file that leans on it, and only then put its new fingerprint here.
import { expect } from 'chai';
import { createHash } from 'node:crypto';

// Pixi reads this as it loads.
globalThis.navigator ??= { userAgent: '' };
const pixi = await import('pixi.js');

const RELIED_ON = [
  [
    'quad-sprite.ts',
    'SpritePipe',
    'addRenderable validateRenderable _updateBatchableSprite _getGpuSprite _initGPUSprite',
    '95bd0588',
  ],
  [
    'quad-sprite.ts',
    'ViewContainer',
    'constructor onViewUpdate unload destroy collectRenderablesSimple',
    '08d2ec6f',
  ],
  ['triangles.ts', 'DefaultBatcher', 'packAttributes', '1b062057'],
  ['triangles.ts', 'Batcher', 'add updateElement checkAndUpdateTexture packIndex', 'b02f9622'],
  ['batch-keys.ts', 'BatchTextureArray', 'constructor', 'b5e2be0b'],
  ['canvas-triangles.ts', 'CanvasBatchAdaptor', 'execute', '32992354'],
  ['canvas-triangles.ts', 'CanvasContextSystem', 'setContextTransform setBlendMode', '75da1d18'],
  ['renderer.ts', 'SchedulerSystem', 'init _update', '912c1152'],
  ['texture-units.ts', 'GlLimitsSystem', 'contextChange', '7155288e'],
  ['texture-units.ts', 'BatcherPipe', 'buildStart execute', '3f6353be'],
  ['view.ts', 'InstructionSet', 'reset destroy', '858255ec'],
  ['view.ts', 'RenderGroupSystem', '_updateRenderGroups', '61ad4bfd'],
  ['damage.ts', 'RenderGroup', 'onChildUpdate onChildViewUpdate updateRenderable', 'a2afa94f'],
  ['display-tree.ts', 'Container', 'addChild removeChildren sortChildren', '8aa4ee1a'],
  ['internals.ts', 'Container', 'addEffect removeEffect enableRenderGroup', 'b23c28bb'],
  ['internals.ts', 'StencilMask', 'init', '3362baf0'],
  ['internals.ts', 'TextureSource', 'unload resize', '8d01509a'],
  ['late-parts.ts', 'AbstractRenderer', '_addSystem _addPipes', 'aed5702b'],
  ['textures.ts', 'BindGroup', 'onResourceChange', 'cff09e2e'],
];

describe('the internals of Pixi', () => {
  for (const [file, name, methods, fingerprint] of RELIED_ON)
    it(`are as ${file} expects them, in ${name}`, () => {
      const sources = methods.split(' ').map((method) => pixi[name].prototype[method]);
      expect(sources).not.to.include(undefined);
      const text = sources.join().replace(/\s+/g, '');
      expect(createHash('sha256').update(text).digest('hex').slice(0, 8), methods).to.equal(fingerprint);
    });
});
