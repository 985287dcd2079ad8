// The statements of cmi5.
import { identifierOf, optionsOf, patternOf, typeOf } from './interactions.js';
import { durationOf, type Answer, type Grade } from './platform.js';

export const VERBS = 'http://adlnet.gov/expapi/verbs/';
const CMI5 = 'https://w3id.org/xapi/cmi5/context/';

export interface Statement {
  id: string;
  verb: { id: string; display: object };
  context?: { contextActivities?: { category?: { id: string }[] } };
  [key: string]: unknown;
}

export interface Launch {
  actor: object;
  registration: string;
  activityId: string;
}

export interface LaunchData {
  contextTemplate?: { contextActivities?: Record<string, object | object[]>; extensions?: object };
  launchMode?: string;
  masteryScore?: number;
  returnURL?: string;
}

export const isDefinedByCmi5 = ({ context }: Statement): boolean =>
  Boolean(context?.contextActivities?.category?.some(({ id }) => id === `${CMI5}categories/cmi5`));

/** `crypto.randomUUID` is missing on a platform without HTTPS. */
const newId = (): string =>
  'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) => {
    const [bits] = crypto.getRandomValues(new Uint8Array(1));
    return (place === 'x' ? bits % 16 : 8 + (bits % 4)).toString(16);
  });

export class Statements {
  readonly #launch: Launch;
  readonly #data: LaunchData;
  #last = 0;

  constructor(launch: Launch, data: LaunchData) {
    [this.#launch, this.#data] = [launch, data];
  }

  initialized(): Statement {
    return this.#defined('initialized');
  }

  terminated(time: number): Statement {
    return this.#defined('terminated', { duration: durationOf(time) });
  }

  completed(time: number): Statement {
    return this.#defined('completed', { completion: true, duration: durationOf(time) }, true);
  }

  judged({ raw, max, scaled, isPassed }: Grade, time: number): Statement {
    const { masteryScore } = this.#data;
    // Its points must be whole numbers, and its rounded share on the right side of the mastery score.
    const points = max > 0 && Number.isInteger(raw) && Number.isInteger(max) && { raw, min: 0, max };
    const share = Math.floor(scaled * 1e4 + 0.01) / 1e4;
    const result = { success: isPassed, score: { scaled: share, ...points }, duration: durationOf(time) };
    const extensions = masteryScore === undefined ? {} : { [`${CMI5}extensions/masteryscore`]: masteryScore };
    return this.#defined(isPassed ? 'passed' : 'failed', result, true, extensions);
  }

  answered(answer: Answer): Statement {
    const { id, prompt, isCorrect, score, response, latency, ask, options = [], targets = [] } = answer;
    const { activityId } = this.#launch;
    const type = typeOf(answer);
    const listOf = (names: string[], ids: string[]): object[] =>
      names.map((name, i) => ({ id: ids[i], description: { und: name } }));
    const names = ask === 'pairs' ? (answer.answer as string[]) : options;
    const choices = listOf(names, optionsOf(answer, ask === 'mark' ? [...names.keys()] : names));
    const definition = {
      type: 'http://adlnet.gov/expapi/activities/cmi.interaction',
      interactionType: type,
      ...(prompt && { description: { und: prompt } }),
      ...(answer.answer !== undefined && { correctResponsesPattern: [patternOf(answer, answer.answer)] }),
      ...((type === 'choice' || type === 'sequencing') && { choices }),
      ...(type === 'matching' && { source: choices, target: listOf(targets, targets.map(identifierOf)) }),
    };
    const isOneText = typeof response === 'string';
    return {
      ...this.#statement('answered', { parent: [{ id: activityId }] }),
      object: { objectType: 'Activity', id: `${activityId}/${identifierOf(id)}`, definition },
      result: {
        success: isCorrect,
        ...(response !== undefined && { response: isOneText ? response : patternOf(answer, response) }),
        ...(score !== undefined && { score: { scaled: score } }),
        duration: durationOf(latency),
      },
    };
  }

  #defined(verb: string, result?: object, movesOn = false, extensions?: object): Statement {
    const category = ['cmi5', ...(movesOn ? ['moveon'] : [])].map((name) => ({
      id: `${CMI5}categories/${name}`,
    }));
    return { ...this.#statement(verb, { category }, extensions), ...(result && { result }) };
  }

  #statement(verb: string, added: Record<string, object[]>, extensions?: object): Statement {
    const { actor, registration, activityId } = this.#launch;
    const template = this.#data.contextTemplate ?? {};
    const contextActivities = { ...template.contextActivities };
    for (const [key, list] of Object.entries(added))
      contextActivities[key] = [contextActivities[key] ?? [], list].flat();
    // Their order is that of their times, so no two may share one.
    this.#last = Math.max(Date.now(), this.#last + 1);
    return {
      id: newId(),
      timestamp: new Date(this.#last).toISOString(),
      actor,
      verb: { id: VERBS + verb, display: { 'en-US': verb } },
      object: { objectType: 'Activity', id: activityId },
      context: {
        ...template,
        registration,
        contextActivities,
        extensions: { ...extensions, ...template.extensions },
      } as object,
    };
  }
}
