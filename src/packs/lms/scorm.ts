import { cut, identifierOf, patternOf, shortPatternsOf, typeOf } from './interactions.js';
import {
  durationOf,
  type Answer,
  type Grade,
  type Outcome,
  type Platform,
  type Report,
  type Visit,
} from './platform.js';

type Api = Record<string, (...args: string[]) => unknown>;
type Values = Record<string, string | number | undefined>;

/** Looks in each window above this one, and then above the one that opened any of those. */
function findApi(start: Window, name: string): Api | undefined {
  const windows = new Set<Window>([start]);
  for (const win of windows) {
    try {
      const api = (win as unknown as Record<string, Api | undefined>)[name];
      if (api && (name === 'API' ? 'LMSInitialize' : 'Initialize') in api) return api;
    } catch {
      // It is of another origin. One above it may be of ours.
    }
    for (const next of [win.parent, win.opener as Window | null]) if (next && !next.closed) windows.add(next);
  }
  return undefined;
}

export function findScorm(win: Window): Platform | undefined {
  const api = findApi(win, 'API_1484_11');
  const old = api ? undefined : findApi(win, 'API');
  return api ? new Scorm2004(api) : old && new Scorm12(old);
}

const decimal = (value: number): string => String(+value.toFixed(5));
const numberIn = (text: string): number | undefined =>
  text.trim() && Number.isFinite(+text) ? +text : undefined;

abstract class Scorm implements Platform {
  abstract readonly connection: 'scorm2004' | 'scorm12';
  abstract readonly room: number;
  protected abstract readonly calls: Record<
    'start' | 'get' | 'set' | 'commit' | 'end' | 'error' | 'reason',
    string
  >;

  readonly #api: Api;
  /** What it has taken in this visit, which need not be sent again. */
  readonly #taken = new Map<string, string>();
  #isRecording = false;

  constructor(api: Api) {
    this.#api = api;
  }

  open(): Visit {
    // A page that was loaded again finds its visit begun.
    if (!this.#succeeds('start', '') && !/^(101|103)$/.test(this.#call('error')))
      throw this.#refusal('It could not be started');
    const visit = this.begin();
    this.#isRecording = visit.isRecording;
    // Now, since without it a platform throws the work away if the page ends without a word.
    if (visit.isRecording) this.#setAll(this.opening());
    return visit;
  }

  send({ work, location, answers, grade, time }: Report): Outcome {
    // The grade first: it matters most if something after it is refused.
    const refused = this.#setAll({
      ...(grade && this.gradeValues(grade)),
      'cmi.suspend_data': work,
      ...this.visitValues(time, location),
    });
    for (let answer; (answer = answers[0]); answers.shift()) {
      const prefix = `cmi.interactions.${this.get('cmi.interactions._count') || 0}.`;
      // They are optional in SCORM 1.2, so a platform that refuses them has still stored the rest.
      const values = Object.entries(this.answerValues(answer));
      values.every(
        ([key, value]) => !value || this.#succeeds('set', prefix + key, String(value)) || key !== 'id',
      );
    }
    if (!this.#succeeds('commit', '')) throw this.#refusal('It did not store the work');
    if (refused) throw refused;
    return 'sent';
  }

  close(report: Report): boolean {
    try {
      return !this.#isRecording || Boolean(this.send(report));
    } catch {
      return false;
    } finally {
      this.#succeeds('end', '');
    }
  }

  protected abstract begin(): Visit;
  protected abstract opening(): Values;
  protected abstract visitValues(time: number, location: string | undefined): Values;
  protected abstract gradeValues(grade: Grade): Values;
  protected abstract answerValues(answer: Answer): Values;

  protected get(key: string): string {
    return this.#call('get', key);
  }

  #call(name: keyof Scorm['calls'], ...args: string[]): string {
    try {
      return String((this.#api[this.calls[name]](...args) as string | undefined) ?? '');
    } catch {
      // Its window has closed.
      return '';
    }
  }

  #succeeds(name: keyof Scorm['calls'], ...args: string[]): boolean {
    return this.#call(name, ...args) === 'true';
  }

  #refusal(what: string): Error {
    const code = this.#call('error');
    return new Error(
      `${what}: ${(code && `${this.#call('reason', code)} (${code})`) || 'it does not answer'}`,
    );
  }

  #setAll(values: Values): Error | undefined {
    let refusal: Error | undefined;
    for (const [key, value] of Object.entries(values)) {
      if (value === undefined || this.#taken.get(key) === String(value)) continue;
      if (this.#succeeds('set', key, String(value))) this.#taken.set(key, String(value));
      else refusal ??= this.#refusal(`It refused ${key}`);
    }
    return refusal;
  }
}

class Scorm2004 extends Scorm {
  readonly connection = 'scorm2004';
  readonly room = 64_000;
  protected readonly calls = {
    start: 'Initialize',
    get: 'GetValue',
    set: 'SetValue',
    commit: 'Commit',
    end: 'Terminate',
    error: 'GetLastError',
    reason: 'GetErrorString',
  };

