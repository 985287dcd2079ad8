import { expect, expectFault, mount, rejection, requestCount, served } from '../../../test/support/index.js';
import { createWrapper, defineComponent, pixi } from '../../index.js';

defineComponent({
  componentType: 'file-reader',
  defaultProps: {},
  create: ({ objectName: name, type }, { assets }) =>
    createWrapper({ name, type, object: new pixi.Container(), getAssets: () => assets }),
});

const open = async () => {
  const player = await mount('<scene-file-reader></scene-file-reader>');
  return { player, assets: player.firstChild.getAssets() };
};
const blobUrl = (...bytes) => URL.createObjectURL(new Blob(bytes));

describe('assets.text and assets.json', () => {
  it('share one download, give each caller its own copy, and are waited for', async () => {
    const { player, assets } = await open();
    const url = served('state-1.json', { delay: 100 });
    const copies = [];
    for (let i = 0; i < 2; i++) assets.json(url).then((json) => copies.push(json));
    await player.settled();
    expect([copies[0].format, copies[0] === copies[1], await requestCount(url)]).to.deep.equal([
      'scene-player-state/1',
      false,
      1,
    ]);
  });

  it('read a byte order mark and UTF-16', async () => {
    const { assets } = await open();
    expect(await assets.json(blobUrl('\ufeff["é"]'))).to.deep.equal(['é']);
    expect(await assets.text(blobUrl(Uint16Array.of(0xfeff, 0xe9, 0x21)))).to.equal('é!');
  });

  it('report a failure with its cause, unless they are asked to keep quiet', async () => {
    const { player, assets } = await open();
    expect((await rejection(assets.json(blobUrl('<html>')))).code).to.equal('asset');
    await rejection(assets.text(served('', { failures: 1 }), { quiet: true }));
    await player.settled();
    expectFault('asset', 'It is not JSON');
  });

  it('neither settle nor hold the scene up once they are given up', async () => {
    const { player, assets } = await open();
    const abort = new AbortController();
    let hasSettled = false;
    assets
      .text(served('state-1.json', { delay: 30_000 }), { signal: abort.signal })
      .finally(() => (hasSettled = true));
    abort.abort();
    await player.settled();
    expect(hasSettled).to.be.false;
  });
});
