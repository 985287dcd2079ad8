import fc from 'fast-check';
import { create, expect, expectBox, mount, stage } from '../../../../test/support/index.js';
import '../../../spine.js';
import { upgradeSkeleton } from './index.js';

const BLOCK = { path: 'red', width: 20, height: 20 };
const QUAD = { path: 'red', uvs: [0, 0, 1, 0, 1, 1, 0, 1], triangles: [0, 1, 2, 2, 3, 0], hull: 4 };
const CORNERS = [
  [-10, 10],
  [10, 10],
  [10, -10],
  [-10, -10],
];

/** A block on the bone `b`, a child of `a`, with a bone `goal` above and to the right of the root. */
function skeleton(version, { a, b, attachment = BLOCK, clip = {}, ...more }) {
  const attachments = { s: { block: attachment } };
  return {
    skeleton: { spine: version },
    bones: [
      { name: 'root' },
      { name: 'goal', parent: 'root', x: 40, y: 30 },
      { name: 'a', parent: 'root', ...a },
      { name: 'b', parent: 'a', ...b },
    ],
    slots: [{ name: 's', bone: 'b', attachment: 'block' }],
    skins: version < '3.8' ? { default: attachments } : [{ name: 'default', attachments }],
    animations: { clip },
    ...more,
  };
}

/** The stage half a second into the clip, with the root at 100, 50. */
async function halfway(file) {
  const player = await mount('', 'paused');
  const src = `data:,${encodeURIComponent(JSON.stringify(file))}`;
  player.append(
    create('scene-animation', {
      src,
      atlas: '/test/fixtures/spine/blocks.atlas',
      x: 100,
      y: 50,
      anim: 'clip',
      animTime: 500,
      loop: false,
    }),
  );
  await player.settled();
  return stage(player);
}

const bone = (name, timelines) => ({ bones: { [name]: timelines } });
const slide = (first) => bone('b', { translate: [first, { time: 1, x: 80, y: 0 }] });
const deform = {
  default: {
    s: {
      block: [
        { time: 0, curve: [0.5, 0, 0.5, 1] },
        { time: 1, vertices: [40, 0, 40, 0, 40, 0, 40, 0] },
      ],
    },
  },
};
const follow = { name: 'c', bones: ['b'], target: 'goal' };
const line = {
  type: 'path',
  vertexCount: 6,
  lengths: [90, 180],
  vertices: [-30, 0, 0, 0, 30, 0, 60, 0, 90, 0, 120, 0],
};

