import { createElement as make } from 'react';
import { Composition, registerRoot, useCurrentFrame } from 'remotion';
import { CIRCLES, FILM } from '../circles.mjs';

const { width, height, fps, frames, title, background } = FILM;

function Circles() {
  const share = useCurrentFrame() / frames;
  const between = (from, to) => from + (to - from) * share;
  return make(
    'svg',
    { width, height, style: { background } },
    make('text', { x: 60, y: 90, fontSize: 64, fontFamily: 'sans-serif', fill: 'white' }, title),
    ...CIRCLES.map(({ from, to, radius, fill }) =>
      make('circle', { cx: between(from.x, to.x), cy: between(from.y, to.y), r: radius, fill }),
    ),
  );
}

registerRoot(() =>
  make(Composition, { id: 'circles', component: Circles, durationInFrames: frames, fps, width, height }),
);
