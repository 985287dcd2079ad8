// The form for what is selected, or else for the step, the lesson and the scene.
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { HELP } from '../../catalog/help.js';
import { drawsNothing, isLaidOut, isObject, isScope, propsOf, typeOf } from '../canvas/objects.js';
import { movable } from '../edits/arrange.js';
import { kindOf, namer } from '../edits/names.js';
import { rename, writeAttributes } from '../edits/props.js';
import { adaptedValuesOf } from '../edits/variant.js';
import { icon } from '../icons.js';
import type { Session } from '../session.js';
import type { Workspace } from '../workspace.js';
import { renderClick, renderEntrance } from './behaviour.js';
import { commandButton, fieldOf, menuButton, showing } from './controls.js';
import { renderCheckbox, renderField, write } from './fields.js';
import { OF_QUESTION_FORM, renderQuestion } from './question.js';
import { renderStepTools } from './steps.js';

const PLACE = ['x', 'y', 'rotation', 'scale', 'opacity'];
const ALIGNING = [
  'alignLeft',
  'alignCentre',
  'alignRight',
  'alignTop',
  'alignMiddle',
  'alignBottom',
  'spaceAcross',
  'spaceDown',
] as const;
/** The props that show before "More", where the first few would be the wrong ones. */
const MAIN: Record<string, string[] | undefined> = {
  text: ['text', 'fill', 'font-size', 'font-weight', 'align', 'font-family', 'width'],
  image: ['src', 'alt', 'width', 'height', 'border-radius'],
  tween: ['at', 'duration', 'easing', 'repeat', 'from', 'to', 'yoyo'],
  choice: ['text', 'src', 'feedback', 'audio', 'goto'],
  player: ['label', 'width', 'height', 'background'],
  step: ['heading', 'text', 'src', 'goto'],
  lesson: ['pass', 'theme'],
  question: [],
};
const FIRST_FEW = 7;

/** Whether each "More" is open. It stays so from one object to the next. */
const unfolded = new Set<string>();

function renderMore(session: Session, key: string, content: () => unknown): TemplateResult {
  const toggle = (event: Event): void => {
    if ((event.target as HTMLDetailsElement).open) unfolded.add(key);
    else unfolded.delete(key);
    session.update();
  };
  return html`
    <details .open=${unfolded.has(key)} @toggle=${toggle}>
      <summary>More ${key} settings</summary>
      <div class="fields">${unfolded.has(key) ? content() : nothing}</div>
    </details>
  `;
}

/** The props that all of them have: those that show at once, and the rest. */
function namesOf(session: Session, elements: Element[]): [main: string[], rest: string[]] {
  const [type, all] = [
    typeOf(elements[0]),
    [...new Map(elements.map((each) => [each.localName, each])).values()].map(propsOf),
  ];
  const isLeftOut = (name: string): boolean =>
    (type === 'question' && OF_QUESTION_FORM.test(name)) ||
    (type !== 'player' && (PLACE.includes(name) || name === 'visible'));
  const shared = [...all[0].keys()].filter(
    (name) => !isLeftOut(name) && all.every((props) => props.has(name)),
  );
  const own = shared.filter((name) => type === 'player' || !HELP['']![name]);
  const isSet = (name: string): boolean =>
    !/^(name|ask)$/.test(name) && session.tagOf(elements[0]).attributes.has(name);
  const main = new Set([
    ...(MAIN[type] ?? own.slice(0, FIRST_FEW)).filter((name) => shared.includes(name)),
    ...shared.filter(isSet),
  ]);
  return [
    [...main],
    (drawsNothing(elements[0]) || isScope(elements[0]) ? own : shared).filter((name) => !main.has(name)),
  ];
}

function renderName(session: Session, element: Element): TemplateResult {
  const change = (event: Event): void => {
    const id = fieldOf(event).value.trim().replace(/\s+/g, '-');
    if (id && id !== element.id && namer(session)(id) !== id)
      session.say(`Something else is called “${id}”. Pick another name.`);
    else rename(session, element, id);
  };
  return html`
    <label class="field wide">
      <span>Name</span>
      <input spellcheck="false" ${showing(element.id)} @change=${change} />
    </label>
  `;
}

