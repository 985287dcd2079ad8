// How a clip or a cue finds its timeline.
import type { ComponentContext } from '../../sdk/index.js';
import { nodeOf, timeSourceOf } from '../../sdk/internal.js';
import type { Scope } from './scope.js';
import type { Timeline } from './timeline.js';

export function timelineAround({ element }: ComponentContext): Timeline | undefined {
  const scope = timeSourceOf(nodeOf(element)!) as Scope | undefined;
  return scope?.timeline;
}

export function needTimeline(context: ComponentContext): void {
  if (!context.timeSource)
    context.whenStarted(() => context.report('bad-value', 'Put it inside a <scene-timeline>.'));
}
