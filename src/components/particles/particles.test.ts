import { countCalls, delay, expect, expectFault, mount, stage } from '../../../test/support/index.js';

describe('<scene-particles>', () => {
  it('bursts in its colours, dies out and rests', async () => {
    const player = await mount(
      '<scene-particles x="100" y="50" preset="snow" rate="0" size="40" speed="0" colors="red" lifetime="1s"></scene-particles>',
      'paused',
    );
    const particles = player.firstElementChild;
    particles.burst(30);
    (await stage(player)).expect({ '100 50': 'red', '10 10': 'white' });
    await player.advance(1100);
    expect([particles.getParticleCount(), (await stage(player)).boxOf()]).to.deep.equal([0, undefined]);
    player.paused = false;
    await delay(200);
    expect(await countCalls(window, 'requestAnimationFrame', () => delay(200))).to.equal(0);
    particles.burst('many');
    await player.settled();
    expectFault('bad-value', 'many');
  });

  it('streams at its rate in every preset, even on a renderer that started without the pipe', async () => {
    const player = await mount(
      '<scene-particles x="100" y="50" rate="100" speed="20" size="30" colors="black"></scene-particles>',
      'paused',
    );
    delete player.app.renderer.renderPipes.particle;
    for (const preset of ['confetti', 'snow', 'sparkle', 'smoke', 'bubbles']) {
      player.firstElementChild.preset = preset;
      await player.advance(300);
      expect(player.firstElementChild.getParticleCount()).to.be.within(29, 31);
      expect((await stage(player)).boxOf().count).to.be.above(50);
    }
    player.firstElementChild.hidden = true;
    await stage(player);
    await player.advance(4000);
    expect(player.firstElementChild.getParticleCount()).to.equal(0);
  });
});
