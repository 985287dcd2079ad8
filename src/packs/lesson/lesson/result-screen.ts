import { button, icon, make, set, words } from '../page/dom.js';
import { piecesOf } from '../marking/passage.js';
import { css } from '../page/styles.js';
import { languageOf } from '../page/theme.js';
import type { Traced } from '../page/tracing.js';
import { formatNumber } from '../voice.js';
import type { Say } from '../words.js';
import type { Lesson } from './lesson.js';

export const RESULT_STYLES = css`
  .summary {
    padding-block: 4px;
    justify-content: center;
    gap: 28px;
  }
  .narrow .summary {
    flex-direction: column;
    gap: 12px;
    text-align: center;
  }
  .ring {
    display: grid;
    flex: none;
    place-items: center;
    width: 132px;
    height: 132px;
    font-size: 30px;
    font-weight: 700;
    color: var(--tone);
  }
  .ring > i {
    width: 64px;
    height: 64px;
  }
  button.card {
    min-height: 48px;
    padding-block: 4px;
    font-size: 16px;
    font-weight: 400;
  }
`;

/** Rounded down, so that a grade just under the pass mark never shows as that mark. */
const percentOf = (share: number, element: Element): string =>
  formatNumber(Math.floor(share * 100 + 1e-6) / 100, languageOf(element), { style: 'percent' });

function paintRing(pen: CanvasRenderingContext2D, width: number, share: number): void {
  const [centre, top] = [width / 2, -Math.PI / 2];
  pen.lineWidth = width / 11;
  for (const [alpha, part] of [
    [0.18, 1],
    [1, share],
  ]) {
    pen.globalAlpha = alpha;
    pen.beginPath();
    pen.arc(centre, centre, centre - pen.lineWidth / 2, top, top + part * 2 * Math.PI);
    pen.stroke();
  }
}

/** The grade, and a button for each question that leads back to it. */
export function resultScreen(lesson: Lesson, say: Say): { nodes: HTMLElement[]; summary: string } {
  const { element } = lesson;
  const { raw, max, scaled, isPassed } = lesson.result;
  const title = say(!max ? 'finished' : isPassed ? 'passed' : 'failed');
  const lines = max
    ? [say('points', { raw, max }), say('passMark', { percent: percentOf(element.pass, element) })]
    : [];
  const ring: Traced = set(
    make('div', 'ring', max ? make('span', '', percentOf(scaled, element)) : icon('right')),
    {
      'data-share': scaled,
    },
  );
  ring.ownShapes = (measure, { color }) => {
    const box = measure(ring.getBoundingClientRect());
    return [
      {
        ...box,
        kind: 'own',
        alpha: 1,
        color,
        key: scaled,
        paint: (pen) => paintRing(pen, box.width, scaled),
      },
    ];
  };
  const head = make(
    'div',
    '',
    make('h2', '', title),
    ...lines.map((line, i) => make('p', i ? 'small' : '', line)),
  );

  const rows = lesson.questions.map(({ step, question }, i) => {
    const { score, tries } = question.result;
    const { text } = question.spec;
    const passage = piecesOf(text).map((piece) =>
      piece.isBracketed && question.element.ask === 'blanks' ? '…' : piece.text,
    );
    const name = question.prompt || passage.join('') || String(i + 1);
    const [mark, verdict] =
      score === 1
        ? (['right', 'isRight'] as const)
        : score
          ? (['partly', 'isPartlyRight'] as const)
          : tries
            ? (['wrong', 'isWrong'] as const)
            : (['secret', 'isUnanswered'] as const);
    const badge = make('span', mark === 'right' || mark === 'wrong' ? mark : 'plain', icon(mark, 'badge'));
    const short = [...name].length > 90 ? `${[...name].slice(0, 88).join('')}…` : name;
    const row = button('card', () => lesson.goTo(step), badge, words('span', 'words', short));
    badge.style.flex = 'none';
    return set(row, { 'aria-label': `${name}: ${say(verdict)}` });
  });
  const list = make('div', 'grid', ...rows);
  list.style.setProperty('--wide', rows.length > 3 ? '2' : '1');
  const summary = make('div', `row summary ${isPassed ? 'right' : 'plain'}`, ring, head);
  return { nodes: [summary, ...(rows.length ? [list] : [])], summary: [title, ...lines].join(' ') };
}
