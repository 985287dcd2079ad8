import { shuffled } from '../marking/chance.js';
import { arrange, make, set } from '../page/dom.js';
import { evenColumns, gridOf, type FieldMaker } from './field.js';
import { Mover } from './mover.js';

export const matchField: FieldMaker<Record<string, string>> = (host, { seed, options }) => {
  const { question, say } = host;
  const { choices } = question;
  const targets = question.targets.map((part) => {
    const card = host.addCard(part, make('button'), 'target');
    return Object.assign(card, { value: part.value, held: card.node.appendChild(make('span', 'held')) });
  });
  const cards = (question.element.shuffle ? shuffled(choices, seed, ({ value }) => value) : choices).map(
    (part) => Object.assign(host.addCard(part, make('button'), 'chip'), { value: part.value }),
  );
  const count = targets.filter(({ isPlaced }) => !isPlaced).length;
  const [grid, tray] = [gridOf(targets, evenColumns(count, 4), Math.min(2, count || 1)), make('div', 'tray')];
  const node = make('div', 'stack', grid, tray);
  if (!count) grid.style.display = 'contents';
  const places = (): Map<string, string> =>
    new Map(Object.entries(question.response as Record<string, string>));
  type Target = (typeof targets)[number];

  /** A label on a picture has room for one, unless more belong there. */
  const capacityOf = ({ part, isPlaced, value }: Target): number =>
    part!.element.capacity ??
    (isPlaced ? options.filter(({ goesIn }) => goesIn === value).length || 1 : Infinity);

  const mover = new Mover<(typeof cards)[number], Target>(host, {
    node,
    cards,
    places: targets,
    placeOf: (card) => targets.find(({ value }) => value === places().get(card.value)),
    put({ value, name }, target) {
      const next = places();
      const hasLeft = next.delete(value);
      if (target) {
        const held = [...next.keys(), value].filter(
          (each) => each === value || next.get(each) === target.value,
        );
        next.set(value, target.value);
        // The one that came first makes room.
        for (const each of held.slice(0, Math.max(0, held.length - capacityOf(target)))) next.delete(each);
      }
      if (target ?? hasLeft) host.respond(Object.fromEntries(next));
      return target ? say('placed', { name, place: target.name }) : say('wentBack', { name });
    },
  });
  return {
    node,
    help: 'howToMove',
    show(response, parts, isLocked) {
      const now = new Map(Object.entries(response));
      const heldIn = (target?: Target): typeof cards =>
        cards.filter(({ value }) => now.get(value) === target?.value);
      for (const target of [...targets, undefined])
        arrange(
          target?.held ?? tray,
          heldIn(target).map((card) => card.node),
        );
      for (const card of cards) {
        const place = targets.find(({ value }) => value === now.get(card.value))?.name;
        card.show(parts?.get(card.value), isLocked);
        set(card.control, { 'aria-label': place ? say('placed', { name: card.name, place }) : card.name });
      }
      mover.show(isLocked);
    },
    press: mover.press,
    tell: (response) =>
      targets.flatMap(({ value, name }) => {
        const held = cards.filter((card) => response[card.value] === value).map((card) => card.name);
        return held.length ? `${name}: ${held.join(', ')}` : [];
      }),
  };
};
