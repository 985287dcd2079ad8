// The JSON Schema of native templates. It is open: a page may add types, and a template may keep notes.
import { ACTIONS, ACTION_KEYS, ANY_ACTION_KEYS, BRANCH_KEYS } from './describe-actions.mjs';
import { actionTypes, common, components, isColor, player, toCssColor } from './describe-components.mjs';

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const described = (description, name) => ({ description, allOf: [ref(name)] });
const mapOf = (description, values) => ({ description, type: 'object', additionalProperties: values });
const fromList = (list, toEntry) => Object.fromEntries(list.map(toEntry));
const anyCase = (word) =>
  word.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

/** Any value may also be written as its attribute's text, or as `null` for the default. */
function valueSchema({ type, values, default: initial, min, max }) {
  if (values && type) return { examples: values };
  if (values) {
    const pattern = `^\\s*(${values.map(anyCase).join('|')})?\\s*$|var\\(`;
    return { anyOf: [{ enum: values }, { type: ['string', 'null'], pattern }] };
  }
  const kind = type ?? typeof initial;
  if (['number', 'angle', 'duration', 'fraction', 'color'].includes(kind))
    return { type: ['number', 'string', 'null'], minimum: min, maximum: max };
  if (kind === 'boolean') return { type: ['boolean', 'string', 'number', 'null'] };
  if (kind === 'string') return { type: ['string', 'number', 'boolean', 'null'] };
  return ['url', 'image'].includes(kind) ? { type: ['string', 'null'] } : {};
}

function defaultOf(prop) {
  const value = prop.default;
  if (typeof value === 'number' && isColor(prop)) return toCssColor(value);
  return value === Infinity ? undefined : (value ?? undefined);
}

/** A component may restate a common prop, which is still read in the common way. */
function propertiesOf(props, inherited = []) {
  return fromList(props, (prop) => [
    prop.attribute,
    {
      description: prop.description,
      default: defaultOf(prop),
      ...(!inherited.some(({ attribute }) => attribute === prop.attribute) && valueSchema(prop)),
    },
  ]);
}

/** Offers the built-in types, and accepts any other. */
const typeNames = (description, types) => ({
  description,
  type: 'string',
  anyOf: [...types.map(([type, meaning]) => ({ const: type, description: meaning })), { minLength: 1 }],
});

const whenType = (type, properties) => ({
  if: { required: ['type'], properties: { type: { const: type } } },
  then: { properties },
});

const object = {
  type: 'object',
  required: ['type'],
  properties: {
    type: typeNames(
      'The tag without "scene-", or a type from defineComponent().',
      components.map(({ type, description }) => [type, description]),
    ),
    hidden: { description: 'Hides it, as `visible: false` does.', type: 'boolean' },
    children: {
      description: 'The names of the objects inside it, bottom first.',
      type: 'array',
      items: { type: 'string' },
    },
    actions: mapOf('What its events start, under any names.', ref('binding')),
    states: mapOf('Named sets of props, for the "state" action.', { type: 'object' }),
    'states-aliases': mapOf('Other names for its states.', { type: 'string' }),
    transition: { description: 'A second name, by which transitions find it.', type: 'string' },
    'var-name': { description: 'A variable whose value its actions get as "var".', type: 'string' },
    ...propertiesOf(common.props),
  },
  allOf: components.map(({ type, props }) => whenType(type, propertiesOf(props, common.props))),
};

const steps = {
  description: 'The actions, by name or written out.',
  type: ['array', 'null'],
  items: ref('step'),
};

function keysOf(type) {
  return fromList(ACTIONS[type].keys, (key) => {
    if (key === 'data' && /^(sequence|parallel|workflow)/.test(type)) return [key, steps];
    if (key === 'options' && type === 'case')
      return [key, mapOf('An action for each value, and "default".', ref('step'))];
    return [key, BRANCH_KEYS[key] ? described(BRANCH_KEYS[key], 'step') : { description: ACTION_KEYS[key] }];
  });
}

const undescribed = actionTypes.filter((type) => !ACTIONS[type]);
const gone = Object.keys(ACTIONS).filter((type) => !actionTypes.includes(type));
if (undescribed.length || gone.length)
  throw new Error(`scripts/describe-actions.mjs lacks [${undescribed}], and must lose [${gone}].`);

const action = {
  type: 'object',
  properties: {
    type: typeNames(
      'A built-in type, or one from defineAction().',
      actionTypes.map((type) => [type, ACTIONS[type].description]),
    ),
    ...fromList(Object.entries(ANY_ACTION_KEYS), ([key, description]) => [key, { description }]),
  },
  allOf: actionTypes.filter((type) => ACTIONS[type].keys.length).map((type) => whenType(type, keysOf(type))),
};

const eventName = (description, names) => ({ description, type: 'string', examples: names.split(' ') });

const binding = {
  type: 'object',
  required: ['on'],
  properties: {
    on: eventName(
      'The event that starts it, without "scene-".',
      'click pointerdown pointerup pointerover pointerout input change drag-start drag-move drag-end drop collide-enter collide-leave',
    ),
    'pick-event-param': {
      description: 'The fields of the event that become params. All of them by default.',
    },
  },
  allOf: [ref('action')],
};

const trigger = {
  type: 'object',
  required: ['on', 'action'],
  properties: {
    on: eventName('When it fires.', 'start render back swipe-left swipe-right swipe-up swipe-down'),
    action: described('The action that it starts.', 'step'),
  },
};

const STAGE_KEYS = ['width', 'height', 'fit', 'background'];

export const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  $comment: 'Made by `npm run generate` from the components and the action types. Edit those, not this.',
  title: 'scene-player template',
  type: 'object',
  required: ['format'],
  properties: {
    format: { description: 'Says that keys mean what attributes mean.', const: 'scene-player/1' },
    objects: mapOf('Every object, by name. A group names its children.', ref('object')),
    'scene-objects': {
      description: 'The names of the top-level objects, in layers, bottom first.',
      type: 'array',
      items: { type: ['array', 'string'], items: { type: 'string' } },
    },
    actions: mapOf('Actions, by name.', ref('action')),
    triggers: {
      ...mapOf('What starts actions, under any names.', ref('trigger')),
      type: ['object', 'array'],
      items: ref('trigger'),
    },
    variables: { description: 'The first values of variables.', type: 'object' },
    audio: { description: 'The URLs of sounds, by name.', type: 'object' },
    views: mapOf('Sets of changes to objects, for the "show-view" action.', { type: 'object' }),
    assets: { description: 'Files to load ahead.', type: 'array' },
    templates: {
      description: 'The names of the fragments that it takes from the page.',
      type: 'array',
      items: { type: 'string' },
    },
    metadata: {
      description: 'Settings, and any notes of your own.',
      type: 'object',
      properties: {
        autostart: { description: 'Fires the start trigger without waiting for a click.', type: 'boolean' },
        stage: {
          description: "The stage. The player's own attributes overrule it.",
          type: 'object',
          properties: propertiesOf(player.props.filter(({ attribute }) => STAGE_KEYS.includes(attribute))),
        },
      },
    },
  },
  definitions: {
    object,
    action,
    step: { if: { type: 'object' }, then: ref('action'), else: { type: ['string', 'null'] } },
    binding,
    trigger,
  },
};
