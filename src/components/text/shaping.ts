// Where letters join or change places, a part of a line cannot be measured or drawn by itself.

/**
 * Lets the browser lay a line out, and gives the spans that each run of it takes, in shares of its width.
 * A run in two directions takes several. Gives nothing while the player is not laid out.
 */
export function spansOf(
  runs: { text: string }[],
  font: string,
  direction: string,
  player: Element,
): [from: number, to: number][][] | undefined {
  const line = player.ownerDocument.createElement('div');
  line.textContent = runs.map(({ text }) => text).join('');
  Object.assign(line.style, { all: 'initial', position: 'fixed', whiteSpace: 'pre', font, direction });
  player.shadowRoot!.append(line);
  const [{ x, width }, range] = [line.getBoundingClientRect(), new Range()];
  let end = 0;
  const spans = runs.map(({ text }) => {
    range.setStart(line.firstChild!, end);
    range.setEnd(line.firstChild!, (end += text.length));
    return [...range.getClientRects()]
      .filter((box) => box.width)
      .map(({ left, right }): [number, number] => [(left - x) / width, (right - x) / width]);
  });
  line.remove();
  return width ? spans : undefined;
}
