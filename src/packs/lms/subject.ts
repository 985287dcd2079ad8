// What is being taught: a lesson, some questions, a template or a router's course.
import type { ScenePlayerElement } from '../../sdk/standalone.js';
import type { Answer } from './platform.js';

export interface Points {
  raw: number;
  max: number;
}

interface Saver extends HTMLElement {
  getState(): object;
  setState(state: never): Promise<void>;
}

interface Lesson extends HTMLElement {
  pass: number;
  step?: string;
}

interface Question extends HTMLElement {
  visible: boolean;
  result?: { points: number; tries: number; score: number };
}

type Route = HTMLElement & { name: string; path: string; src: string };
type Router = Saver & { for: string; currentRoute: Route | null };

const nameOf = (route: Route): string => route.name || route.path.replace(/^\//, '');

/** Whether a template's text has anything that finishes it. A map or a menu has not. */
const canFinish = (template: string): boolean =>
  /finish-activity|"?type"?:? +"lesson"|"type":"lesson"/.test(template);

export class Subject {
  readonly player: ScenePlayerElement;
  #lastAnswerAt = Date.now();
  #finishing: Promise<string[]> | undefined;

  constructor(player: ScenePlayerElement) {
    this.player = player;
  }

  get router(): Router | undefined {
    const { player } = this;
    return [...(player.getRootNode() as ParentNode).querySelectorAll<Router>('scene-router')].find(
      (router) => {
        const id = router.getAttribute('for');
        return id ? id === player.id : player.contains(router) || router.contains(player);
      },
    );
  }

  /** What has the state. */
  get saver(): Saver {
    return this.router ?? this.player;
  }

  get lesson(): Lesson | undefined {
    return this.#find<Lesson>('scene-lesson')[0];
  }

  get route(): string | undefined {
    const route = this.router?.currentRoute;
    return route ? nameOf(route) : undefined;
  }

  get location(): string | undefined {
    return this.route ?? this.lesson?.step;
  }

  /** For questions with no lesson around them: their points, once each has been checked. */
  get pointsOfQuestions(): Points | undefined {
    const results = this.#find<Question>('scene-question').flatMap(({ result }) =>
      result?.points ? result : [],
    );
    if (this.lesson || this.router || !results.length || results.some(({ tries }) => !tries))
      return undefined;
    return this.sum(results.map(({ score, points }) => [score * points, points]));
  }

  sum(all: number[][]): Points {
    const [raw, max] = [0, 1].map((i) => +all.reduce((total, each) => total + each[i], 0).toFixed(6));
    return { raw, max };
  }

  /** The routes that a course needs finished. Their templates tell. */
  routesToFinish(): Promise<string[]> {
    const routes = [...this.router!.querySelectorAll<Route>('scene-route')];
    const read = async (route: Route): Promise<string[]> => {
      const response = await fetch(new URL(route.src, route.baseURI));
      return canFinish(await response.text()) ? [nameOf(route)] : [];
    };
    this.#finishing ??= Promise.all(routes.map(read)).then((names) => names.flat());
    this.#finishing.catch(() => (this.#finishing = undefined));
    return this.#finishing;
  }

  answerOf(detail: HTMLElementEventMap['scene-answer']['detail']): Answer {
    const [at, before] = [Date.now(), this.#lastAnswerAt];
    this.#lastAnswerAt = at;
    const own = [detail.question, detail.name].find((name) => name && typeof name === 'string') as
      string | undefined;
    const id = [this.route, own ?? `question-${detail.score.max}`].filter(Boolean).join('.');
    const common = { id, isCorrect: detail.isCorrect, at, latency: Math.max(0, at - before) };
    if (!('ask' in detail))
      return {
        ...common,
        response: [detail.option, detail.answer].find((value) => typeof value === 'string'),
      };
    const { ask, prompt, points, response, answer, options, targets } = detail as unknown as Answer;
    return {
      ...common,
      ask,
      prompt,
      points,
      response,
      answer,
      options,
      targets,
      score: (detail.result as { score?: number }).score,
    };
  }

  /** In the markup, and in the template. */
  #find<Found extends Element>(tag: string): Found[] {
    return [this.player, this.player.shadowRoot].flatMap((top) => [
      ...(top?.querySelectorAll<Found>(tag) ?? []),
    ]);
  }
}
