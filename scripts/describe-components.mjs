// Reads what the built package declares, for the files that are generated from it.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readDeclarations } from './describe-types.mjs';
import { packs } from './packs.mjs';
import { ROOT } from './static-server.mjs';

/**
 * Where tags come from, as paths in `src`.
 *
 * - `components` is a folder of folders, each with a `component.ts`. Its tags are declared in
 *   `HTMLElementTagNameMap` by the `index.ts` beside it, or else by the module `types`.
 * - `elements` is a module. Each exported class with a `@tag` is described by its members and by
 *   `@attr`, `@fires`, `@slot`, `@csspart` and `@cssprop`. `props` names declared props to use for `@attr`.
 */
const SOURCES = [
  { elements: 'elements/player/player', props: ['elements/player/props', 'playerProps'] },
  { components: 'components' },
  { elements: 'editor/element', pack: 'editor' },
  ...packs.flatMap(({ name, elements }) => [
    ...elements.map((module) => ({ elements: module, pack: name })),
    { components: `packs/${name}`, types: name, pack: name },
  ]),
];

// Pixi reads this as it loads.
globalThis.navigator ??= { userAgent: '' };
// A pack's components import the SDK, which defines tags.
globalThis.HTMLElement ??= class {};
globalThis.customElements ??= { define() {}, get() {} };

const dist = (module) => import(new URL(`../dist/${module}.js`, import.meta.url));
const inSource = (module) => existsSync(join(ROOT, 'src', `${module}.ts`));
const { kebabCase, camelCase, capitalize } = await dist('engine/values/names');

const elementSources = SOURCES.filter((source) => source.elements);
const componentSources = SOURCES.filter((source) => source.components).flatMap(
  ({ components, types, pack }) =>
    readdirSync(join(ROOT, 'src', components))
      .map((name) => `${components}/${name}`)
      .filter((folder) => inSource(`${folder}/component`))
      .map((folder) => ({ folder, pack, module: inSource(`${folder}/index`) ? `${folder}/index` : types })),
);
const types = readDeclarations([
  'core',
  ...elementSources.map((source) => source.elements),
  ...componentSources.flatMap(({ folder, module }) => [`${folder}/component`, module]),
]);

const exported = (module, name) => types.exportsOf(module).find((symbol) => symbol.name === name);
const withType = ({ name, description }) => ({ name, description, type: types.eventType(name) });

/** The items of the first list, then those of the others whose names are new. */
export const byFirstName = (...lists) =>
  lists.flat().filter((item, i, all) => all.findIndex(({ name }) => name === item.name) === i);

const propsOf = (definitions, element) =>
  Object.entries(definitions).map(([key, definition]) => {
    const name = camelCase(definition.alias ?? key);
    return { ...definition, name, attribute: kebabCase(name), propertyType: types.memberType(element, name) };
  });

/** An `@attr` in the shape of a declared prop. It has a `propertyType` if the class has that property. */
function propOfDocTag({ name: attribute, type = 'string', description, default: initial }, element) {
  const name = camelCase(attribute);
  const values = type.match(/(?<=['"])[\w-]+(?=['"])/g);
  return {
    name,
    attribute,
    description,
    ...(values ? { values } : { type }),
    default: initial && ['number', 'boolean'].includes(type) ? JSON.parse(initial) : initial,
    propertyType: element.getProperty(name) && types.memberType(element, name),
  };
}

async function describeElement(symbol, { elements: module, pack, props: [propsModule, propsName] = [] }) {
  const docTags = (kind) => types.docTags(symbol, kind);
  const element = types.declaredType(symbol);
  const props = propsModule
    ? propsOf((await dist(propsModule))[propsName], element)
    : docTags('attr').map((tag) => propOfDocTag(tag, element));
  return {
    tagName: docTags('tag')[0].name,
    className: symbol.name,
    pack,
    module,
    description: types.commentOf(symbol),
    props,
    properties: types.propertiesOf(element).filter(({ name }) => !props.some((prop) => prop.name === name)),
    methods: types.methodsOf(element).filter(({ name }) => !types.isDomMember(name)),
    events: docTags('fires').map(withType),
    slots: docTags('slot'),
    cssParts: docTags('csspart'),
    cssProperties: docTags('cssprop'),
  };
}

async function describeComponent({ folder, module, pack }) {
  const definition = await dist(`${folder}/component`);
  const {
    componentType: type,
    tagName = `scene-${type}`,
    description,
    events = {},
    properties = {},
  } = definition;
  const element = types.elementType(tagName);
  const props = propsOf(definition.defaultProps, element);
  const wrapperClass = exported(`${folder}/component`, 'wrapperClass');
  const isOwn = (name, list) => !list.some((item) => item.name === name);
  return {
    type,
    pack,
    tagName,
    className: `${capitalize(camelCase(tagName))}Element`,
    module,
    description,
    props,
    properties: Object.entries(properties).map(([name, meaning]) => ({
      ...types.propertiesOf(element).find((property) => property.name === name),
      description: meaning,
    })),
    methods: (wrapperClass ? types.methodsOf(types.instanceType(wrapperClass)) : []).filter(({ name }) =>
      isOwn(name, common.methods),
    ),
    // Every prop of its own has these two. The reference says so once.
    propMethods: props
      .filter(({ name }) => isOwn(name, common.props))
      .flatMap(({ name }) => [
        { ...types.method(element, `get${capitalize(name)}`), description: `Gives \`${name}\`.` },
        { ...types.method(element, `set${capitalize(name)}`), description: `Sets \`${name}\`.` },
      ])
      .filter(({ name }) => !types.isDomMember(name)),
    events: Object.entries(events).map(([name, meaning]) => withType({ name, description: meaning })),
  };
}

const objectSymbol = exported('engine/props/element-types', 'SceneObjectElement');
const objectElement = types.declaredType(objectSymbol);

/** What every object tag has. */
export const common = {
  props: propsOf((await dist('engine/props/common-props')).commonProps, objectElement),
  methods: [
    ...types.methodsOf(types.declaredType(exported('engine/scene/wrapper', 'Wrapper'))),
    ...['getProps', 'setProps', 'events'].map((name) => types.method(objectElement, name)),
  ],
  events: types.docTags(objectSymbol, 'fires').map(withType),
};

// One at a time: TypeScript prints a union in the order in which it first met the members.
/** The tags that are classes of their own. */
export const elements = [];
for (const source of elementSources) {
  for (const symbol of types.exportsOf(source.elements))
    if (types.docTags(symbol, 'tag').length) elements.push(await describeElement(symbol, source));
}
export const player = elements.find(({ tagName }) => tagName === 'scene-player');

export const components = [];
for (const source of componentSources) components.push(await describeComponent(source));

export const { MARKUP_EVENTS: markupEvents } = await dist('activity/objects/markup-events');
export const actionTypes = [
  ...(await dist('activity/actions/index')).builtInActions(await dist('engine/scene/actions')).keys(),
].sort();

export const { toCssColor } = await dist('engine/values/color');

export const isColor = ({ type }) => type === 'color' || Boolean(type?.expects?.startsWith('a colour'));

/** A prop's default as an attribute would give it, or `undefined` if there is nothing to show. */
export function writtenDefault(prop) {
  const value = prop.default;
  if (value == null || value.length === 0) return undefined;
  if (typeof value === 'number' && isColor(prop)) return toCssColor(value);
  if (prop.type?.expects?.startsWith('a list of colours')) return value.map(toCssColor).join(' ');
  return typeof value === 'object' ? Object.values(value).join(' ') : value;
}
