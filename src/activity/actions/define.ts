import type { ActionRunner } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';

/** The public `defineAction`, with the fuller context that built-in types get. */
export type DefineAction = (type: string, run: ActionRunner<Step>) => void;
