import {
  compileProp,
  type Prop,
  type PropDefinition,
  type PropDefinitions,
} from '../../engine/props/definitions.js';
import { PropValues } from '../../engine/props/prop-values.js';
import type { Action } from '../../engine/scene/actions.js';
import type { LoadOptions, Trigger } from '../../engine/scene/template-host.js';
import type { StyleSource } from '../../engine/values/css-text.js';
import type { SceneErrorCode } from '../../engine/values/errors.js';
import { allRead, isRecord, listItems, readNumber, unwrapJson } from '../../engine/values/numbers.js';
import { keywordType, valueTypes, type ValueType } from '../../engine/values/types.js';
import { CONTROLS, USUAL_CONTROLS, type Control } from './chrome.js';
import { MESSAGES, type SceneMessages } from './messages.js';

const stageSize = {
  ...valueTypes.number,
  expects: 'a number of scene units. Try "800", and size the element with CSS',
};

const seed: ValueType<number | string> = {
  read: (input) => readNumber(input, {}) ?? (typeof input === 'string' ? input.trim() : undefined),
  expects: 'a number or a word',
};

const control = keywordType(CONTROLS);

const controls: ValueType<readonly Control[], string | boolean | readonly Control[]> = {
  read(input) {
    // As on <video>, the bare attribute asks for all.
    const isOn = input === 'none' ? false : valueTypes.boolean.read(input);
    if (isOn !== undefined) return isOn ? USUAL_CONTROLS : [];
    return allRead(listItems(input).map((item) => control.read(item) as Control | undefined));
  },
  expects: `a list of controls. Try "${CONTROLS.join(' ')}"`,
  verbatim: true,
};

const messages: ValueType<Partial<SceneMessages>> = {
  read: (input) => [unwrapJson(input)].find(isRecord),
  expects: 'a map of messages. Try {"pause": "Pausa"}',
  problems: (input) =>
    Object.keys(unwrapJson(input) as object)
      .filter((key) => !Object.hasOwn(MESSAGES, key))
      .map((key) => `There is no message "${key}". Try ${Object.keys(MESSAGES).join(', ')}.`),
};

/** A map that is given as a property, or as JSON. */
const mapOf = <Value>(): ValueType<Value> => ({
  read: (input) => [unwrapJson(input)].find((value) => typeof value === 'object') as Value | undefined,
  expects: 'a map. Give an object, or JSON',
  verbatim: true,
});

export const playerProps = {
  width: { type: stageSize, default: 1920, min: 1, description: 'Width of the stage, in scene units.' },
  height: { type: stageSize, default: 1080, min: 1, description: 'Height of the stage, in scene units.' },
  fit: {
    values: ['contain', 'cover', 'none'],
    default: 'contain',
    description:
      'How the stage fills the element. With `none`, a unit is a CSS pixel and the stage follows the box.',
  },
  background: { type: 'color', default: 'transparent', description: 'Colour of the stage.' },
  label: { type: 'string', description: 'The name that screen readers give the scene.' },
  paused: { default: false, description: 'Stops the clock. Changes still draw.' },
  seed: {
    type: seed,
    description: 'A number or a word that fixes all chance, so that each play is the same.',
  },
  persist: {
    type: 'string',
    description: "A key under which the learner's work is saved in the browser, and from which it resumes.",
  },
  essential: { default: false, description: 'Keeps all movement for a user who prefers reduced motion.' },
  captions: { default: false, description: "Shows the words of a template's speech." },
  muted: { default: false, description: 'Silences its sounds. They still take their time.' },
  'music-volume': { type: 'fraction', default: 1, description: 'Volume of the `music` channel.' },
  'voice-volume': { type: 'fraction', default: 1, description: 'Volume of the `voice` channel.' },
  'effects-volume': { type: 'fraction', default: 1, description: 'Volume of the `effects` channel.' },
  autostart: {
    type: 'boolean',
    description:
      'Starts without the Start button. Sound that the browser blocks joins in at the first gesture.',
  },
  controls: {
    type: controls,
    default: [],
    description: 'Buttons to show: any of `pause mute replay fullscreen back captions`.',
  },
  messages: { type: messages, description: "Translations of the player's own words." },
  'max-resolution': { default: 2, min: 0.1, description: 'Cap on the device pixel ratio.' },
  src: { type: 'url', description: 'The URL of a template to play.' },
  'asset-base': { type: 'url', description: "A prefix for the template's URLs that start with `/`." },
  data: {
    type: mapOf<LoadOptions['data']>(),
    description: 'Lesson data for the template: lists of items, by set.',
  },
  fragments: {
    type: mapOf<LoadOptions['fragments']>(),
    description: 'Partial templates that it may ask for, by name.',
  },
  progress: { type: mapOf<LoadOptions['progress']>(), description: 'Progress variables to start with.' },
  user: { type: mapOf<LoadOptions['user']>(), description: 'What the template may know of the user.' },
  actions: {
    type: mapOf<Record<string, Action>>(),
    description: 'Actions by name, for `action-…` attributes and `run()`.',
  },
  triggers: {
    type: mapOf<Record<string, Trigger> | Trigger[]>(),
    description: 'What starts those actions: each is `{on, action}`.',
  },
  allow: { type: 'string', description: 'With `microphone`, a template may ask to record.' },
} as const satisfies PropDefinitions;

export const PLAYER_PROPS: ReadonlyMap<string, Prop> = new Map(
  Object.entries<PropDefinition>(playerProps)
    .map(([key, definition]) => compileProp(key, definition))
    .map((prop) => [prop.name, prop]),
);

const DEFAULTS = Object.fromEntries([...PLAYER_PROPS].map(([name, prop]) => [name, prop.default]));

interface Owner {
  style(): StyleSource | undefined;
  report(code: SceneErrorCode, message: string): void;
  changed(name: string, hasNewValue: boolean): void;
}

/** The values of a player's props. What the page sets is authored: a reset leaves it alone. */
export class PlayerValues extends PropValues {
  readonly component = { props: PLAYER_PROPS };
  readonly layer = 'authored';
  readonly #owner: Owner;

  constructor(owner: Owner) {
    super(DEFAULTS);
    this.#owner = owner;
  }

  protected get style(): StyleSource | undefined {
    return this.#owner.style();
  }

  report(code: SceneErrorCode, message: string): void {
    this.#owner.report(code, message);
  }

  protected apply(prop: Prop, changed: boolean): void {
    this.#owner.changed(prop.name, changed);
  }
}
