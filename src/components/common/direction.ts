import type { ComponentContext } from '../../engine/scene/context.js';

/** Object tags are not rendered and so have no computed style. Their `dir` is found by hand, and may be `auto`. */
export function directionOf({ element, getStyle }: ComponentContext): string {
  const marked = element.closest('[dir], scene-player');
  return (
    (marked?.localName !== 'scene-player' && marked?.getAttribute('dir')!.toLowerCase()) ||
    getStyle('direction')
  );
}

/** Calls back when the direction may have changed. */
export function watchDirection(context: ComponentContext, callback: () => void): void {
  const changed = (): void => {
    callback();
    context.invalidate();
  };
  const observer = new MutationObserver(changed);
  observer.observe(context.element, { attributeFilter: ['dir'] });
  context.signal.addEventListener('abort', () => observer.disconnect());
  context.onStyleChange(changed);
}
