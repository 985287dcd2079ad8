import { nextTask } from '../time/tasks.js';
import { drawViews } from './compositor.js';
import type { View } from './view.js';

const animating = new Set<View>();
let frame: number | undefined;
let soon: { views: Set<View>; drawn: Promise<void> } | undefined;

function runFrame(): void {
  frame = undefined;
  const due = [...animating];
  animating.clear();
  for (const view of due) view.tick();
  drawViews(due.filter((view) => view.needsDraw));
}

/** Asks for, or gives up, a place in the next animation frame. All players share one request. */
export function wantFrame(view: View, wanted: boolean): void {
  if (wanted) animating.add(view);
  else animating.delete(view);
  if (animating.size) frame ??= requestAnimationFrame(runFrame);
  else if (frame !== undefined) {
    cancelAnimationFrame(frame);
    frame = undefined;
  }
}

/** Draws a view in the next task if it needs it, together with the others that ask by then. */
export function drawSoon(view: View): Promise<void> {
  soon ??= {
    views: new Set(),
    drawn: nextTask().then(() => {
      const due = [...soon!.views];
      soon = undefined;
      drawViews(due.filter((each) => each.needsDraw));
    }),
  };
  soon.views.add(view);
  return soon.drawn;
}
