// Small Lottie files.
export const fixed = (k) => ({ a: 0, k });

const LINEAR = { i: { x: 1, y: 1 }, o: { x: 0, y: 0 } };
export const PLACE = {
  o: fixed(100),
  r: fixed(0),
  p: fixed([0, 0, 0]),
  a: fixed([0, 0, 0]),
  s: fixed([100, 100, 100]),
};

/** A red square of 20 that slides 5 units in each of 30 frames, at 30 a second. */
export const SQUARE = {
  ty: 4,
  ip: 0,
  op: 30,
  st: 0,
  ks: {
    ...PLACE,
    p: {
      a: 1,
      k: [
        { t: 0, s: [0, 0, 0], ...LINEAR },
        { t: 30, s: [150, 0, 0] },
      ],
    },
  },
  shapes: [
    { ty: 'rc', d: 1, p: fixed([10, 10]), s: fixed([20, 20]), r: fixed(0) },
    { ty: 'fl', c: fixed([1, 0, 0, 1]), o: fixed(100) },
  ],
};

export const animation = (more = {}) => ({
  v: '5.7.0',
  fr: 30,
  ip: 0,
  op: 30,
  w: 200,
  h: 100,
  layers: [SQUARE],
  ...more,
});

export const urlOf = (data) =>
  URL.createObjectURL(new Blob([data instanceof Uint8Array ? data : JSON.stringify(data)]));
