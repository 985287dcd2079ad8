import { shuffled } from '../marking/chance.js';
import { blanksOf } from '../marking/passage.js';
import { alternativesOf } from '../marking/typed-text.js';
import { arrange, make, set } from '../page/dom.js';
import type { FieldMaker } from './field.js';
import { passageWith } from './passage.js';
import { Mover } from './mover.js';

const wrongWords = (bank: unknown): string[] =>
  typeof bank === 'string' || Array.isArray(bank) ? alternativesOf([bank].flat().join('|')) : [];

export const bankField: FieldMaker<string[]> = (host, { text, source, seed }) => {
  const { question, say } = host;
  const { element } = question;
  const [shown, written] = [wrongWords(element.bank), wrongWords(element.getProps({ authored: true }).bank)];
  const words = [...blanksOf(text), ...shown.map((word) => [word])];
  const values = [
    ...blanksOf(source),
    ...(written.length === shown.length ? written : shown).map((word) => [word]),
  ];
  const cards = shuffled(
    values.map((spellings, i) => ({ spellings, word: words[i][0] ?? '' })),
    seed,
    ({ spellings }) => spellings[0],
  ).map(({ spellings, word }) => Object.assign(host.addCard(word, make('button'), 'chip'), { spellings }));
  const gaps = blanksOf(text).map((_, i) => {
    const name = say('blank', { number: i + 1 });
    const control = set(make('button', 'hit'), { 'aria-label': name });
    return { name, control, node: make('span', 'gap', control) };
  });
  const tray = make('div', 'tray');
  const node = make(
    'div',
    'stack',
    passageWith(
      text,
      gaps.map((gap) => gap.node),
    ),
    tray,
  );

  type Word = (typeof cards)[number];
  /** The card in each gap. Of two that are alike, the one that was put there stays. */
  let filled: (Word | undefined)[] = [];
  function cardsOf(texts: string[]): typeof filled {
    const found = texts.map((value, i) => (filled[i]?.spellings.includes(value) ? filled[i] : undefined));
    texts.forEach(
      (value, i) =>
        (found[i] ??= cards.find((card) => card.spellings.includes(value) && !found.includes(card))),
    );
    return found;
  }

  const mover = new Mover<Word, (typeof gaps)[number]>(host, {
    node,
    cards,
    places: gaps,
    placeOf: (card) => gaps[filled.indexOf(card)],
    put(card, gap) {
      const [from, to] = [filled.indexOf(card), gaps.indexOf(gap!)];
      if (from >= 0) filled[from] = filled[to];
      if (gap) filled[to] = card;
      if (from !== to) host.respond(filled.map((each) => each?.spellings[0] ?? ''));
      return gap ? say('placed', { name: card.name, place: gap.name }) : say('wentBack', { name: card.name });
    },
  });
  return {
    node,
    help: 'howToMove',
    show(texts, parts, isLocked) {
      filled = cardsOf(texts);
      gaps.forEach((gap, i) => arrange(gap.node, [gap.control, ...(filled[i] ? [filled[i].node] : [])]));
      arrange(
        tray,
        cards.flatMap((card) => (filled.includes(card) ? [] : card.node)),
      );
      for (const card of cards) {
        const index = filled.indexOf(card);
        card.show(parts?.get(index), isLocked);
        set(card.control, {
          'aria-label': index < 0 ? card.name : say('placed', { name: card.name, place: gaps[index].name }),
        });
      }
      mover.show(isLocked);
    },
    press: mover.press,
    tell: (texts) => cardsOf(texts).map((card) => card?.name ?? ''),
  };
};
