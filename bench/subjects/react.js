import { createRoot, extend } from '@pixi/react';
import { Sprite } from 'pixi.js';
import { useLayoutEffect, useState } from 'react';
import { jsx } from 'react/jsx-runtime';
import { scatterX, scatterY } from '../page/tools.js';
// The package exports no `flushSync`, and that of react-dom does not reach its reconciler.
import { reconciler } from '../peers/node_modules/@pixi/react/lib/core/reconciler.mjs';
import { appOptions, loadTexture, subjectOf } from './pixi-app.js';

extend({ Sprite });

function Sprites({ texture, onReady }) {
  const [{ count, shift }, setScene] = useState({ count: 0, shift: 0 });
  useLayoutEffect(() => onReady(setScene), [onReady]);
  return Array.from({ length: count }, (_, i) =>
    jsx('pixiSprite', { texture, x: scatterX(i, shift), y: scatterY(i) }, i),
  );
}

export async function open(size) {
  const texture = await loadTexture();
  const { promise: ready, resolve: onReady } = Promise.withResolvers();
  const root = createRoot(document.body.appendChild(document.createElement('canvas')));
  const app = await root.render(jsx(Sprites, { texture, onReady }), appOptions(size));
  const setScene = await ready;
  const update = (change) =>
    reconciler.flushSyncFromReconciler(() => setScene((old) => ({ ...old, ...change })));
  return {
    ...subjectOf(app),
    mount: (count) => update({ count }),
    move: (shift) => update({ shift }),
    remove: () => update({ count: 0 }),
  };
}
