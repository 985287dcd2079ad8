import { arrange, icon, make } from '../page/dom.js';
import type { Card } from '../question/card.js';
import { gridOf, type FieldMaker } from './field.js';
import { Mover } from './mover.js';

function moved(list: Card[], card: Card, place: Card | undefined): Card[] {
  const others = list.filter((each) => each !== card);
  return others.toSpliced(list.indexOf(place ?? card), 0, card);
}

export const orderField: FieldMaker<string[]> = (host) => {
  const cards = host.question.choices.map((part) => host.addCard(part, make('button')));
  for (const { node } of cards) {
    node.classList.remove('upright');
    node.append(icon('grip', 'grip'));
  }
  const node = gridOf([], 1, 1, 'list');
  let list = cards;
  /** Cards with the same value keep their order among themselves. */
  const cardsOf = (values: string[]): Card[] => {
    const rest = [...list];
    return values.flatMap((value) =>
      rest.splice(
        rest.findIndex(({ part }) => part!.value === value),
        1,
      ),
    );
  };
  const mover = new Mover<Card, Card>(host, {
    node,
    cards,
    placeOf: (card) => card,
    put(card, place) {
      if (place && place !== card)
        host.respond((list = moved(list, card, place)).map(({ part }) => part!.value));
      return host.say('position', { name: card.name, number: list.indexOf(card) + 1, count: list.length });
    },
    // By style, since a touch ends when its element is moved.
    preview: (card, place) =>
      moved(list, card, place).forEach((each, i) => (each.node.style.order = place ? String(i) : '')),
  });
  return {
    node,
    help: 'howToOrder',
    show(values, parts, isLocked) {
      list = cardsOf(values);
      arrange(
        node,
        list.map((card) => card.node),
      );
      list.forEach((card, i) => card.show(parts?.get(i), isLocked));
      mover.show(isLocked);
    },
    press: mover.press,
    tell: (values) => cardsOf(values).map(({ name }) => name),
  };
};
