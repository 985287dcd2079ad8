import {
  expect,
  expectBox,
  expectFault,
  insert,
  mount,
  mouse,
  record,
  stage,
  until,
} from '../../../test/support/index.js';
import { HANDS, KINDS, choices, mountLesson, namesIn, question } from '../../../test/support/lesson.js';

const file = (text) =>
  `data:text/plain,${encodeURIComponent(typeof text === 'string' ? text : JSON.stringify(text))}`;
const strings = (lang, text) => `<scene-strings lang="${lang}" src="${file(text)}"></scene-strings>`;
const lineOf = (text) => text.getLines().lines[0].text;

describe('<scene-variant>', () => {
  /** A player in a frame, whose width the test can change. */
  async function inFrame(markup) {
    const frame = insert(
      '<iframe width="700" height="500" style="border: 0; display: block"></iframe>',
    ).firstChild;
    const player = await mount(markup, 'width="600" height="300"');
    frame.contentDocument.body.style.margin = '0';
    frame.contentDocument.body.append(player);
    await player.settled();
    async function resize(width, stageWidth) {
      frame.width = width;
      await until(() => player.width === stageWidth);
      await player.settled();
    }
    return { frame, player, resize };
  }

  it('gives other props while it matches, beneath what play has changed', async () => {
    const { player, resize } =
      await inFrame(`<scene-variant media="(max-width: 500px)" width="200" height="400">
      <scene-set target="a" to="x: 20; fill: blue"></scene-set><scene-set target=".extra" to="hidden: true"></scene-set></scene-variant>
      <scene-variant media="(max-width: 300px)" width="100"><scene-set target="a" to="x: 5"></scene-set></scene-variant>
      <scene-rect id="a" x="400" width="50" height="50" fill="red"></scene-rect><scene-rect class="extra" y="100"></scene-rect>`);
    const box = player.getObject('a');
    box.y = 30;
    await resize(400, 200);
    (await stage(player)).expect({ '30 40': 'blue', '10 110': 'white' });
    expect([player.offsetHeight, player.getState().objects]).to.deep.equal([400, { a: { y: 30 } }]);
    expect(player.toJSON({ authored: true })).to.nested.include({
      'metadata.stage.width': 600,
      'objects.a.x': 400,
    });
    await resize(250, 100);
    await player.reset();
    expect([box.x, box.y, player.height]).to.deep.equal([5, 0, 400]);
    await resize(700, 600);
    expectBox(box.getBounds(), [400, 0, 50, 50]);
  });

  it('keeps a dropped card in its zone', async () => {
    const { frame, player, resize } =
      await inFrame(`<scene-variant media="(max-width: 500px)" width="200" height="400">
      <scene-set target="zone" to="x: 50; y: 250"></scene-set></scene-variant>
      <scene-rect id="zone" x="400" y="100" accepts="*" drop-layout="center"></scene-rect><scene-rect id="card" width="40" height="40" kind="a" draggable></scene-rect>`);
    await mouse.drag(frame, [20, 20], [200, 100], [440, 140]);
    await resize(400, 200);
    expectBox(player.getObject('card').getBounds(), [80, 280, 40, 40]);
  });

  it('reports its mistakes, also while it does not match', async () => {
    for (const [variant, set, code, part] of [
      ['(max-width: 1px)', 'target="b" to="x: 1"', 'missing-reference', '"b" names no object'],
      ['(max-width: 1px)', 'target="a" to="widht: 1"', 'bad-value', 'Did you mean "width"'],
      ['max-width: 600px', 'target="a"', 'bad-value', 'is not a media query'],
    ]) {
      await mount(
        `<scene-variant media="${variant}"><scene-set ${set}></scene-set></scene-variant><scene-rect id="a"></scene-rect>`,
      );
      expectFault(code, part);
    }
  });
});

