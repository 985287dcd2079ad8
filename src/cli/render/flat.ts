// Without a GPU, the 2D renderer is several times as fast as WebGL, but it cannot draw everything.
import type { Page } from '../../delivery/page/page.js';
import { dataIn, type Tag } from '../../delivery/page/tags.js';

/** The tags that both draw alike. */
export const FLAT =
  /^(player|timeline|clip|cue|camera|tween|group|rect|circle|polygon|text|image|background|(animated-)?svg-path|audio|video|particles|sprite|lottie|math|anchor|transparent)$/;

const holdsObjects = ({ children }: Tag): boolean => children.some(({ type }) => type !== 'tween');

/** The tags that a tween may act on. A selector that is not simple may match any. */
function targetsOf(tween: Tag, tags: Tag[]): Tag[] {
  const target = tween.props.target?.trim();
  if (!target) return tags.filter(({ children }) => children.includes(tween));
  const [, kind, name] = /(?:^|[\s>])([.#]?)([\w-]+)$/.exec(target) ?? [];
  if (!name || /[,\\]/.test(target)) return tags;
  if (kind === '.') return tags.filter(({ props }) => props.class?.split(/\s+/).includes(name));
  return tags.filter((tag) =>
    [tag.name, tag.props.id, `scene-${tag.type}`].some((each) => each === name || each === target),
  );
}

/** Code that may draw by other ways than tags. */
const DRAWS = /\bapp\b|pixi|define|\b(load|run|setState)\b|\bsrc\b|action|attachShadow/i;

/** Whether the markup needs no WebGL. What `code`, the page's own, does to its tags is watched frame by frame. */
export function isFlat(page: Page, code: string): boolean {
  // A film never shows what a cue holds.
  const shownIn = (tags: Tag[]): Tag[] =>
    tags.flatMap((tag) => [tag, ...(tag.type === 'cue' ? [] : shownIn(tag.children))]);
  const tags = shownIn(page.top);
  const isSimple = (tag: Tag): boolean => {
    const { type, props } = tag;
    const moved = type === 'tween' ? [props.from, props.to, props.keyframes].join() : '';
    if (
      !FLAT.test(type) ||
      props.filters ||
      /filters|\\/i.test(moved) ||
      (type !== 'tween' && dataIn(tag).length)
    )
      return false;
    if (type === 'player') return !props.src;
    // A group fades as one picture, which takes a filter.
    return (
      !(props.opacity && holdsObjects(tag)) &&
      !(/opacity/i.test(moved) && targetsOf(tag, tags).some(holdsObjects))
    );
  };
  return !DRAWS.test(code) && tags.every(isSimple);
}
