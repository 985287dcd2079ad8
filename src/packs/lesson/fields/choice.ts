import { shuffled } from '../marking/chance.js';
import { takesSeveral } from '../marking/spec.js';
import { isEnter, make, set } from '../page/dom.js';
import { evenColumns, gridOf, type FieldMaker } from './field.js';

let groups = 0;

export const choiceField: FieldMaker<string[]> = (host, spec) => {
  const { question } = host;
  const several = takesSeveral(spec);
  const name = `choices-${++groups}`;
  const { choices } = question;
  const cards = (question.element.shuffle ? shuffled(choices, spec.seed, ({ value }) => value) : choices).map(
    (part) => {
      const input = set(make('input'), { type: several ? 'checkbox' : 'radio', name });
      input.addEventListener('keydown', (event) => {
        if (isEnter(event)) void (input.checked && !several ? host.submit() : input.click());
      });
      return Object.assign(host.addCard(part, input), { input, value: part.value });
    },
  );

  const flowing = cards.filter(({ isPlaced }) => !isPlaced);
  const longest = Math.max(0, ...flowing.map((card) => card.name.length));
  const count = flowing.length;
  const hasArt = flowing.some((card) => card.hasArt);
  for (const card of hasArt ? flowing : []) card.node.classList.add('upright');
  const [wide, narrow] = hasArt
    ? [evenColumns(count, longest > 30 ? 2 : 4), count === 3 && longest < 9 ? 3 : 2]
    : [longest <= 28 && count !== 3 && count !== 1 ? 2 : 1, longest <= 9 && count > 4 ? 2 : 1];
  const node = gridOf(cards, wide, narrow, several ? 'several' : '');

  return {
    node: set(node, { role: several ? 'group' : 'radiogroup', 'aria-label': question.prompt }),
    help: several ? 'chooseAll' : undefined,
    show(values, parts, isLocked) {
      for (const card of cards) {
        card.input.checked = values.includes(card.value);
        card.node.classList.toggle('on', card.input.checked);
        card.show(parts?.get(card.value), isLocked);
        card.badge.hidden = false;
        if (card.input.checked && !parts && (several || card.isSpot))
          set(card.badge, { 'data-icon': 'right' });
      }
    },
    press(card) {
      const [values, { value }] = [question.response as string[], card.part!];
      const isOn = values.includes(value);
      const toggled = spec.options.flatMap((option) =>
        values.includes(option.value) !== (option.value === value) ? option.value : [],
      );
      if (several || !isOn) host.respond(several ? toggled : [value]);
    },
    tell: (values) => cards.flatMap((card) => (values.includes(card.value) ? card.name : [])),
  };
};