describe('<scene-strings>', () => {
  it("translates texts, labels, URLs and the player's words by the nearest lang, and back", async () => {
    const es = {
      'Good day': 'Buen día',
      Box: 'Caja',
      Pause: 'Pausa',
      '/test/fixtures/red-blue.png': '/test/fixtures/lime.png',
      Later: 'Luego',
    };
    const player = await mount(
      `${strings('es', es)}${strings('es-MX', { Box: 'Cajita' })}<scene-text y="50">Good
      day</scene-text><scene-image src="/test/fixtures/red-blue.png" width="20" height="20" label="Box"></scene-image>`,
      'controls="pause"',
    );
    const [text, image] = [...player.children].slice(2);
    const changes = record(player, 'scene-language-change');
    player.parentElement.lang = 'es-MX';
    await until(() => changes.length);
    (await stage(player)).expect({ '2 2': 'lime' });
    expect([lineOf(text), image.label, namesIn(player), player.getState().objects]).to.deep.equal([
      'Buen día',
      'Cajita',
      ['Pausa'],
      {},
    ]);
    text.textContent = 'Later';
    await player.settled();
    expect(lineOf(text)).to.equal('Luego');
    player.lang = 'en';
    (await stage(player)).expect({ '2 2': 'red' });
    expect([lineOf(text), image.label, namesIn(player)]).to.deep.equal(['Later', 'Box', ['Pause']]);
  });

  it('reads both versions of XLIFF', async () => {
    for (const text of [
      '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2"><file><body><trans-unit><source>A. B &amp; c.</source><target>X. <g>Y</g> &amp; z.</target></trans-unit></body></file></xliff>',
      '<xliff version="2.0"><file><unit><segment><source>A.</source><target>X.</target></segment><ignorable><source> </source></ignorable><segment><source>B &amp; c.</source><target>Y &amp; z.</target></segment></unit></file></xliff>',
    ])
      expect(
        lineOf(
          (await mount(`<scene-text>A. B &amp; c.</scene-text>${strings('es', text)}`, 'lang="es"'))
            .firstChild,
        ),
      ).to.equal('X. Y & z.');
  });

  it('switches a lesson in mid-play, and keeps each response by its source value', async () => {
    const { player, lesson, questions } = await mountLesson(
      ['choice', 'text', 'bank', 'mark', 'match'].map((kind) => KINDS[kind].markup),
    );
    const es = {
      ...{ ship: 'barco', Check: 'Comprobar', color: 'tono', dog: 'perro', fruit: 'fruta', plum: 'ciruela' },
      'The [cat] sat on the [mat].': 'El [gato] está en la [alfombra].',
      'The [dog] ran, and the [cat] sat.': 'Corrió el buen [perro] tras un pobre [gato].',
    };
    player.insertAdjacentHTML('beforeend', strings('es', es));
    const { press, move } = HANDS.mouse;
    await press(player, 'ship');
    questions[1].response = 'colour';
    player.lang = 'es';
    await press(player, 'Comprobar');
    // It was typed before the switch.
    expect(questions[1].check().isCorrect).to.be.true;
    expect(
      ['colour', 'tono'].map((response) => Object.assign(questions[1], { response }).check().isCorrect),
    ).to.deep.equal([false, true]);
    lesson.goTo('3');
    await move(player, 'gato', 'Blank 1');
    await move(player, 'perro', 'Blank 2');
    lesson.next();
    await press(player, 'perro');
    lesson.next();
    await move(player, 'ciruela', 'fruta');
    const responses = [['ship'], 'tono', ['cat', 'dog'], [1], { plum: 'fruit' }];
    expect(questions.map(({ response }) => response)).to.deep.equal(responses);
    player.lang = 'en';
    await player.settled();
    expect([questions.map(({ response }) => response), lesson.result.raw]).to.deep.equal([responses, 2]);
    expect(namesIn(player)).to.include('plum is in fruit.');
  });

  it('works in a template, and turns a lesson round for Arabic', async () => {
    const player = await mount('', 'width="500" height="400" lang="ar"');
    const { player: source } = await mountLesson([question('', choices('a:correct', 'b'))]);
    const template = source.toJSON({ authored: true });
    template.objects.ar = { type: 'strings', lang: 'ar', strings: { a: 'أ' } };
    template['scene-objects'].push(['ar']);
    await player.load(template);
    const [first, second] = [...player.shadowRoot.querySelectorAll('scene-choice')].map((choice) =>
      choice.getBounds(),
    );
    expect([namesIn(player)[0], first.x > second.x]).to.deep.equal(['أ', true]);
  });

  it('reports a missing or broken file by name, and shows the source', async () => {
    for (const [src, ...parts] of [
      ['/serve/es.json', 'es.json'],
      [file('{"a": '), 'It is not JSON'],
      [file('<xliff>'), 'It is not XML'],
    ]) {
      const player = await mount(
        `<scene-text>Hello</scene-text><scene-strings lang="es" src="${src}"></scene-strings>`,
        'lang="es"',
      );
      expectFault('asset', ...parts);
      expect(lineOf(player.firstChild)).to.equal('Hello');
    }
  });
});
