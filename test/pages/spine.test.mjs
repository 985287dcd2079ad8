import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { KIT, allSettled, shoot, usePages } from '../support/pages.mjs';

const SPINE = '<script type="module" src="/spine.js"></script>';
const SCENE = `<scene-player width="200" height="100" background="white" paused>
  <scene-animation src="/spine/blocks.json" x="50" y="90" width="60" height="80"></scene-animation>
</scene-player>`;
const RED = [255, 0, 0];

describe('the Spine entry', () => {
  const site = usePages();

  for (const [order, scripts] of Object.entries({ before: SPINE + KIT, after: KIT + SPINE })) {
    it(`works ${order} the kit`, async () => {
      const page = await site.open(scripts + SCENE);
      await allSettled(page);
      (await shoot(page)).expect(50, 80, RED);
    });
  }

  it('replaces the placeholder when it comes late, with the calls made meanwhile', async () => {
    const page = await site.open(KIT + SCENE);
    await allSettled(page);
    (await shoot(page)).expect(50, 30, [226, 227, 233]);
    const played = await page.$eval('scene-animation', (element) => {
      element.setSkin('blue');
      return element.playAnimationOnce(0, 'slide');
    });
    assert.equal(played, false);
    assert.equal(site.warnings.length, 1);
    assert.match(site.warnings.pop(), /scene-player\/spine/);

    await page.evaluate(async () => void (await import('/spine.js')));
    await allSettled(page);
    const shot = await shoot(page);
    shot.expect(50, 80, [0, 0, 255]);
    shot.expect(50, 30, [255, 255, 255]);
  });

  it('draws without WebGL', async () => {
    const refuseWebGL = () => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (type, options) {
        return type === '2d' ? getContext.call(this, type, options) : null;
      };
    };
    const page = await site.open(SPINE + KIT + SCENE, {
      prepare: (blank) => blank.evaluateOnNewDocument(refuseWebGL),
    });
    await allSettled(page);
    const shot = await shoot(page);
    shot.expect(44, 74, RED);
    shot.expect(50, 80, RED);
    shot.expect(65, 80, [255, 255, 255]);
    assert.match(site.warnings.pop(), /WebGL is not available/);
  });
});