/** A version, the parts of a skeleton, and where the block is then drawn. */
const CASES = {
  'turns the short way': [
    '3.7.94',
    {
      b: { x: 40 },
      clip: bone('a', {
        rotate: [
          { time: 0, angle: 350 },
          { time: 1, angle: 10 },
        ],
      }),
    },
    [130, 40],
  ],
  'eases by a curve of 3.7': [
    '3.7.94',
    { clip: slide({ time: 0, x: 0, y: 0, curve: [0.42, 0, 1, 1] }) },
    [115, 40],
  ],
  'eases by a curve of 3.8': ['3.8.99', { clip: slide({ curve: 0.42 }) }, [115, 40]],
  'holds a stepped key': ['3.8.99', { clip: slide({ curve: 'stepped' }) }, [90, 40]],
  'deforms by ffd': [
    '2.1.27',
    { attachment: { ...QUAD, type: 'mesh', vertices: CORNERS.flat() }, clip: { ffd: deform } },
    [110, 40],
  ],
  'weights a skinned mesh': [
    '2.1.27',
    {
      attachment: {
        ...QUAD,
        type: 'skinnedmesh',
        vertices: CORNERS.flatMap((corner) => [1, 1, ...corner, 1]),
      },
    },
    [130, 10],
  ],
  'scales without skew in Spine 2': ['2.1.27', { a: { scaleX: 2 }, b: { rotation: 90 } }, [90, 30, 20, 40]],
  'skews since Spine 3': ['3.7.94', { a: { scaleX: 2 }, b: { rotation: 90 } }, [80, 40, 40, 20]],
  'flips a bone': ['2.1.27', { a: { flipX: true }, b: { x: 40 } }, [50, 40]],
  'reads inheritScale': ['2.1.27', { a: { scaleX: 2, scaleY: 2 }, b: { inheritScale: false } }, [90, 40]],
  'reads a transform mode': [
    '3.7.94',
    { a: { rotation: 45 }, b: { transform: 'onlyTranslation' } },
    [90, 40],
  ],
  'aims by IK': [
    '4.2.43',
    { b: { x: 25, inherit: 'onlyTranslation' }, ik: [{ ...follow, bones: ['a'] }] },
    [110, 25],
  ],
  'mixes a transform constraint': [
    '3.7.94',
    { transform: [follow], clip: { transform: { c: [{ time: 0, translateMix: 0 }, { time: 1 }] } } },
    [110, 25],
  ],
  'follows a transform constraint of 4.1': ['4.1.24', { transform: [follow] }, [130, 10]],
  'follows a path': [
    '3.7.94',
    {
      slots: [
        { name: 'p', bone: 'root', attachment: 'p' },
        { name: 's', bone: 'b', attachment: 'block' },
      ],
      skins: { default: { p: { p: line }, s: { block: BLOCK } } },
      path: [{ ...follow, target: 'p' }],
      clip: { paths: { c: { position: [{ time: 0 }, { time: 1, position: 1 }] } } },
    },
    [135, 40],
  ],
  'links a mesh': [
    '3.7.94',
    {
      skins: {
        default: {
          s: {
            first: { ...QUAD, type: 'mesh', vertices: CORNERS.flat() },
            block: { type: 'linkedmesh', path: 'blue', parent: 'first' },
          },
        },
      },
    },
    [90, 40],
  ],
  clips: [
    '3.7.94',
    {
      slots: [
        { name: 'p', bone: 'root', attachment: 'p' },
        { name: 's', bone: 'b', attachment: 'block' },
      ],
      skins: {
        default: {
          p: {
            p: { type: 'clipping', end: 's', vertexCount: 4, vertices: [0, -50, 50, -50, 50, 50, 0, 50] },
          },
          s: { block: BLOCK },
        },
      },
    },
    [100, 40, 10, 20],
  ],
  'leaves 4.3 as it is': [
    '4.3.1',
    { clip: bone('b', { translatex: [{}, { time: 1, value: 80 }] }) },
    [130, 40],
  ],
};

describe('an older skeleton', () => {
  for (const [name, [version, parts, [x, y, width = 20, height = 20]]] of Object.entries(CASES)) {
    it(name, async () =>
      expectBox((await halfway(skeleton(version, parts))).boxOf(), [x, y, width, height], 1),
    );
  }

  it('blends a colour', async () => {
    const color = [
      { time: 0, color: 'ff0000ff', curve: [0.5, 0, 0.5, 1] },
      { time: 1, color: '0000ffff' },
    ];
    const file = skeleton('3.7.94', {
      attachment: { ...BLOCK, path: 'white' },
      clip: { slots: { s: { color } } },
    });
    (await halfway(file)).expect({ '100 50': [127, 0, 127] });
  });

  it('scales both axes by the one mix of a key of 4.1', async () => {
    const mixes = { mixRotate: 0, mixX: 0, mixShearY: 0 };
    const file = skeleton('4.1.24', {
      transform: [{ ...follow, ...mixes, scaleX: 1, scaleY: 1 }],
      clip: { transform: { c: [{ ...mixes, mixScaleX: 0 }] } },
    });
    expectBox((await halfway(file)).boxOf(), [90, 40, 20, 20], 1);
  });

  it('runs the constraints of 3.4 by type, and IK from the root outwards', () => {
    const ik = ['b', 'a'].map((name) => ({ ...follow, name, bones: [name] }));
    const file = skeleton('3.4.02', {
      ik,
      transform: [{ ...follow, name: 't' }],
      path: [{ ...follow, name: 'p' }],
    });
    upgradeSkeleton(file);
    expect(file.constraints.map(({ name }) => name)).to.deep.equal(['a', 'b', 'p', 't']);
  });

  it('keeps every angle, and never turns more than half way round between keys', () => {
    const keepsAngles = (angles) => {
      const rotate = angles.map((angle, time) => ({ time, angle }));
      upgradeSkeleton(skeleton('3.7.94', { clip: bone('a', { rotate }) }));
      return rotate.every(
        ({ value }, i) =>
          (value - angles[i]) % 360 === 0 && Math.abs(value - (rotate[i - 1]?.value ?? 0)) <= 180,
      );
    };
    fc.assert(fc.property(fc.array(fc.integer({ min: -1000, max: 1000 })), keepsAngles), { seed: 1 });
  });
});
