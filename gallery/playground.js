import { createInspector } from './inspector.js';
import { createMarkupField } from './markup-field.js';
import { createPreview } from './preview.js';

/** How long typing must pause before the scene follows, in ms. */
const TYPING_PAUSE = 300;

/** A scene beside its markup and its list of objects. */
export function createPlayground({ title, slug, about, markup }) {
  const card = document.importNode(document.getElementById('card').content.firstElementChild, true);
  const part = (name) => card.querySelector(`.${name}`);
  card.id = `story-${slug}`;
  Object.assign(card.querySelector('h3 a'), { href: `?story=${slug}`, textContent: title });
  Object.assign(part('open'), { href: `/editor?story=${slug}`, ariaLabel: `Open in the editor: ${title}` });
  part('about').textContent = about;

  function say(text, isFault = false) {
    part('status').textContent = text;
    part('status').classList.toggle('fault', isFault);
  }
  const preview = createPreview(part('preview'), {
    title,
    markup,
    onFault: (message) => say(message, true),
    onShown: () => inspector.refresh(),
  });
  const inspector = createInspector(part('inspector'), preview);

  let timer;
  function follow(delay) {
    part('reset').disabled = editor.text === markup;
    clearTimeout(timer);
    timer = setTimeout(() => {
      say('');
      preview.show(editor.text);
    }, delay);
  }
  const editor = createMarkupField(part('editor'), `Markup of ${title}`, () => follow(TYPING_PAUSE));
  editor.text = markup;

  part('reset').addEventListener('click', () => {
    editor.text = markup;
    part('copy').focus();
    follow(0);
  });
  part('copy').addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(editor.text);
      say('Copied.');
    } catch {
      showObjects(false);
      editor.selectAll();
      say('The browser refused to copy. The markup is selected, so copy it by hand.', true);
    }
  });

  function showObjects(isShown) {
    part('show-markup').ariaPressed = !isShown;
    part('show-objects').ariaPressed = part('editor').hidden = isShown;
    part('inspector').hidden = !isShown;
    inspector.refresh();
  }
  part('show-markup').addEventListener('click', () => showObjects(false));
  part('show-objects').addEventListener('click', () => showObjects(true));
  return card;
}
