// Makes the Lottie file and the animated picture of the kettle story. It needs ffmpeg.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './static-server.mjs';

const [FRAMES, BOILS_AT] = [240, 120];

const still = (k) => ({ a: 0, k });
const moving = (keys) => ({
  a: 1,
  k: keys.map(([t, value]) => ({ t, s: [value].flat(), o: { x: 0.4, y: 0.2 }, i: { x: 0.6, y: 0.8 } })),
});
const colorOf = (hex) =>
  still([1, 3, 5].map((at) => +(parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(3)));
const fill = (hex, opacity = 100) => ({ ty: 'fl', c: colorOf(hex), o: still(opacity) });
const stroke = (hex, width) => ({ ty: 'st', c: colorOf(hex), o: still(100), w: still(width), lc: 2, lj: 2 });
const circle = (size) => ({ ty: 'el', p: still([0, 0]), s: still([size, size]) });
/** A point is `[x, y]`, and may go on with its incoming and outgoing handles. */
const outline = (points, c = true) => ({
  c,
  v: points.map((point) => point.slice(0, 2)),
  i: points.map(([, , x = 0, y = 0]) => [x, y]),
  o: points.map(([, , , , x = 0, y = 0]) => [x, y]),
});
const path = (points, isClosed) => ({ ty: 'sh', ks: still(outline(points, isClosed)) });
const layer = (nm, shapes, ks = {}, ip = 0, op = FRAMES) => ({
  ...{ ty: 4, nm, ip, op, st: 0, shapes },
  ks: { a: still([0, 0]), p: still([0, 0]), s: still([100, 100]), r: still(0), o: still(100), ...ks },
});
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
/** Evenly spread, and the same on every run. */
const scatter = (i) => (i * 0.618034) % 1;

const base = [
  [284, 290, 0, -20, 0, 16],
  [258, 316, 16, 0],
  [122, 316, 0, 0, -16, 0],
  [96, 290, 0, 16, 0, -20],
];
const body = [[132, 150, -22, 36], [248, 150, 0, 0, 22, 36], ...base];
const surface = (lift) => outline([[107, 212, -6, 22, 56, lift], [273, 212, -56, -lift, 6, 22], ...base]);
const waves = times(31, (i) => [8 * i, surface((i % 2 ? 1 : -1) * Math.min(22, 1 + (i * i) / 12))]);
const rattle = times(30, (i) => [BOILS_AT + 4 * i, i % 2 ? (i % 4 === 1 ? 4 : -4) : 0]);

const bubbles = times(64, (i) => {
  const [start, x] = [Math.round(30 + 200 * (i / 64) ** 0.6), Math.round(122 + 136 * scatter(i))];
  const end = start + (start < BOILS_AT ? 44 : 24);
  const ks = {
    p: moving([
      [start, [x, 306]],
      [end, [x + (i % 2 ? 6 : -6), 220]],
    ]),
    s: moving([
      [start, [30, 30]],
      [end, [100, 100]],
    ]),
  };
  return layer(
    'Bubble',
    [circle(start < BOILS_AT ? 9 : 12 + (i % 4) * 3), fill('#ffffff', 70)],
    ks,
    start,
    end,
  );
});
const puffs = times(20, (i) => {
  const [start, drift] = [BOILS_AT + 6 * i, Math.round(50 * scatter(i))];
  const ks = {
    p: moving([
      [start, [52, 166]],
      [start + 50, [36 + drift, 40]],
    ]),
    s: moving([
      [start, [20, 20]],
      [start + 50, [100, 100]],
    ]),
    o: moving([
      [start, 75],
      [start + 50, 0],
    ]),
  };
  return layer('Steam', [circle(70), fill('#ffffff')], ks, start, start + 50);
});

const layers = [
  layer(
    'Lid',
    [
      path([
        [130, 148, 0, 0, 22, -34],
        [250, 148, -22, -34],
      ]),
      path([
        [180, 124, 0, 0, -8, -24],
        [200, 124, 8, -24],
      ]),
      fill('#ff7a59'),
    ],
    { a: still([190, 148]), p: still([190, 148]), r: moving(rattle) },
  ),
  layer(
    'Shine',
    [
      path(
        [
          [140, 170, 0, 0, -12, 20],
          [120, 232, 4, -22],
        ],
        false,
      ),
      stroke('#ffffff', 5),
    ],
    { o: still(55) },
  ),
  layer('Glass', [path(body), stroke('#dfe3ff', 6), fill('#dfe3ff', 8)]),
  ...bubbles,
  layer('Water', [{ ty: 'sh', ks: moving(waves) }, fill('#3aa5ec')]),
  layer('Spout', [
    path([
      [108, 206],
      [60, 168],
      [44, 180],
      [99, 246],
    ]),
    fill('#dfe3ff'),
  ]),
  layer('Handle', [
    path(
      [
        [266, 172, 0, 0, 86, -26],
        [290, 268, 62, -8],
      ],
      false,
    ),
    stroke('#ff7a59', 16),
  ]),
  ...puffs,
];
const markers = [
  { cm: 'warm', tm: 0, dr: BOILS_AT },
  { cm: 'boil', tm: BOILS_AT, dr: FRAMES - BOILS_AT },
];
const kettle = { v: '5.7.0', nm: 'Kettle', fr: 30, ip: 0, op: FRAMES, w: 380, h: 330, markers, layers };
writeFileSync(join(ROOT, 'stories/assets/kettle.json'), `${JSON.stringify(kettle)}\n`);

const folder = mkdtempSync(join(tmpdir(), 'flame-'));
times(12, (frame) => {
  const tongues = times(7, (i) => {
    const turn = 2 * Math.PI * (frame / 12 + scatter(i));
    const [x, height, lean] = [44 + 52 * i, 92 + 14 * Math.sin(turn), 7 * Math.cos(turn + i)];
    const tongue = (share, color) =>
      `<path transform="translate(${x} 118) scale(${share})" fill="${color}" d="M0 0C-34 0 -24 -48 ${lean} ${-height}C24 -48 34 0 0 0"/>`;
    return tongue(1, '#ff7a2f') + tongue(0.68, '#ffc83d') + tongue(0.32, '#6cd0ff');
  });
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="120">${tongues.join('')}</svg>`;
  writeFileSync(join(folder, `${frame}.svg`), picture);
});
const flame = join(ROOT, 'stories/assets/flame.webp');
execFileSync('ffmpeg', [
  ...'-v error -y -r 15 -i'.split(' '),
  join(folder, '%d.svg'),
  ...'-c:v libwebp_anim -loop 0'.split(' '),
  flame,
]);
rmSync(folder, { recursive: true });