  protected begin(): Visit {
    return {
      // Asking for what was never set counts as an error.
      work:
        this.get('cmi.entry') === 'ab-initio' &&
        !/^(incomplete|completed)$/.test(this.get('cmi.completion_status'))
          ? ''
          : this.get('cmi.suspend_data'),
      learner: this.get('cmi.learner_id'),
      masteryScore: numberIn(this.get('cmi.scaled_passing_score')),
      isRecording: !/review|browse/.test(this.get('cmi.mode')),
    };
  }

  protected opening(): Values {
    return {
      'cmi.exit': 'suspend',
      'cmi.completion_status': this.get('cmi.completion_status') === 'completed' ? undefined : 'incomplete',
    };
  }

  protected visitValues(time: number, location: string | undefined): Values {
    return { 'cmi.location': location && cut(location, 1000), 'cmi.session_time': durationOf(time) };
  }

  protected gradeValues({ raw, max, scaled, isPassed }: Grade): Values {
    return {
      ...(max > 0 && { 'cmi.score.min': 0, 'cmi.score.max': decimal(max), 'cmi.score.raw': decimal(raw) }),
      'cmi.score.scaled': decimal(scaled),
      'cmi.progress_measure': 1,
      'cmi.completion_status': 'completed',
      'cmi.success_status': isPassed ? 'passed' : 'failed',
    };
  }

  protected answerValues(answer: Answer): Values {
    const { id, prompt = '', points, isCorrect, response, at, latency } = answer;
    const type = typeOf(answer);
    const right = answer.answer === undefined ? '' : patternOf(answer, answer.answer);
    const pattern =
      type === 'numeric'
        ? `${right}[:]${right}`
        : type === 'long-fill-in'
          ? right.replaceAll('[,]', ',')
          : right;
    return {
      id: identifierOf(id),
      type,
      description: cut(prompt.replace(/^\{/, ' {'), 250),
      timestamp: `${new Date(at).toISOString().slice(0, 22)}Z`,
      weighting: points === undefined ? undefined : decimal(points),
      // A pattern may start with neither a brace, which is a setting, nor the space that would hide one.
      'correct_responses.0.pattern': /^[\s{]|\s$/.test(right) ? undefined : pattern,
      learner_response: response === undefined ? undefined : patternOf(answer, response),
      result: isCorrect ? 'correct' : 'incorrect',
      latency: durationOf(latency),
    };
  }
}

/** As `0001:02:03.45`. */
function timespanOf(milliseconds: number): string {
  const hours = String(Math.min(9999, Math.floor(milliseconds / 3.6e6))).padStart(4, '0');
  return hours + new Date(milliseconds).toISOString().slice(13, 22);
}

class Scorm12 extends Scorm {
  readonly connection = 'scorm12';
  readonly room = 4096;
  protected readonly calls = {
    start: 'LMSInitialize',
    get: 'LMSGetValue',
    set: 'LMSSetValue',
    commit: 'LMSCommit',
    end: 'LMSFinish',
    error: 'LMSGetLastError',
    reason: 'LMSGetErrorString',
  };

  protected begin(): Visit {
    const mastery = numberIn(this.get('cmi.student_data.mastery_score'));
    return {
      work: this.get('cmi.suspend_data'),
      learner: this.get('cmi.core.student_id'),
      masteryScore: mastery && mastery / 100,
      isRecording: !/review|browse/.test(this.get('cmi.core.lesson_mode')),
    };
  }

  protected opening(): Values {
    const isOver = /^(passed|failed|completed)$/.test(this.get('cmi.core.lesson_status'));
    return { 'cmi.core.exit': 'suspend', 'cmi.core.lesson_status': isOver ? undefined : 'incomplete' };
  }

  protected visitValues(time: number, location: string | undefined): Values {
    return {
      'cmi.core.lesson_location': location && cut(location, 255),
      'cmi.core.session_time': timespanOf(time),
    };
  }

  protected gradeValues({ max, scaled, isPassed }: Grade): Values {
    return {
      'cmi.core.score.min': 0,
      'cmi.core.score.max': 100,
      'cmi.core.score.raw': +(100 * scaled).toFixed(2),
      'cmi.core.lesson_status': !max ? 'completed' : isPassed ? 'passed' : 'failed',
    };
  }

  protected answerValues(answer: Answer): Values {
    const { type, response, right } = shortPatternsOf(answer);
    return {
      id: identifierOf(answer.id),
      type,
      time: new Date(answer.at).toTimeString().slice(0, 8),
      weighting: answer.points === undefined ? undefined : decimal(Math.min(100, answer.points)),
      'correct_responses.0.pattern': right,
      student_response: response,
      result: answer.isCorrect ? 'correct' : 'wrong',
      latency: timespanOf(answer.latency),
    };
  }
}
