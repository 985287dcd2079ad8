import {
  create,
  expect,
  expectBox,
  expectFault,
  insert,
  mount,
  screen,
  served,
  stage,
  until,
} from '../../../test/support/index.js';

const PITCH = 40;
/** Each is long enough to wrap even on a machine that lacks its font, and draws narrow boxes instead. */
const SAMPLES = {
  English: [
    'en',
    'ltr',
    'A well-known fact (or two): 3.5 km costs $12, isn’t it? Extra\u00adordinarily so—very non\u00a0breaking.',
  ],
  Arabic: ['ar', 'rtl', 'مرحبا 123 بكم في الدرس رقم 4 عن HTML والألوان الجميلة!'],
  Hebrew: ['he', 'rtl', 'שלום (עולם) 25 פעמים, with English באמצע!'],
  Chinese: [
    'zh',
    'ltr',
    '我们今天学习颜色，形状和数字。你准备好了吗？开始吧，朋友们。请看这张图片，说说你看到了什么。',
  ],
  Japanese: [
    'ja',
    'ltr',
    'きょうは「いろ」と、かたちをべんきょうします。コーヒーもどうぞ。それでは、えをみてください。',
  ],
  Korean: ['ko', 'ltr', '오늘은 색깔과 모양을 배웁니다. 준비되었나요? 시작합시다. 그림을 보고 말해 봅시다.'],
  Thai: ['th', 'ltr', 'ภาษาไทยไม่เว้นวรรคระหว่างคำแต่ก็ตัดบรรทัดได้ถูกต้องเสมอ'],
  Hindi: ['hi', 'ltr', 'आज हम रंगों और आकृतियों के बारे में सीखेंगे। क्या आप तैयार हैं?'],
  emoji: ['en', 'ltr', '🍎🍌🍇👨‍👩‍👧‍👦🇧🇷👍🏽🍎🍌🍇🍉🍒🍑 fruit 🍎🍌🍇🍉🍒🍑🍎🍌🍇🍉🍒🍑🍎🍌🍇🍉'],
};

/** Where the ink of each line starts and ends. */
function lineEnds(pixels) {
  const ends = [];
  for (let top = 0; top < pixels.height; top += PITCH) {
    const line = Object.assign(Object.create(pixels), {
      data: pixels.data.subarray(top * pixels.width * 4, (top + PITCH) * pixels.width * 4),
    });
    const ink = line.boxOf((pixel) => Math.min(pixel[0], pixel[1], pixel[2]) < 200);
    if (ink) ends.push(ink.x, ink.x + ink.width);
  }
  return ends;
}

describe('text in every script', () => {
  for (const [name, [lang, dir, text]] of Object.entries(SAMPLES)) {
    it(`wraps and reads as a <p> does: ${name}`, async () => {
      for (const width of [150, 190, 270]) {
        const holder = insert(`<div lang="${lang}" dir="${dir}" style="width:300px">
          <div style="height:280px;position:relative"><p style="position:absolute;left:10px;margin:0;width:${width}px;font:20px/${PITCH}px sans-serif;text-rendering:geometricPrecision;text-spacing-trim:space-all">${text}</p></div>
          <scene-player width="300" height="280" background="white"><scene-text x="10" width="${width}" font-size="20" line-height="${PITCH}" font-family="sans-serif">${text}</scene-text></scene-player></div>`);
        const [html, player] = holder.firstChild.children;
        await player.ready;
        const [expected, found] = [lineEnds(await screen(html)), lineEnds(await stage(player))];
        holder.remove();
        expect(found.length, `lines at ${width}`).to.equal(expected.length).and.be.above(2);
        found.forEach((edge, i) =>
          expect(edge, `${found} against ${expected} at ${width}`).to.be.closeTo(expected[i], 2),
        );
      }
    });
  }

  it('puts a final "!" on the left under dir="rtl", and follows a change of direction', async () => {
    const player = await mount('<scene-text font-size="60" font-family="Blocks, sans-serif">i!</scene-text>');
    const face = await new FontFace('Blocks', 'url(/test/fixtures/blocks.otf)').load();
    document.fonts.add(face);
    (await stage(player)).expect({ '1 20': 'black' });
    player.parentElement.dir = 'rtl';
    const right = Math.floor(player.firstChild.getBounds().width) - 2;
    await until(async () => (await screen(player)).is(1, 20, 'white'));
    (await stage(player)).expect({ [`${right} 20`]: 'black' });
    document.fonts.delete(face);
  });

  it('stays sharp when it is enlarged', async () => {
    const player = await mount('<scene-text font-size="8" font-weight="bold" scale="10">H</scene-text>');
    const pixels = await stage(player);
    const [dark, gray] = [([red]) => red < 30, ([red]) => red >= 30 && red < 225].map(
      (test) => pixels.boxOf(test).count,
    );
    expect(gray / dark).to.be.below(0.3);
  });
});

describe('web fonts', () => {
  let count = 0;
  const sample = (family) => `<scene-text font-size="50" font-family="${family}">ii</scene-text>`;
  const addRule = (family, url) =>
    insert('').append(
      create('style', { textContent: `@font-face{font-family:${family};src:url("${url}")}` }),
    );

  it('are waited for, even if only the scene uses them', async () => {
    addRule('Early', served('blocks.otf', { delay: 200 }));
    expectBox((await screen(await mount(sample('Early')))).boxOf(), [0, 0, 100, 40], 1);
  });

  const arrivals = {
    'a style sheet': (family) => addRule(family, served('blocks.otf')),
    'a loaded FontFace': async (family) =>
      document.fonts.add(await new FontFace(family, `url("${served('blocks.otf')}")`).load()),
    'an unloaded FontFace': (family) =>
      document.fonts.add(new FontFace(family, `url("${served('blocks.otf')}")`)),
  };
  for (const [name, arrive] of Object.entries(arrivals)) {
    it(`are used when they arrive later, by ${name}`, async () => {
      const family = `Late${count++}`;
      const player = await mount(sample(family));
      expect(player.firstChild.getBounds().width).to.be.below(50);
      await arrive(family);
      await until(async () => (await screen(player)).is(95, 20, 'black'));
    });
  }

  it('are reported if they fail, and the text shows in another font', async () => {
    addRule('Broken', served());
    const player = await mount(sample('Broken'));
    expectFault('asset', 'Broken');
    expect((await stage(player)).boxOf().count).to.be.above(100);
  });
});
