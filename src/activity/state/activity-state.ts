import type { ResumeTools, StateShape } from '../../engine/scene/resume-tools.js';
import { GRADING, type GradingState } from '../run/grading.js';
import type { Data } from '../values.js';
import { References } from './references.js';
import { checkFlows, type SavedFlows } from './saved-flows.js';
import { MEMBERS, type SavedMembers } from './saved-members.js';

/** What an activity adds to the player's saved state. */
export interface ActivityState {
  /** Whether its `render` and `start` triggers have fired. */
  hasRendered?: boolean;
  hasBegun?: boolean;
  isFinished?: boolean;
  isMusicMuted?: boolean;
  showsGuide?: boolean;
  showsSkipButton?: boolean;
  grading?: GradingState;
  handedOut?: Record<string, string[]>;
  progress?: Data;
  /** The variables that hold much lesson data, by reference. */
  variables?: Data;
  members?: SavedMembers;
  running?: SavedFlows;
}

const STATE: StateShape = {
  ...Object.fromEntries(
    ['hasRendered', 'hasBegun', 'isFinished', 'isMusicMuted', 'showsGuide', 'showsSkipButton'].map((key) => [
      `${key}?`,
      'boolean',
    ]),
  ),
  'grading?': GRADING,
  'handedOut?': { '*': ['text'] },
  'progress?': 'map',
  'variables?': 'map',
  'members?': MEMBERS,
};

/** Throws if it is damaged. Without `references`, what it names of its template is not looked at. */
export function checkActivityState(
  saved: ActivityState,
  checkShape: ResumeTools['checkShape'],
  references = new References(() => ({}), String),
): void {
  const [members, running] = references.unpack([saved.members, saved.running], () => undefined) as unknown[];
  checkShape({ ...saved, members }, STATE, 'activity');
  if (running !== undefined) checkFlows(running, checkShape, 'activity.running');
}
