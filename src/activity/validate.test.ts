import { BUILT_INS, expect } from '../../test/support/index.js';
import { defineAction, validateTemplate } from '../index.js';
import { ATTRIBUTES_BY_TYPE, COMMON_ATTRIBUTES } from '../catalog/attributes.js';

const format = 'scene-player/1';
const check = async (template, options) =>
  (await validateTemplate({ format, ...template }, options)).map(
    ({ code, path, message }) => `${code} ${path}: ${message}`,
  );

describe('validateTemplate', () => {
  it('finds nothing in a sound template', async () => {
    expect(await validateTemplate('/stories/assets/postcard.json')).to.deep.equal([]);
  });

  it('knows that an object of the same name does not set a variable', async () => {
    const template = (more) => ({
      objects: { box: { type: 'group' } },
      actions: {
        start: { type: 'sequence-data', data: ['show', 'test', ...more] },
        show: { type: 'set-attribute', target: 'box', 'attr-name': 'x', 'attr-value': 5 },
        test: { type: 'test-var-scalar', 'var-name': 'box', value: true },
      },
      triggers: { start: { on: 'start', action: 'start' } },
    });
    expect(String(await check(template([])))).to.include('"box" is tested but never set');
    const handedOn = {
      type: 'set-variable',
      'from-params': [{ 'param-property': 'target', 'action-property': 'var-name' }],
    };
    expect(await check(template([handedOn]))).to.deep.equal([]);
  });

  it('warns of a finish that nothing reaches and of a variable that is never set, and finds a misspelt "data"', async () => {
    const test = (name) => ({ type: 'test-var-scalar', 'var-name': name, value: 1 });
    const problems = await validateTemplate({
      format,
      actions: {
        start: { type: 'sequence-data', data: [test('round'), test('rund'), 'middle'] },
        count: { type: 'counter', 'counter-id': 'round' },
        middle: { type: 'sequence-data', steps: [] },
        finish: { type: 'finish-activity' },
      },
      triggers: { start: { on: 'start', action: 'start' } },
    });
    expect(problems.map(({ path, isWarning }) => [path, isWarning])).to.deep.equal([
      ['actions.middle.steps', undefined],
      ['actions.finish', true],
      ['actions.start.data[1].var-name', true],
    ]);
  });

  it('does not warn of names that are built as it plays', async () => {
    const built = (template, property) => [{ template, 'var-name': 'n', 'action-property': property }];
    expect(
      await check({
        variables: { n: 1 },
        actions: {
          start: {
            type: 'sequence-data',
            data: [
              { type: 'set-variable', 'from-var': built('seen-%', 'var-name') },
              { type: 'test-expression', expression: ['eq', '@seen-1', '@n'] },
              { type: 'action', 'from-var': built('round-%', 'id') },
            ],
          },
          'round-1': { type: 'parallel-by-tag', tag: 'last' },
          finish: { type: 'finish-activity', tags: ['last'] },
        },
        triggers: { start: { on: 'start', action: 'start' } },
      }),
    ).to.deep.equal([]);
  });

  it('gives each problem a code, a path and the likely fix', async () => {
    expect(
      await check({
        trigers: {},
        objects: {
          box: {
            type: 'rectangle',
            widht: 3,
            states: { open: {} },
            actions: { tap: { type: 'action', id: 'intro' } },
          },
          pair: { type: 'group', children: ['box', 'bxo'] },
          title: { type: 'txet' },
          blank: {},
        },
        'scene-objects': [['pair'], ['sky']],
        actions: {
          intro: {
            type: 'sequence',
            data: [
              'outro',
              { type: 'state', target: 'box', id: 'opne' },
              { type: 'emtpy' },
              { type: 'mass-state', targets: ['hat'] },
            ],
          },
        },
        triggers: { go: { on: 'strat', action: 'intor' } },
      }),
    ).to.deep.equal([
      'bad-value trigers: "trigers" is ignored. Did you mean "triggers"?',
      'missing-reference scene-objects: There is no object "sky".',
      'bad-value objects.box.widht: "widht" is ignored. Did you mean "width"?',
      'bad-value objects.box.actions.tap.on: The event is missing. Try "on": "click".',
      'missing-reference objects.pair.children[1]: There is no object "bxo". Did you mean "box"?',
      'unknown-type objects.title.type: There is no object type "txet". Did you mean "text"?',
      'unknown-type objects.blank.type: The object type is missing.',
      'missing-reference actions.intro.data[0]: There is no action "outro".',
      'missing-reference actions.intro.data[1].id: There is no state "opne". Did you mean "open"?',
      'unknown-type actions.intro.data[2].type: There is no action type "emtpy". Did you mean "empty"?',
      'missing-reference actions.intro.data[3].targets[0]: There is no object "hat".',
      'bad-value triggers.go.on: "strat" is ignored. Did you mean "start"?',
      'missing-reference triggers.go.action: There is no action "intor". Did you mean "intro"?',
    ]);
  });

  it('accepts property names, notes, filled-in keys and the keys of own actions', async () => {
    defineAction('cheer', () => undefined);
    expect(
      await check({
        objects: { box: { type: 'rectangle', borderRadius: 4, comment: 'The lid' } },
        actions: {
          own: { type: 'cheer', target: 'everyone', success: true },
          filled: {
            type: 'action',
            id: 'later',
            'from-var': [{ 'var-name': 'next', 'action-property': 'id' }],
          },
        },
      }),
    ).to.deep.equal([]);
  });

  it("accepts an editor's keys in the old format", async () => {
    const photo = { type: 'image', 'editable?': true, 'scale-x': -1, 'scene-name': 'photo', links: [] };
    expect(await validateTemplate({ objects: { photo }, skills: [] })).to.deep.equal([]);
  });

  it('looks in fragments, and names one that was not given', async () => {
    const template = { templates: ['praise'], triggers: { go: { on: 'start', action: 'clap' } } };
    expect((await check(template))[0]).to.contain('the fragment "praise", which was not given');
    expect(
      await check(template, { fragments: { praise: { actions: { clap: { type: 'empty' } } } } }),
    ).to.deep.equal([]);
  });

  it('reports a loop of groups and an unreadable file, and does not reject', async () => {
    const [loop] = await check({
      objects: { a: { type: 'group', children: ['a'] } },
      'scene-objects': [['a']],
    });
    expect(loop).to.match(/^limit .*contains itself/);
    const [broken] = await validateTemplate(new Blob(['{']));
    expect(broken).to.include({ code: 'bad-template', path: '' });
  });

  it('knows the same attributes in Node', () => {
    for (const { type, props } of BUILT_INS) {
      const inNode = new Set(`${ATTRIBUTES_BY_TYPE[type]} ${COMMON_ATTRIBUTES}`.match(/\S+/g));
      expect([...inNode], type).to.have.members([...props.values()].map((prop) => prop.attribute));
    }
  });
});
