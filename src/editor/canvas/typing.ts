// Words that are edited where they are drawn.
import { toCssColor, type ColorValue, type Point } from '../../sdk/index.js';
import { remove } from '../edits/arrange.js';
import { hasContent } from '../edits/props.js';
import { promptOf, wordsOf, writeWords } from '../edits/words.js';
import type { Session } from '../session.js';
import { escapeText } from '../source/markup.js';
import type { Camera } from './camera.js';
import { boxOf, hold, matrixOf, typeOf, valueOf } from './objects.js';

export interface Place {
  element: Element;
  /** The prop that has the words. */
  name: string;
  /** The lesson's own HTML for them, if it lays them out. */
  node?: Element;
}

const STYLES = /^(b|strong|i|em|u|sub|sup|mark|span)$/;
const squeeze = (text: string): string => text.replace(/\s+/g, '');

/** Keeps only the tags that a text honours. */
function markupIn({ childNodes }: Node): string {
  const parts = [...childNodes].map((node) => {
    if (!(node instanceof HTMLElement))
      return escapeText(node.textContent!.replaceAll('\u00a0', ' ')).replaceAll('\n', '<br>');
    const [name, inside] = [node.localName, markupIn(node)];
    if (name === 'br' || name === 'div') return `<br>${inside.replace(/<br>$/, '')}`;
    const color = /(?:^|;)\s*(color:[^;"]*)/.exec(node.getAttribute('style') ?? '')?.[1];
    if (!STYLES.test(name) || (name === 'span' && !color)) return inside;
    return `<${name}${color ? ` style="${color}"` : ''}>${inside}</${name}>`;
  });
  return parts.join('');
}

const nodesIn = (root: ParentNode): Element[] =>
  [...root.querySelectorAll('*')].flatMap((node) => [
    node,
    ...(node.shadowRoot ? nodesIn(node.shadowRoot) : []),
  ]);

/** The heading, the text, the prompt or the answer that a lesson shows at a point of the page. */
export function lessonWordsAt(session: Session, { x, y }: Point): Place | undefined {
  const { step, player } = session;
  const parts = [...(step ?? player).querySelectorAll('scene-question, scene-choice, scene-target')];
  const places = [
    ...(step ? ['heading', 'text'].map((name) => ({ element: step, name })) : []),
    ...parts.map((element) => ({
      element,
      name: typeOf(element) === 'question' ? promptOf(element) : 'text',
    })),
  ];
  const byWords = new Map(
    places.reverse().map((place) => {
      const { text, isMarkup } = wordsOf(session, place.element, place.name);
      return [squeeze(isMarkup ? text.replace(/<[^>]*>/g, '') : text), place];
    }),
  );
  byWords.delete('');
  const node = nodesIn(player.shadowRoot!).findLast((each) => {
    const { left, right, top, bottom } = each.getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom && byWords.has(squeeze(each.textContent));
  });
  return node && { ...byWords.get(squeeze(node.textContent))!, node };
}

export const hasWords = (element: Element): boolean => /^(text|button|math)$/.test(typeOf(element));

function styleOverLesson(node: Element, window: Element): Partial<CSSStyleDeclaration> {
  const [box, room] = [node, window].map((each) => each.getBoundingClientRect());
  const { fontSize, fontWeight, fontFamily, lineHeight, textAlign } = getComputedStyle(node);
  const scale = box.width / ((node as HTMLElement).offsetWidth || box.width);
  return {
    ...{ fontSize, fontWeight, fontFamily, lineHeight, textAlign, whiteSpace: 'pre-wrap' },
    ...{ width: `${Math.max(160, box.width / scale + 2)}px`, minHeight: `${box.height / scale}px` },
    transform: `translate(${box.x - room.x}px, ${box.y - room.y}px) scale(${scale})`,
  };
}

function styleOverObject(element: Element, camera: Camera): Partial<CSSStyleDeclaration> {
  const { x, y, width, height } = boxOf(element);
  const { a, b, c, d, tx, ty } = matrixOf(element).prepend(camera.matrix);
  const transform = `matrix(${[a, b, c, d, tx, ty].join()}) translate(${x}px, ${y}px)`;
  const common = { transform, fontSize: `${valueOf(element, 'font-size')}px`, minWidth: `${width}px` };
  if (typeOf(element) !== 'text') return { ...common, lineHeight: `${height}px`, textAlign: 'center' };
  const [fontFamily, fontWeight, fontStyle, textAlign] = [
    'font-family',
    'font-weight',
    'font-style',
    'align',
  ].map((name) => String(valueOf<string>(element, name) ?? ''));
  const wraps = valueOf(element, 'width') && valueOf<boolean>(element, 'word-wrap');
  return {
    ...{ ...common, fontFamily, fontWeight, fontStyle, textAlign, background: 'none' },
    color: toCssColor(valueOf<ColorValue>(element, 'fill')),
    ...(wraps && { width: `${width}px`, whiteSpace: 'pre-wrap' }),
  };
}

/** Opens a field over the words. They are written when it loses the focus. */
export function typeInPlace(
  session: Session,
  camera: Camera,
  window: HTMLElement,
  { element, name, node }: Place,
): void {
  const words = wordsOf(session, element, name);
  // Tags that the field could not keep are edited as they are written.
  const isRaw =
    words.isMarkup && /<(?!\/?(b|strong|i|em|u|sub|sup|mark|br|span style)\b|\/span)/i.test(words.text);
  const isRich =
    !isRaw &&
    name === 'text' &&
    hasContent(element) &&
    !/^(math|button)$/.test(typeOf(element)) &&
    (words.isMarkup || !session.language);
  const field = Object.assign(document.createElement('div'), {
    className: 'typing',
    role: 'textbox',
    ariaLabel: 'Words',
    ariaMultiLine: 'true',
  });
  field.contentEditable = isRich ? 'true' : 'plaintext-only';
  if (isRich && words.isMarkup)
    field.innerHTML = markupIn(new DOMParser().parseFromString(words.text, 'text/html').body);
  else field.textContent = words.text;
  Object.assign(field.style, node ? styleOverLesson(node, window) : styleOverObject(element, camera));
  if (typeOf(element) === 'text') hold(element, 'typing', { opacity: 0 });

  const read = (): string =>
    isRich ? markupIn(field).replace(/(<br>|\s)+$/, '') : field.textContent.trimEnd();
  const before = read();
  field.addEventListener('keydown', (event) => {
    const isDone =
      event.key === 'Escape' ||
      (event.key === 'Enter' &&
        !event.shiftKey &&
        (typeOf(element) !== 'text' || event.ctrlKey || event.metaKey));
    if (event.isComposing || !(isDone || event.key === 'Enter')) return;
    event.preventDefault();
    event.stopPropagation();
    if (isDone) window.focus({ preventScroll: true });
    else document.execCommand('insertLineBreak');
  });
  field.addEventListener('paste', (event) => {
    event.preventDefault();
    document.execCommand('insertText', false, event.clipboardData?.getData('text/plain'));
  });
  field.addEventListener(
    'blur',
    () => {
      const text = read();
      field.remove();
      hold(element, 'typing', {});
      if (!session.mirror.has(element) || field.dataset.isDropped) return;
      if (!text && typeOf(element) === 'text' && !session.language) remove(session, [element]);
      else if (text !== before) writeWords(session, element, name, { text, isMarkup: isRich || isRaw });
      session.update();
    },
    { once: true },
  );
  window.append(field);
  field.focus({ preventScroll: true });
  getSelection()?.selectAllChildren(field);
}
