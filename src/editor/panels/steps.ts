import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { moveTo, remove } from '../edits/arrange.js';
import { duplicate } from '../edits/clipboard.js';
import { addStep } from '../edits/insert.js';
import { titleOf } from '../edits/names.js';
import { icon } from '../icons.js';
import type { Session } from '../session.js';
import type { Workspace } from '../workspace.js';
import { fieldOf, iconButton, rove, track } from './controls.js';

export const stepTitleOf = (step: Element): string =>
  titleOf(step.hasAttribute('heading') ? step : (step.querySelector('scene-question') ?? step));

function moveStep(session: Session, step: Element, place: number): void {
  const others = session.steps.filter((each) => each !== step);
  session.edit(() => {
    moveTo(session, [step], session.lesson!, others[Math.max(0, place)]);
    session.openStep(session.selection[0] ?? step);
  });
}

function duplicateStep(session: Session): void {
  session.edit(() => {
    session.select([session.step!]);
    duplicate(session);
    session.select([]);
  });
}

/** The tools that act on the open step. */
export function renderStepTools(session: Session): TemplateResult {
  const { steps, step } = session;
  const place = steps.indexOf(step!);
  return html`
    ${iconButton('left', 'Move step earlier', () => moveStep(session, step!, place - 1), { isEnabled: place > 0 })}
    ${iconButton('right', 'Move step later', () => moveStep(session, step!, place + 1), { isEnabled: place < steps.length - 1 })}
    ${iconButton('duplicate', 'Duplicate step', () => duplicateStep(session))}
    ${iconButton('remove', 'Delete step', () => remove(session, [step!]))}
  `;
}

export function renderSteps(workspace: Workspace): TemplateResult {
  const { session, thumbnails } = workspace;
  const { steps } = session;

  function onKey(event: KeyboardEvent): void {
    if (/^(Delete|Backspace)$/.test(event.key)) remove(session, [session.step!]);
    else if (event.key === 'd' && (event.ctrlKey || event.metaKey)) duplicateStep(session);
    else return rove(event, '.step', 'ArrowLeft', 'ArrowRight')?.click();
    event.preventDefault();
    workspace.focusLater('.step[aria-current]');
  }

  function drag(down: PointerEvent, step: Element): void {
    const card = fieldOf(down);
    if (down.button || down.pointerType === 'touch') return;
    track(
      down,
      ({ x }) => (card.style.translate = `${x}px`),
      (by) => {
        card.style.translate = '';
        if (by) moveStep(session, step, steps.indexOf(step) + Math.round(by.x / card.offsetWidth));
      },
    );
  }

  function renderStep(step: Element, i: number): TemplateResult {
    const [url, isOpen] = [thumbnails.urlOf(step), step === session.step];
    return html`
      <button
        class="step"
        aria-label="Step ${i + 1}: ${stepTitleOf(step)}"
        aria-current=${isOpen ? 'step' : nothing}
        tabindex=${isOpen ? 0 : -1}
        @click=${() => session.mirror.has(step) && session.openStep(step)}
        @pointerdown=${(event: PointerEvent) => drag(event, step)}
      >
        <span class="picture">
          ${
            url
              ? html`
                  <img src=${url} alt="" draggable="false" />
                `
              : nothing
          }
        </span>
        <span class="name">
          <b>${i + 1}</b>
          ${stepTitleOf(step)}
        </span>
      </button>
    `;
  }

  const add = (): void => {
    addStep(session);
    if (!workspace.isNarrow) workspace.focusLater('.properties input');
  };
  return html`
    <div class="steps" role="group" aria-label="Steps">
      <div class="cards" @keydown=${onKey}>${repeat(steps, (step) => step, renderStep)}</div>
      <button class="add" @click=${add}>${icon('insert')}Add step</button>
    </div>
  `;
}