/** A tag that the editor does not know keeps all that it has, as text. */
function renderUnknown(session: Session, element: Element): TemplateResult {
  const change =
    (name: string) =>
    (event: Event): void =>
      writeAttributes(session, new Map([[element, { [name]: fieldOf(event).value }]]));
  return html`
    <div class="fields">
      <p class="hint">
        The editor does not know &lt;${element.localName}&gt;. It stays in the page, and Preview runs it.
      </p>
      ${[...session.tagOf(element).attributes].map(
        ([name, { value }]) => html`
          <label class="field wide">
            <span>${name}</span>
            <input ${showing(value)} @change=${change(name)} />
          </label>
        `,
      )}
    </div>
  `;
}

function renderObjects(workspace: Workspace, elements: Element[]): TemplateResult {
  const [{ session }, [first]] = [workspace, elements];
  const [only] = elements.length === 1 ? elements : [];
  const fields = (names: string[]): unknown[] =>
    names.map((name) => keyed(name, renderField(workspace, elements, name)));
  const [main, rest] = namesOf(session, elements);
  const isSeen = elements.every(
    (each) => !drawsNothing(each) && !/^(step|lesson|timeline)$/.test(typeOf(each)),
  );
  const isPlaced = isSeen && !elements.some(isLaidOut);
  const isHidden = session.variant
    ? (adaptedValuesOf(session, first).hidden ?? first.hasAttribute('hidden'))
    : first.hasAttribute('hidden');
  const hide = (isOn: boolean): void =>
    write(session, elements, {
      hidden: isOn || (session.variant && first.hasAttribute('hidden') ? 'false' : undefined),
    });
  const place = html`
    <h3>Place</h3>
    <div class="row aligning">
      ${movable(session).length ? ALIGNING.map((name) => commandButton(workspace, name)) : nothing}
    </div>
    <div class="fields">
      ${fields(PLACE)}${renderCheckbox('Hidden at first', isHidden !== false && isHidden !== 'false', hide)}
    </div>
    <h3>Animation and clicks</h3>
    <div class="fields">
      ${renderEntrance(session, elements)}${only ? renderClick(session, only) : nothing}
    </div>
  `;
  return html`
    <div class="heading">
      ${icon(only ? typeOf(only) : 'group')}
      <h2>${only ? kindOf(only) : `${elements.length} objects`}</h2>
      ${commandButton(workspace, 'duplicate')}${commandButton(workspace, 'remove')}${menuButton(workspace, 'object-menu', 'More commands', icon('more'))}
    </div>
    ${
      only && !isObject(only)
        ? renderUnknown(session, only)
        : html`
            ${only && typeOf(only) === 'question' ? renderQuestion(workspace, only) : nothing}
            <div class="fields">${fields(main)}${only ? renderName(session, only) : nothing}</div>
            ${isPlaced ? place : nothing}${renderMore(session, 'object', () => fields(rest))}
          `
    }
  `;
}

function renderScope(
  workspace: Workspace,
  element: Element | undefined,
  title: string,
  tools?: unknown,
): unknown {
  if (!element) return nothing;
  const fields = (names: string[]): unknown[] =>
    names.map((name) => keyed(name, renderField(workspace, [element], name)));
  const [main, rest] = namesOf(workspace.session, [element]);
  return keyed(
    element,
    html`
      <div class="heading">
        <h2>${title}</h2>
        ${tools}
      </div>
      <div class="fields">${fields(main)}</div>
      ${renderMore(workspace.session, kindOf(element).toLowerCase(), () => fields(rest))}
    `,
  );
}

export function renderProperties(workspace: Workspace): TemplateResult {
  const { session } = workspace;
  const { selection, step, steps } = session;
  const scopes = (): unknown[] => [
    renderScope(workspace, step, `Step ${steps.indexOf(step!) + 1}`, step && renderStepTools(session)),
    renderScope(workspace, session.lesson, 'Lesson'),
    renderScope(workspace, session.player, 'Scene'),
  ];
  return html`
    <div class="properties">
      ${selection.length ? keyed(selection[0], renderObjects(workspace, selection)) : scopes()}
    </div>
  `;
}
