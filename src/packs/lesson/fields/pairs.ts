import { shuffled } from '../marking/chance.js';
import { make, set, size } from '../page/dom.js';
import { evenColumns, gridOf, type FieldMaker } from './field.js';

/** How long two cards that are no pair stay face up, in ms. */
const LOOK = 1200;

export const pairsField: FieldMaker<string[]> = (host, { seed, options }) => {
  const { question, say } = host;
  const { clock, player } = question.context;
  const cards = shuffled(
    question.choices.map((part, index) => ({ part, index, pair: options[index].pair ?? '' })),
    seed,
    ({ pair, index }) => pair + options.slice(0, index).filter((other) => other.pair === pair).length,
  ).map(({ part, index, pair }) =>
    Object.assign(host.addCard(part, make('button'), 'upright'), { index, pair }),
  );
  const count = cards.length;
  const node = gridOf(
    cards,
    count <= 12 ? evenColumns(count, count > 8 ? 6 : 4) : 6,
    count > 9 ? 4 : count % 3 ? 2 : 3,
    'memory',
  );
  size(node, { '--height': count > 12 ? 84 : 108 });
  node.addEventListener('keydown', (event) => {
    const columns = getComputedStyle(node).gridTemplateColumns.split(' ').length;
    const along = getComputedStyle(node).direction === 'rtl' ? -1 : 1;
    const step = { ArrowLeft: -along, ArrowRight: along, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (!step) return;
    event.preventDefault();
    cards[cards.findIndex(({ control }) => control === event.target) + step]?.control.focus();
  });
  const openCards = (): typeof cards => cards.filter(({ index }) => question.progress.open?.includes(index));
  let cancelTurning: (() => void) | undefined;
  let isFirst = true;
  host.signal.addEventListener('abort', () => cancelTurning?.());

  return {
    node,
    help: 'howToPair',
    show(found, _parts, isLocked) {
      const open = openCards();
      cards.forEach((card, i) => {
        const isFound = found.includes(card.pair);
        const isFaceDown = !isFound && !open.includes(card);
        if (isFaceDown !== card.isFaceDown && !isFirst) card.flip();
        card.isFaceDown = isFaceDown;
        card.node.classList.toggle('down', isFaceDown);
        card.node.classList.toggle('on', open.includes(card));
        card.show(isFound || undefined, isLocked || isFound);
        if (isFaceDown) set(card.badge, { 'data-icon': 'secret' }).hidden = false;
        set(card.control, {
          'aria-label': isFaceDown ? say('card', { number: i + 1 }) : card.name,
          // The arrow keys still reach a pair that is found.
          tabindex: isFound ? -1 : undefined,
        });
      });
      isFirst = false;
      if (open.length > 1) cancelTurning ??= clock.after(LOOK, () => question.note({ open: undefined }));
      else cancelTurning = void cancelTurning?.();
    },
    press(pressed) {
      const [card, found] = [pressed as (typeof cards)[number], question.response as string[]];
      const [first, second] = openCards();
      if (found.includes(card.pair) || (card === first && !second)) return;
      const isPair = first?.pair === card.pair && !second;
      if (!first || second) question.note({ open: [card.index] });
      else question.note({ open: isPair ? undefined : [first.index, card.index] });
      player.announce(
        !first || second ? card.name : say(isPair ? 'pairFound' : 'noPair', { name: card.name }),
      );
      if (!isPair) return;
      host.respond([...found, card.pair]);
      first.react(true);
      if (cards.every(({ pair }) => [...found, card.pair].includes(pair))) host.submit();
    },
    tell: () => [],
  };
};
