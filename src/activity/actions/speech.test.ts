import { itTraces, later, open, replacing, silence, trace } from '../../../test/support/activity.js';
import { expect, mouse, stage, until } from '../../../test/support/index.js';

const url = silence(0.5);
const play = (more) => ({ type: 'audio', id: 'alias', ...more });

describe('audio actions', () => {
  itTraces(
    [
      [
        'find a file by alias, id or audio',
        [play(), play({ id: url, start: 0.4 }), play({ id: 'x', audio: url, duration: 0.1 })],
        'end@700',
      ],
      ['wait for their offset, and start no earlier than 0', play({ offset: 50, start: -1 }), 'end@550'],
      ['never finish a loop', play({ loop: true }), 'halted'],
      [
        'take their duration if the file cannot play',
        play({ id: 'data:,', duration: 0.3 }),
        'end@300',
        { faults: ['asset'] },
      ],
      [
        'read a placeholder',
        { type: 'placeholder-audio', 'var-name': 'item', id: 'file', start: 'from', duration: 'for' },
        'end@200',
        { variables: { item: { file: url, from: 0.1, for: 0.2 } } },
      ],
    ],
    { audio: { alias: url } },
  );

  it('are heard at their channel gains, are muted, and stop one by one', async () => {
    const player = await open({ audio: { alias: silence(60) } });
    player.play();
    await mouse.click(player, 5, 5);
    const [gains, stopped] = [new Map(), []];
    function connect(original, node) {
      gains.set(this, node.gain);
      return original(node);
    }
    await replacing(AudioBufferSourceNode.prototype, 'connect', connect, async () => {
      for (const more of [{ loop: true }, { volume: '0.5', tags: ['t'] }, {}]) player.run(play(more));
      await until(() => gains.size === 3);
    });
    const hears = (levels) =>
      until(() => [...gains.values()].every(({ value }, i) => Math.abs(value - levels[i]) < 0.005));
    await hears([0.08, 0.2, 0.4]);
    await player.run({ type: 'mute-background-music' });
    await hears([0, 0.2, 0.4]);
    await player.run({ type: 'unmute-background-music' });
    await hears([0.08, 0.2, 0.4]);
    [...gains.keys()].forEach((source, i) => source.addEventListener('ended', () => stopped.push(i)));
    await player.run({ type: 'remove-flows', 'flow-tag': 't' });
    await until(() => stopped.length);
    expect(stopped).to.deep.equal([1]);
  });
});

describe('reading along', () => {
  const objects = {
    line: {
      type: 'text',
      text: 'II II',
      'font-size': 80,
      'font-weight': 'bold',
      width: 200,
      height: 90,
      fill: 0,
      chunks: [
        { start: 0, end: 2 },
        { start: 3, end: 5 },
      ],
    },
  };
  /** The chunks that are drawn in a colour. */
  async function lit(player, color = [0, 0xb2, 0xff]) {
    const area = (await stage(player)).boxOf((pixel) =>
      color.every((level, i) => Math.abs(level - pixel[i]) < 4),
    );
    const overlaps = ({ x, width }) => area && area.x < x + width && area.x + area.width > x;
    return [0, 1].filter((index) => overlaps(player.getObject('line').getChunkBounds(index))).join();
  }

  it('highlights chunks on time, and stops when interrupted', async () => {
    const player = await open({ objects });
    const data = [
      { chunk: 0, at: 0, end: 0.05, duration: 0.05 },
      { chunk: 1, at: 0.3, end: 0.7, duration: 0.4 },
      { chunk: 9, at: 0.3, duration: 5 },
    ];
    const read = {
      type: 'text-animation',
      target: 'line',
      audio: url,
      start: 0.1,
      duration: 0.4,
      fill: 0xff0000,
      data,
      tags: ['t'],
    };
    await trace(player, read, 20);
    expect(await lit(player, [255, 0, 0])).to.equal('');
    await player.advance(230);
    expect(await lit(player, [255, 0, 0])).to.equal('1');
    expect([await later(player, 500), await lit(player, [0, 0, 0])]).to.deep.equal(['end@700', '0,1']);
    await trace(player, read, 250);
    await player.run({ type: 'remove-flows', 'flow-tag': 't' });
    expect(await lit(player, [0, 0, 0])).to.equal('0,1');
  });

  it('steps through chunks, and starts over', async () => {
    const player = await open({ objects });
    const next = { type: 'animate-next-text', target: 'line' };
    for (const [actions, index] of [
      [next, 0],
      [next, 1],
      [[{ type: 'reset-animate-text', target: 'line' }, next], 0],
    ]) {
      expect(await trace(player, actions, 450)).to.equal('');
      expect([await lit(player), player.variables.get('chunk-line-animated')]).to.deep.equal([
        `${index}`,
        index,
      ]);
      expect(await later(player, 200)).to.match(/^end@/);
    }
  });
});
