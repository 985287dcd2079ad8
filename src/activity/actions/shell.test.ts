import { box, later, note, open, replacing, seq, trace, wait } from '../../../test/support/activity.js';
import { expect, expectFault, mouse, needs, Pixels, record, until } from '../../../test/support/index.js';

const startRecording = { type: 'start-audio-recording' };
const stopRecording = { type: 'stop-audio-recording', 'var-name': 'take' };
const withMicrophone = (getUserMedia, during) =>
  replacing(navigator.mediaDevices, 'getUserMedia', getUserMedia, during);

describe('shell actions', () => {
  it('put a question to the page, or else succeed', async () => {
    const player = await open({ actions: { yes: seq([wait(10), note('yes')]), no: note('no') } });
    const ask = { type: 'show-question', data: { text: 'Why?', success: 'yes', fail: 'no' } };
    expect(await trace(player, ask, 20)).to.equal('end yes@10');
    const asked = record(player, 'scene-question');
    player.addEventListener('scene-question', (event) => event.preventDefault());
    expect(await trace(player, { ...ask, 'continue-flow': true }, 20)).to.equal('');
    expect(asked[0].detail.question.text).to.equal('Why?');
    asked[0].detail.answer(false);
    expect(await later(player, 20)).to.equal('no@20');
    asked[0].detail.answer(true);
    expect(await later(player, 20)).to.equal('yes@50 end@50');
  });

  it('hand over a screenshot', async () => {
    const player = await open({ objects: { box: box() } });
    const shots = record(player, 'scene-screenshot');
    await player.run({ type: 'upload-screenshot' });
    await until(() => shots.length);
    (await Pixels.from(shots[0].detail.blob)).expect({ '10 10': 'red', '50 50': 'white' });
  });

  it('never ask for the microphone without allow', async () => {
    const player = await open();
    let requests = 0;
    await withMicrophone(
      () => requests++,
      () => player.run(seq([startRecording, stopRecording])),
    );
    expect([requests, player.variables.get('take')]).to.deep.equal([0, undefined]);
    expectFault('asset', 'allow="microphone"');
  });

  it('report a refused microphone, and go on', async () => {
    const player = await open({ attributes: 'allow="microphone"' });
    await withMicrophone(
      () => Promise.reject(new Error('Denied')),
      async () => {
        expect(await player.run(seq([startRecording, stopRecording]))).to.equal('finished');
      },
    );
    expectFault('asset', 'Denied');
  });

  it('record, and let go of the microphone afterwards or when the scene ends', async () => {
    await needs('recording');
    const player = await open({ attributes: 'allow="microphone"' });
    await mouse.click(player, 5, 5);
    const [context, streams, takes] = [new AudioContext(), [], record(player, 'scene-recording')];
    const tone = new OscillatorNode(context);
    tone.start();
    const listen = async () =>
      streams[streams.push(tone.connect(context.createMediaStreamDestination()).stream) - 1];
    await withMicrophone(listen, async () => {
      await player.run(startRecording);
      const began = context.currentTime;
      await until(() => context.currentTime > began + 0.5);
      await player.run(stopRecording);
      const [{ detail }] = takes;
      expect(player.variables.get('take')).to.equal(detail.url);
      const sound = await context.decodeAudioData(await (await fetch(detail.url)).arrayBuffer());
      expect(sound.getChannelData(0).some((sample) => sample > 0.5)).to.equal(true);
      await until(() => !streams[0].active);
      await player.run(startRecording);
      expect(streams[1].active).to.equal(true);
      await player.load({ objects: {} });
      expect(streams[1].getTracks()[0].readyState).to.equal('ended');
    });
    await context.close();
  });
});
