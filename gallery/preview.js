import { create } from './dom.js';

const FRAME_HEAD = `<!doctype html>${document.querySelector('script[type=importmap]').outerHTML}
  <script>frameElement.onStart(window)</script>
  <script type="module" src="/gallery/kit.js"></script>
  <style>
    body { display: flow-root; margin: 0; font: 16px/1.5 system-ui, sans-serif; color: #232a54 }
    scene-player { width: 100% }
  </style>`;

/**
 * Shows markup. An edit with a script gets a frame of its own, because a script's tags and
 * listeners cannot be taken back. The old scene stays until the new one is drawn.
 */
export function createPreview(holder, { title, markup, onFault, onShown }) {
  const outline = create('div', { className: 'outline', hidden: true });
  // Only a page that is being parsed lets a player wait for the script that defines a tag.
  let shown = markup.includes('defineComponent') ? inFrame(markup) : inPage(markup);
  let coming;
  holder.append(shown, outline);
  const hearFaults = (target) =>
    target.addEventListener('scene-error', ({ detail }) => onFault(detail.message));
  hearFaults(holder);

  const contentOf = (view) => view.contentDocument?.body ?? view;
  const playersIn = (view) => [...contentOf(view).querySelectorAll('scene-player')];

  function inPage(source) {
    const view = create('div');
    view.append(document.createRange().createContextualFragment(source));
    return view;
  }

  function inFrame(source) {
    const frame = create('iframe', { title, srcdoc: `${FRAME_HEAD}<body>${source}` });
    frame.onStart = (win) => {
      hearFaults(win);
      win.addEventListener('error', ({ message }) => onFault(message));
    };
    frame.addEventListener('load', () => {
      const { body } = frame.contentDocument;
      new frame.contentWindow.ResizeObserver(() => (frame.height = body.offsetHeight)).observe(body);
    });
    return frame;
  }

  return {
    outline,
    players: () => playersIn(shown),

    /** Where a point of the scene's own window is, from the holder's corner. */
    toHolder(x, y) {
      const corner = shown.contentDocument ? { x: 0, y: 0 } : holder.getBoundingClientRect();
      return { x: x - corner.x, y: y - corner.y };
    },

    async show(source) {
      coming?.remove();
      const hasScript = /<script(?![^>]*json)/i.test(source);
      const view = (coming = hasScript ? inFrame(source) : inPage(source));
      view.className = 'coming';
      outline.before(view);
      if (hasScript) await new Promise((resolve) => view.addEventListener('load', resolve));
      await Promise.allSettled(playersIn(view).map((player) => player.ready));
      if (view !== coming) return;
      shown.remove();
      [shown, coming] = [view, undefined];
      view.className = '';
      onShown();
    },
  };
}
