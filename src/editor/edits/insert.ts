// What the palette adds. Each starts as something that can be shown as it is.
import type { Box, Point } from '../../sdk/index.js';
import { boundsOf, innerMatrixOf, objectsIn, typeOf } from '../canvas/objects.js';
import type { Session } from '../session.js';
import {
  escapeText,
  insertTags,
  markupOf,
  removeTag,
  replaceTag,
  setAttributes,
  textOf,
  type Attributes,
} from '../source/markup.js';
import { movable, nudge, topObjectsIn } from './arrange.js';
import { namer } from './names.js';
import { tidy } from './numbers.js';

export interface Preset {
  title: string;
  type: string;
  /** `unit` is 1 on a stage that is 960 wide. */
  attributes(unit: number): Attributes;
  content?: string;
}

const BLUE = '#4f6df5';
const round = Math.round;

export const SHAPES: Record<string, Preset> = {
  text: {
    title: 'Text',
    type: 'text',
    attributes: (unit) => ({ 'font-size': round(36 * unit), fill: '#1c2044' }),
    content: 'Your words',
  },
  rect: {
    title: 'Rectangle',
    type: 'rect',
    attributes: (unit) => ({
      width: round(200 * unit),
      height: round(130 * unit),
      'border-radius': round(14 * unit),
      fill: BLUE,
    }),
  },
  circle: {
    title: 'Circle',
    type: 'circle',
    attributes: (unit) => ({ radius: round(70 * unit), fill: '#ff8a5c' }),
  },
  'svg-path': {
    title: 'Arrow',
    type: 'svg-path',
    attributes: (unit) => ({
      data: 'M0 20H160M136 0L160 20L136 40',
      stroke: '#1c2044',
      'stroke-width': 6,
      'line-cap': 'round',
      scale: unit === 1 ? undefined : tidy(unit),
    }),
  },
  button: {
    title: 'Button',
    type: 'button',
    attributes: (unit) => ({ 'font-size': round(26 * unit) }),
    content: 'Press me',
  },
  math: {
    title: 'Formula',
    type: 'math',
    attributes: (unit) => ({ 'font-size': round(36 * unit) }),
    content: 'a^2 + b^2 = c^2',
  },
  particles: { title: 'Particles', type: 'particles', attributes: () => ({}) },
};

type Part = [type: string, attributes: Attributes, words: string];
const choice = (words: string, attributes: Attributes = {}): Part => ['choice', attributes, words];

export const QUESTIONS: Record<string, { title: string; attributes: Attributes; content?: string | Part[] }> =
  {
    choice: {
      title: 'Multiple choice',
      attributes: { prompt: 'Which one is right?' },
      content: [choice('This one', { correct: true }), choice('That one'), choice('The other')],
    },
    text: { title: 'Type a word', attributes: { prompt: 'What colour is the sky?', answer: 'blue' } },
    number: { title: 'Type a number', attributes: { prompt: 'What is 3 + 4?', answer: '7' } },
    blanks: {
      title: 'Fill the blanks',
      attributes: { prompt: 'Fill the blanks.', bank: true },
      content: 'The [cat] sat on the [mat].',
    },
    mark: {
      title: 'Mark the words',
      attributes: { prompt: 'Mark the animals.' },
      content: 'The [dog] ran after the [cat].',
    },
    order: {
      title: 'Put in order',
      attributes: { prompt: 'Put these in order.' },
      content: ['First', 'Second', 'Third'].map((words) => choice(words)),
    },
    match: {
      title: 'Sort into groups',
      attributes: { prompt: 'Where does each belong?', shuffle: true },
      content: [
        ['target', { name: 'land' }, 'Land'],
        ['target', { name: 'sea' }, 'Sea'],
        choice('Horse', { 'goes-in': 'land' }),
        choice('Whale', { 'goes-in': 'sea' }),
      ],
    },
    pairs: {
      title: 'Memory game',
      attributes: { prompt: 'Find the pairs.' },
      content: [
        choice('Sun', { pair: 'a' }),
        choice('Day', { pair: 'a' }),
        choice('Moon', { pair: 'b' }),
        choice('Night', { pair: 'b' }),
      ],
    },
  };

export const unitOf = ({ player }: Session): number => player.width / 960;

/** Puts a new tag last in a parent, and selects it. */
export function add(
  session: Session,
  parent: Element,
  type: string,
  attributes: Attributes,
  content?: string | string[],
  before?: Element,
): Element {
  session.writeRoot();
  const { source } = session;
  const markup = markupOf(source, type, attributes, content);
  return session.patch([
    {
      ...insertTags(source, session.tagOf(parent), [markup], before && session.tagOf(before)),
      selects: true,
    },
  ])[0];
}

