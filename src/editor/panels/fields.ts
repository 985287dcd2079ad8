// A field for a prop, made from its definition.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { HELP } from '../../catalog/help.js';
import { WORD_PROPS } from '../../packs/adapt/dictionary.js';
import { readColor, toRgba } from '../../sdk/index.js';
import { chooseFiles, explainRefusal, readProp, type Prop } from '../../sdk/internal.js';
import { hold, propsOf, typeOf, valueOf } from '../canvas/objects.js';
import { ACCEPTED } from '../edits/files.js';
import { keyedValueOf } from '../edits/keyframes.js';
import { humanize } from '../edits/names.js';
import { tidy } from '../edits/numbers.js';
import { writeProps } from '../edits/props.js';
import { EASINGS } from '../edits/tracks.js';
import { adaptedValuesOf } from '../edits/variant.js';
import { wordsOf, writeWords } from '../edits/words.js';
import type { Session } from '../session.js';
import type { Attributes } from '../source/markup.js';
import type { Workspace } from '../workspace.js';
import { fieldOf, iconButton, showing, unwritten } from './controls.js';

const TITLES: Record<string, string | undefined> = {
  ...{
    src: 'File',
    alt: 'Description',
    fill: 'Colour',
    stroke: 'Outline',
    'stroke-width': 'Outline width',
    text: 'Words',
  },
  ...{
    'border-radius': 'Corners',
    goto: 'Next leads to',
    pass: 'Pass mark',
    audio: 'Sound',
    at: 'Starts at',
    yoyo: 'Back and forth',
  },
};
const SUGGESTED: Record<string, string[] | undefined> = {
  easing: EASINGS,
  theme: ['calm', 'playful', 'calm dark', 'playful dark'],
  'font-weight': ['normal', 'bold'],
  'font-family': ['system-ui', 'serif', 'monospace', 'cursive'],
  origin: ['center', 'center-bottom', 'left-top'],
  filters: ['glow', 'blur(4)', 'grayscale(1)'],
};

/** Gives a select its options: values, or pairs of a value and its title. */
export const renderOptions = (options: readonly (string | readonly [string, string])[]): TemplateResult[] =>
  options
    .map((option) => (typeof option === 'string' ? [option, humanize(option)] : option))
    .map(
      ([value, title]) => html`
        <option value=${value}>${title}</option>
      `,
    );

export function renderSelect(
  title: string,
  value: string,
  options: Parameters<typeof renderOptions>[0],
  choose: (value: string) => unknown,
): TemplateResult {
  return html`
    <label class="field wide">
      <span>${title}</span>
      <select ${showing(value)} @change=${(event: Event) => choose(fieldOf(event).value)}>
        ${renderOptions(options)}
      </select>
    </label>
  `;
}

export function renderCheckbox(
  title: string,
  isOn: boolean,
  change: (isOn: boolean) => unknown,
  help?: string,
): TemplateResult {
  return html`
    <label class="check" title=${help ?? nothing}>
      <input
        type="checkbox"
        .checked=${live(isOn)}
        @change=${(event: Event) => change(fieldOf(event).checked)}
      />
      ${title}
    </label>
  `;
}

export const write = (session: Session, elements: Element[], values: Attributes): void =>
  writeProps(session, new Map(elements.map((element) => [element, values])));

/** As it is written for the screen and the time that show. */
function writtenValueOf(session: Session, element: Element, name: string): string {
  const value =
    keyedValueOf(session, element, name) ??
    adaptedValuesOf(session, element)[name] ??
    session.tagOf(element).attributes.get(name)?.value;
  return typeof value === 'object' ? JSON.stringify(value) : String((value as string | undefined) ?? '');
}

export function renderWords(
  session: Session,
  element: Element,
  name: string,
  title: string,
  isLong = false,
): TemplateResult {
  const { text, isMarkup } = wordsOf(session, element, name);
  const change = (event: Event): void => {
    show(event);
    writeWords(session, element, name, { text: fieldOf(event).value, isMarkup });
  };
  // The canvas shows the words while they are typed.
  const show = (event: Event): void => {
    hold(element, 'typing', event.type === 'input' && !isMarkup ? { [name]: fieldOf(event).value } : {});
    session.update();
  };
  return isLong
    ? html`
        <textarea
          rows="2"
          aria-label=${title}
          ${showing(text)}
          @input=${show}
          @blur=${show}
          @change=${change}
        ></textarea>
      `
    : html`
        <input aria-label=${title} ${showing(text)} @input=${show} @blur=${show} @change=${change} />
      `;
}

export function chooseFile(workspace: Workspace, elements: Element[], name: string, accept: string): void {
  void chooseFiles(accept).then(([file]) =>
    workspace.attempt(async () => {
      const url = file && (await workspace.storeFile(file));
      if (url)
        write(
          workspace.session,
          elements.filter((each) => workspace.session.mirror.has(each)),
          { [name]: url },
        );
    }),
  );
}

/** Reads a decimal comma, a sum such as `100+20`, and `50` for a share of a half. */
function asMeant(typed: string, { definition }: Prop): string {
  const text = typed.trim().replace(/^(-?\d+),(\d+)$/, '$1.$2');
  const [, a, sign, b] = /^(-?[\d.]+)( [-+*/] |[-+*/])([\d.]+)$/.exec(text) ?? [];
  if (sign) return String(tidy({ '+': +a + +b, '-': +a - +b, '*': +a * +b }[sign.trim()] ?? +a / +b));
  return definition.type === 'fraction' && +text > 1 ? String(+text / 100) : text;
}

