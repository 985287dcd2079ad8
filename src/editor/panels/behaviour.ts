// What an object does: how it comes in, and what a click on it sets off.
import { html, nothing, type TemplateResult } from 'lit';
import { drawsNothing, isScope, wrapperOf } from '../canvas/objects.js';
import { behaviourOf, setBehaviour, type Verb } from '../edits/behaviour.js';
import { kindOf, titleOf } from '../edits/names.js';
import { ENTRANCES, entranceNameOf, entranceOf, setEntrance } from '../edits/tracks.js';
import type { Session } from '../session.js';
import { renderSelect } from './fields.js';
import { stepTitleOf } from './steps.js';

const VERBS = [
  ['', 'Nothing'],
  ['play', 'Play'],
  ['show', 'Show'],
  ['hide', 'Hide'],
  ['go', 'Go to a step'],
] as const;
const NOTHING_TO: Record<Verb, string> = {
  play: 'There is nothing to play yet. Add a sound, a video or an animation first.',
  show: 'There is nothing else to show yet.',
  hide: 'There is nothing to hide yet.',
  go: 'There is no step to go to yet. Add one first.',
};

export function renderEntrance(session: Session, elements: Element[]): TemplateResult {
  const tween = entranceOf(session, elements[0]);
  const name = entranceNameOf(tween) ?? (tween?.getAttribute('from') ? 'other' : '');
  const options = [['', 'None'] as const, ...Object.keys(ENTRANCES), ...(name === 'other' ? [name] : [])];
  return renderSelect('Entrance', name, options, (chosen) => setEntrance(session, elements, chosen));
}

/** The likeliest comes first. */
function targetsFor(session: Session, element: Element, verb: Verb): Element[] {
  if (verb === 'go') return session.steps;
  const all = [...session.player.querySelectorAll('*')].filter(
    (each) =>
      wrapperOf(each) && (each.closest('scene-step') ?? session.step ?? null) === (session.step ?? null),
  );
  if (verb === 'play')
    return all
      .filter((each) => 'play' in each && !each.matches('scene-timeline scene-tween'))
      .sort((a, b) => +isScope(a) - +isScope(b));
  const others = all.filter(
    (each) =>
      each !== element &&
      !isScope(each) &&
      !drawsNothing(each) &&
      !each.matches('scene-choice, scene-target'),
  );
  return verb === 'hide'
    ? [element, ...others]
    : others.sort((a, b) => +b.hasAttribute('hidden') - +a.hasAttribute('hidden'));
}

export function renderClick(session: Session, element: Element): TemplateResult {
  const { verb = '', target } = behaviourOf(session, element) ?? {};
  const targets =
    verb && verb !== 'other'
      ? [...new Set([...targetsFor(session, element, verb), ...(target ? [target] : [])])]
      : [];
  const titles = targets.map(
    (each, i) =>
      [
        String(i),
        verb === 'go' ? `${i + 1}. ${stepTitleOf(each)}` : `${kindOf(each)}: ${titleOf(each)}`,
      ] as const,
  );

  function chooseVerb(chosen: string): void {
    if (!chosen) return setBehaviour(session, element);
    const all = targetsFor(session, element, chosen as Verb);
    const first = all[all.indexOf(session.step!) + 1] ?? all[0];
    if (first) setBehaviour(session, element, chosen as Verb, first);
    else session.say(NOTHING_TO[chosen as Verb]);
  }

  const written = verb === 'other' ? [[verb, `Run “${element.getAttribute('action-click')}”`] as const] : [];
  const chooseTarget = (i: string): void => setBehaviour(session, element, verb as Verb, targets[Number(i)]);
  return html`
    ${renderSelect('On click', verb, [...VERBS, ...written], chooseVerb)}
    ${targets.length ? renderSelect(verb === 'go' ? 'Which step' : 'Which object', String(targets.indexOf(target!)), titles, chooseTarget) : nothing}
  `;
}