/** A place for something new: in a step, to the left of its words, and never just on another. */
export function freePlace(session: Session): Point {
  const { width, height } = session.player;
  const centres = topObjectsIn(session.scope)
    .map(boundsOf)
    .map((box) => [box.x + box.width / 2, box.y + box.height / 2]);
  const place = session.step ? { x: 0.25 * width, y: 0.43 * height } : { x: width / 2, y: height / 2 };
  while (centres.some(([x, y]) => Math.hypot(x - place.x, y - place.y) < 4))
    [place.x, place.y] = [place.x + 24, place.y + 24];
  return place;
}

/** `at` is where its middle goes, on the stage. */
export function insertObject(
  session: Session,
  preset: Omit<Preset, 'title'>,
  at = freePlace(session),
  name = preset.type,
): void {
  session.edit(() => {
    const { scope } = session;
    const { x, y } = innerMatrixOf(scope).applyInverse(at);
    const attributes = {
      id: namer(session)(name),
      x: round(x),
      y: round(y),
      ...preset.attributes(unitOf(session)),
    };
    add(session, scope, preset.type, attributes, escapeText(preset.content ?? ''));
    const [box] = movable(session).map(boundsOf);
    if (box && !('x' in preset.attributes(1)))
      nudge(session, { x: round(at.x - box.x - box.width / 2), y: round(at.y - box.y - box.height / 2) });
  });
}

/** For a shape that is drawn with the pointer. */
export function drawObject(session: Session, type: string, area: Box): void {
  const preset = SHAPES[type];
  const outer = innerMatrixOf(session.scope);
  const scale = Math.hypot(outer.a, outer.b);
  const [width, height] = [area.width, area.height].map((side) => Math.max(1, round(side / scale)));
  const corner = outer.applyInverse(area);
  const place = { x: round(corner.x), y: round(corner.y) };
  const size =
    type === 'circle'
      ? { radius: round(Math.max(width, height) / 2) }
      : type === 'text'
        ? { ...place, width }
        : { ...place, width, height };
  const attributes = (unit: number): Attributes => ({ ...preset.attributes(unit), ...size });
  insertObject(
    session,
    { ...preset, attributes },
    { x: area.x + area.width / 2, y: area.y + area.height / 2 },
  );
}

/** After the open one. A scene that is no lesson yet becomes its first step. */
export function addStep(session: Session, attributes: Attributes = { heading: 'A new step' }): void {
  session.edit(() => {
    session.writeRoot();
    const { source, player } = session;
    if (!session.lesson) {
      const objects = objectsIn(player)
        .filter((object) => !/^(strings|variant)$/.test(typeOf(object)))
        .map((object) => session.tagOf(object));
      const first = objects.length
        ? [
            markupOf(
              source,
              'step',
              {},
              objects.map((tag) => textOf(source, tag)),
            ),
          ]
        : '';
      const lesson = markupOf(source, 'lesson', { id: namer(session)('lesson') }, first);
      const rest = objects.slice(1).map((tag) => removeTag(source, tag));
      session.patch([
        objects.length ? replaceTag(source, objects[0], [lesson]) : insertTags(source, source.root, [lesson]),
        ...rest,
      ]);
    }
    const next = session.step?.nextElementSibling ?? undefined;
    session.openStep(
      add(
        session,
        session.lesson!,
        'step',
        { name: namer(session)(`step-${session.steps.length + 1}`), ...attributes },
        '',
        next,
      ),
    );
  });
}

/** A step that has a question already keeps it to itself. */
export function insertQuestion(session: Session, ask: string): void {
  session.edit(() => {
    if (session.step?.querySelector('scene-question')) addStep(session, {});
    const { step, source } = session;
    if (step?.getAttribute('heading') === 'A new step')
      session.patch(setAttributes(source, session.tagOf(step), { heading: undefined }));
    const { attributes, content = '' } = QUESTIONS[ask];
    const inside =
      typeof content === 'string'
        ? content
        : content.map(([type, own, words]) => markupOf(source, type, own, words));
    add(
      session,
      step ?? session.scope,
      'question',
      { id: namer(session)('question'), ask: ask === 'choice' ? undefined : ask, ...attributes },
      inside,
    );
  });
}

export const STARTERS = {
  lesson: `<scene-player width="960" height="540" label="My lesson">
  <scene-lesson id="lesson">
    <scene-step name="step-1" heading="My lesson"></scene-step>
  </scene-lesson>
</scene-player>
`,
  animation: `<scene-player width="960" height="540" background="#fff5dc" label="My animation">
  <scene-timeline controls autoplay>
    <scene-text id="title" x="80" y="70" font-size="64" font-weight="bold" fill="#1c2044">My animation</scene-text>
    <scene-tween target="title" at="0s" duration="0.7s" from="opacity: 0; y: +=60" easing="ease-out"></scene-tween>
  </scene-timeline>
</scene-player>
`,
  scene: `<scene-player width="960" height="540" background="white" label="My scene"></scene-player>
`,
};