/** A value that the prop would refuse stays in its field, with the reason. */
function commit(session: Session, elements: Element[], prop: Prop, field: HTMLInputElement): void {
  const text = prop.type.verbatim ? field.value : asMeant(field.value, prop);
  const isRefused = text !== '' && !text.includes('var(') && readProp(prop, text) === undefined;
  field.ariaInvalid = isRefused ? 'true' : null;
  if (isRefused) unwritten.add(field);
  if (isRefused) session.say(explainRefusal(prop, text));
  else write(session, elements, { [prop.attribute]: text || undefined });
}

function hexOf(value: unknown): string {
  const color = readColor(value);
  const channels = color === undefined || !toRgba(color)[3] ? [255, 255, 255] : toRgba(color).slice(0, 3);
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

function kindOfProp({ definition: { type, values, default: initial }, type: { expects } }: Prop): string {
  if (values && !type) return 'keyword';
  if (expects.startsWith('a colour')) return 'color';
  return typeof type === 'string' ? type : type ? 'other' : typeof initial;
}

/** One field for the same prop of all those objects. */
export function renderField(
  workspace: Workspace,
  elements: Element[],
  name: string,
  prop = propsOf(elements[0]).get(name),
): unknown {
  if (!prop) return nothing;
  const [{ session }, [element], { definition }, kind] = [workspace, elements, prop, kindOfProp(prop)];
  const title =
    (kind === 'image' && typeOf(element) !== 'image' && name === 'src'
      ? 'Picture'
      : kind === 'keyword'
        ? ''
        : TITLES[name]) || humanize(name);
  const help = (definition.description || HELP[element.localName]?.[name] || HELP['']![name])?.replaceAll(
    '`',
    '',
  );
  const labelled = (control: unknown, isWide: boolean): TemplateResult => html`
    <label class="field ${isWide ? 'wide' : ''}" title=${help ?? nothing}>
      <span>${title}</span>
      <span class="row">${control}</span>
    </label>
  `;
  if (WORD_PROPS.includes(name) && kind === 'string' && elements.length === 1)
    return labelled(renderWords(session, element, name, title, name === 'text'), true);

  const [value, ...others] = new Set(elements.map((each) => writtenValueOf(session, each, name)));
  const change = (event: Event): void => commit(session, elements, prop, fieldOf(event));
  if (kind === 'boolean') {
    const isOn = session.tagOf(element).attributes.has(name) ? readProp(prop, value) : prop.default;
    return renderCheckbox(
      title,
      Boolean(isOn),
      (on) => write(session, elements, { [name]: on === Boolean(prop.default) ? undefined : on || 'false' }),
      help,
    );
  }
  if (kind === 'keyword') {
    const options = [
      ['', prop.default ? `${humanize(prop.default as string)} (usual)` : 'Not set'] as const,
      ...definition.values!,
    ];
    return labelled(
      html`
        <select ${showing((readProp(prop, value) as string | undefined) ?? '')} @change=${change}>
          ${renderOptions(options)}
        </select>
      `,
      false,
    );
  }

  const isNumber = /^(number|angle|duration|fraction)$/.test(kind);
  const isEmbedded = value.startsWith('data:');
  const usual =
    kind === 'color' && typeof definition.default === 'number'
      ? hexOf(definition.default)
      : definition.default === 'transparent'
        ? 'none'
        : definition.default;
  const placeholder = others.length
    ? 'Mixed'
    : isEmbedded
      ? `In the page, ${Math.ceil(value.length / 1365)} KB`
      : /string|number/.test(typeof usual)
        ? String(usual)
        : '';
  const step = (event: KeyboardEvent): void => {
    const [field, way] = [fieldOf(event), { ArrowUp: 1, ArrowDown: -1 }[event.key]];
    const number = way && isNumber ? readProp(prop, field.value || (valueOf(element, name) ?? 0)) : undefined;
    if (typeof number !== 'number') return;
    event.preventDefault();
    field.value = String(
      tidy(number + way! * ({ fraction: 0.01, duration: 10 }[kind] ?? 1) * (event.shiftKey ? 10 : 1)),
    );
    field.dispatchEvent(new Event('change', { bubbles: true }));
  };
  const suggested =
    name === 'goto'
      ? [...session.steps.flatMap((each) => each.getAttribute('name') ?? []), 'result']
      : (definition.values ?? SUGGESTED[name]);
  const input = html`
    <input
      aria-label=${title}
      aria-description=${help ?? nothing}
      spellcheck="false"
      placeholder=${placeholder}
      list=${suggested ? `for-${name}` : nothing}
      ${showing(others.length || isEmbedded ? '' : value)}
      @change=${change}
      @keydown=${step}
    />
    ${
      suggested
        ? html`
            <datalist id="for-${name}">
              ${suggested.map(
                (each) => html`
                  <option value=${each}></option>
                `,
              )}
            </datalist>
          `
        : nothing
    }
  `;
  if (kind === 'color')
    return labelled(
      [
        input,
        html`
          <input
            type="color"
            aria-label="Pick: ${title}"
            ${showing(hexOf(value || usual))}
            @change=${change}
          />
        `,
      ],
      false,
    );
  if (kind !== 'url' && kind !== 'image')
    return labelled(
      input,
      !isNumber && !/^(scale|width|height|pass|repeat|font-weight|at|easing|theme)$/.test(name),
    );
  const accept =
    kind === 'image'
      ? ACCEPTED.picture
      : name === 'audio' || typeOf(element) === 'audio'
        ? ACCEPTED.sound
        : '';
  const choose = iconButton(kind === 'image' ? 'image' : 'file', `Choose: ${title}`, () =>
    chooseFile(workspace, elements, name, accept),
  );
  return labelled(
    [
      input,
      choose,
      value
        ? iconButton('close', `Remove: ${title}`, () => write(session, elements, { [name]: undefined }))
        : nothing,
    ],
    true,
  );
}
