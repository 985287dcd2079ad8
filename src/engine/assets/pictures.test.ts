import {
  countCalls,
  expect,
  expectBox,
  expectFault,
  mount,
  requestCount,
  served,
  stage,
  stripes,
} from '../../../test/support/index.js';

const image = (src, attributes = '') => `<scene-image src='${src}' ${attributes}></scene-image>`;
const blobUrl = async (url) => URL.createObjectURL(await (await fetch(url)).blob());
const LIME_SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="2" height="1" fill="lime"/></svg>';

/** A JPEG, red then blue, whose EXIF data says to turn it a quarter clockwise. */
async function turnedJpeg() {
  const jpeg = new Uint8Array(
    await (await fetch(stripes(64, 32, ['red', 'blue'], 'image/jpeg'))).arrayBuffer(),
  );
  const exif = 'ffe1 0022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 0006 0000 00000000'
    .match(/\w\w/g)
    .map((byte) => parseInt(byte, 16));
  return URL.createObjectURL(new Blob([jpeg.slice(0, 2), new Uint8Array(exif), jpeg.slice(2)]));
}

describe('picture files', () => {
  const sources = {
    'a signed URL with no extension': () => served('lime.png', { sig: 'x' }),
    'a script with a query': () => served('lime.png').replace('?', '.php?id=7&'),
    'a relative URL with spaces around it': () => ' test/fixtures/lime.png#top ',
    JPEG: () => stripes(40, 20, ['lime'], 'image/jpeg'),
    WebP: () => stripes(40, 20, ['lime'], 'image/webp'),
    AVIF: () => served('lime.avif'),
    'a blob: URL': () => blobUrl('/test/fixtures/lime.png'),
    'an SVG with only a viewBox': () => `data:image/svg+xml,${LIME_SVG}`,
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`are drawn from ${name}`, async () => {
      const pixels = await stage(await mount(image(await source(), 'width="40"')));
      expectBox(pixels.expect({ '20 10': 'lime' }).boxOf(), [0, 0, 40, 20]);
    });
  }

  it('are turned as their EXIF data says', async () => {
    const pixels = await stage(await mount(image(await turnedJpeg())));
    expectBox(pixels.expect({ '16 8': 'red', '16 56': 'blue' }, 6).boxOf(), [0, 0, 32, 64]);
  });

  const vectors = {
    '.svg': () => '/test/fixtures/half.svg',
    'no extension': () => served('half.svg'),
    'blob:': () => blobUrl('/test/fixtures/half.svg'),
  };
  for (const [name, source] of Object.entries(vectors)) {
    it(`stay sharp when an SVG (${name}) is enlarged`, async () => {
      const player = await mount(`<scene-group>${image(await source(), 'width="20"')}</scene-group>`);
      player.firstChild.scale = 10;
      (await stage(player)).expect({ '98 50': 'black', '101 50': 'white' });
      (await stage(player, { scale: 4 })).expect({ '398 50': 'black', '401 50': 'white' });
    });
  }

  it('are scaled down if the GPU cannot take them, and keep their size', async () => {
    const player = await mount();
    const { gl } = player.app.renderer;
    const width = gl.getParameter(gl.MAX_TEXTURE_SIZE) + 1000;
    player.innerHTML = image(stripes(width, 50, ['red', 'blue']), `x="${100 - width / 2}"`);
    (await stage(player)).expect({ '90 25': 'red', '110 25': 'blue', '110 55': 'white' });
    expect(player.firstChild.getBounds().width).to.equal(width);
  });

  it('leave four of five drawn when one is missing, and setting src again retries', async () => {
    const flaky = served('lime.png', { failures: 1 });
    const urls = [0, 1, 2, 3, 4].map((i) => (i === 2 ? flaky : served('lime.png', { delay: 100 - 20 * i })));
    const player = await mount(urls.map((url, i) => image(url, `x="${40 * i}"`)).join(''));
    expectFault('asset', flaky);
    (await stage(player)).expect({
      '20 5': 'lime',
      '60 5': 'lime',
      '100 5': 'white',
      '140 5': 'lime',
      '180 5': 'lime',
    });
    player.children[2].setAttribute('src', flaky);
    (await stage(player)).expect({ '100 5': 'lime' });
  });

  it('show the last one asked for, whichever arrives last, without waiting for the other', async () => {
    const player = await mount(image(''));
    const slow = player.firstChild.setSrc(served('red-blue.png', { delay: 60_000 }));
    player.firstChild.src = served('lime.png');
    (await stage(player)).expect({ '5 5': 'lime' });
    await slow;
  });

  it('are fetched once for all objects and players, and freed after the last', async () => {
    const url = served('lime.png');
    const [first, second] = [await mount(image(url).repeat(3)), await mount(image(url))];
    expect(await requestCount(url)).to.equal(1);
    const freed = (player) =>
      countCalls(player.app.renderer.gl, 'deleteTexture', () => {
        player.replaceChildren();
        return player.settled();
      });
    expect([await freed(first), await freed(second)]).to.deep.equal([0, 1]);
  });
});
