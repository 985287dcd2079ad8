// A story with a control for each attribute of a tag. It starts from the tag's use in the other stories.
import manifest from '../../custom-elements.json';

const DECLARATIONS = manifest.modules.flatMap((module) => module.declarations);
const SCENES = Object.entries(
  import.meta.glob('../scenes/*.html', { query: '?raw', import: 'default', eager: true }),
).map(([path, innerHTML]) => ({
  path,
  content: Object.assign(document.createElement('template'), { innerHTML }).content,
}));
const STAGE = { width: 800, height: 450, background: '#eef1fb', label: 'The tag that the controls change' };

function controlOf({ type: { text }, 'x-min': min, 'x-max': max }) {
  if (text === 'boolean') return { control: 'boolean' };
  if (text === 'ColorValue') return { control: 'color' };
  if (text === 'number')
    return { control: max === 1 ? { type: 'range', min, max, step: 0.01 } : { type: 'number', min, max } };
  if (text.endsWith("'")) return { control: 'select', options: text.match(/[\w-]+/g) };
  return { control: 'text' };
}

const defaultOf = (attribute) =>
  attribute.default === 'Infinity' ? undefined : (JSON.parse(attribute.default ?? 'null') ?? undefined);

/** The value for a control, from an attribute's text. */
function argOf(attribute, text) {
  if (text === null) return defaultOf(attribute);
  if (attribute.type.text === 'boolean') return text !== 'false';
  return attribute.type.text === 'number' && !isNaN(text) ? Number(text) : text;
}

/** The use of a tag with the most attributes of its own: in the scene named after it, or else nested least. */
function exampleOf({ tagName, attributes }) {
  const own = attributes.filter((attribute) => !attribute.inheritedFrom);
  const score = (element) =>
    own.filter(({ name }) => element.hasAttribute(name)).length +
    (element.matches('scene-player > *') ? own.length : 0);
  const namesakes = SCENES.filter(({ path }) => path.includes(`/${tagName.replace('scene-', '')}`));
  const uses = (namesakes.length ? namesakes : SCENES).flatMap(({ content }) => [
    ...content.querySelectorAll(tagName),
  ]);
  return uses.sort((a, b) => score(b) - score(a))[0] ?? document.createElement(tagName);
}

/** A copy of the example in a player, with nothing else but the objects near it or named by it. */
function isolate(example) {
  const start = example.matches('scene-player * *') ? example.parentElement : example;
  let root = document.importNode(start, true);
  const element = start === example ? root : root.children[[...start.children].indexOf(example)];
  for (let outer = start; root.localName !== 'scene-player'; outer = outer?.parentElement) {
    const parent = outer?.parentElement ? document.importNode(outer.parentElement) : emptyPlayer();
    parent.append(root);
    root = parent;
  }
  const values = [...example.attributes].map(({ value }) => value);
  const named = [...example.getRootNode().querySelectorAll('[id]')].filter(
    (other) => values.includes(other.id) && !root.querySelector(`#${other.id}`) && other.id !== root.id,
  );
  root.append(...named.map((other) => document.importNode(other, true)));
  if (!root.hasAttribute('background')) root.setAttribute('background', STAGE.background);
  return { element, root };
}

function emptyPlayer() {
  const player = document.createElement('scene-player');
  for (const [name, value] of Object.entries(STAGE)) player.setAttribute(name, value);
  return player;
}

export function tagStory(tagName) {
  const declaration = DECLARATIONS.find((tag) => tag.tagName === tagName);
  // These stories have no actions to run.
  const attributes = declaration.attributes.filter(({ name }) => !name.startsWith('action-'));
  const example = exampleOf(declaration);
  const byName = (valueOf) =>
    Object.fromEntries(attributes.map((attribute) => [attribute.name, valueOf(attribute)]));
  let shown;

  return {
    parameters: { controls: { expanded: true }, docs: { description: { story: declaration.description } } },
    args: byName((attribute) => argOf(attribute, example.getAttribute(attribute.name))),
    argTypes: byName((attribute) => ({
      ...controlOf(attribute),
      description: attribute.description,
      table: {
        category: attribute.inheritedFrom ? 'Every object' : tagName,
        type: { summary: attribute.type.text },
        defaultValue: { summary: attribute.default },
      },
    })),
    // The elements stay while a control changes, as they would in a page.
    render(args) {
      if (!shown?.root.isConnected) shown = isolate(example);
      for (const attribute of attributes) {
        const value = args[attribute.name];
        if (value === undefined || value === defaultOf(attribute))
          shown.element.removeAttribute(attribute.name);
        else if (shown.element.getAttribute(attribute.name) !== String(value))
          shown.element.setAttribute(attribute.name, value);
      }
      return shown.root;
    },
  };
}
