import { isRecord } from '../../sdk/standalone.js';
import type { Answer, Outcome, Platform, Report, Visit } from './platform.js';
import { stash } from './stash.js';
import {
  Statements,
  VERBS,
  isDefinedByCmi5,
  type Launch,
  type LaunchData,
  type Statement,
} from './statements.js';

const PARAMETERS = ['endpoint', 'fetch', 'actor', 'registration', 'activityId'] as const;
const STATE_ID = 'scene-player';
/** How long a request gets, in ms. */
const PATIENCE = 10_000;

/** The document that it keeps on the platform. */
interface Kept {
  work?: string;
  /** The verbs that may be sent only once in an enrolment, and have been. */
  sent?: string[];
  /** The score of the last `failed`. */
  failedAt?: number;
}

export function findCmi5(win: Window): Platform | undefined {
  const query = new URLSearchParams(win.location.search);
  const values = PARAMETERS.map((name) => query.get(name));
  return values.every(Boolean) ? new Cmi5(values as string[]) : undefined;
}

class Cmi5 implements Platform {
  readonly connection = 'cmi5';
  /** What a page can still send as it closes is 64 KB in all. */
  readonly room = 40_000;

  readonly #endpoint: string;
  readonly #tokenUrl: string;
  readonly #actor: string;
  readonly #ids: Omit<Launch, 'actor'>;
  /** The token is given once, so a page that is loaded again needs this. */
  readonly #session: ReturnType<typeof stash<{ token: string; verbs: string[] }>>;
  #token = '';
  /** Those that this visit has used. */
  #verbs: string[] = [];
  #statements!: Statements;
  #kept: Kept = {};
  #stored = '';
  #queue: Statement[] = [];
  /** The statement that was sent and has had no answer, so that it may or may not have arrived. */
  #unanswered: Statement | undefined;
  readonly #answered = new WeakSet<Answer>();
  readonly #onSent = new WeakMap<Statement, () => unknown>();
  #isRecording = false;
  #failedAt: number | undefined;

  constructor([endpoint, tokenUrl, actor, registration, activityId]: string[]) {
    [this.#endpoint, this.#tokenUrl, this.#actor] = [endpoint.replace(/\/?$/, '/'), tokenUrl, actor];
    this.#ids = { registration, activityId };
    this.#session = stash('sessionStorage', tokenUrl);
  }

  async open(): Promise<Visit> {
    const actor = JSON.parse(this.#actor) as object;
    await this.#signIn();
    const [data, kept, preferences] = await Promise.all([
      this.#read<LaunchData>('activities/state', this.#about('LMS.LaunchData')),
      this.#read<Kept>('activities/state', this.#about(STATE_ID)),
      this.#read<{ audioPreference?: string }>('agents/profile', {
        agent: this.#actor,
        profileId: 'cmi5LearnerPreferences',
      }).catch(() => undefined),
    ]);
    if (!data) throw new Error('It has no LMS.LaunchData');
    this.#statements ??= new Statements({ ...this.#ids, actor }, data);
    this.#kept = kept ?? {};
    this.#stored = JSON.stringify(this.#kept);
    this.#isRecording = !/browse|review/i.test(data.launchMode ?? '');
    if (!this.#hasEnded) {
      this.#add('initialized', () => this.#statements.initialized());
      await this.#sendQueue();
      if (this.#isRecording) await this.#learnWhatWasSent();
    }
    return {
      work: typeof kept?.work === 'string' ? kept.work : '',
      learner: `${this.#ids.registration} ${this.#ids.activityId}`,
      masteryScore: data.masteryScore ?? undefined,
      isRecording: this.#isRecording,
      isMuted: preferences?.audioPreference ? preferences.audioPreference === 'off' : undefined,
      returnUrl: data.returnURL,
    };
  }

  async send(report: Report): Promise<Outcome> {
    // Loading the page again has ended the visit.
    if (this.#hasEnded) return 'later';
    const outcome = this.#take(report);
    // The work is stored even while a statement is refused.
    await this.#sendQueue().finally(() => this.#store());
    return outcome;
  }

  async close(report: Report): Promise<boolean> {
    if (!this.#statements || this.#hasEnded) return false;
    const outcome = this.#isRecording ? this.#take(report) : 'sent';
    this.#add('terminated', () => this.#statements.terminated(report.time));
    // All at once, since a page that is closing hears no answer.
    // One that has arrived before would have the platform refuse them all.
    const rest = this.#queue.splice(0).filter((statement) => statement !== this.#unanswered);
    const results = await Promise.allSettled([
      this.#isRecording && this.#store(),
      this.#request('POST', 'statements', {}, rest),
    ]);
    return outcome === 'sent' && !this.#unanswered && results.every(({ status }) => status === 'fulfilled');
  }

  get #hasEnded(): boolean {
    return this.#verbs.includes('terminated');
  }

  async #signIn(): Promise<void> {
    const known = this.#session.read();
    if (known && !this.#token) [this.#token, this.#verbs] = [known.token, known.verbs];
    if (this.#token) return;
    const response = await fetch(this.#tokenUrl, { method: 'POST', signal: AbortSignal.timeout(PATIENCE) });
    const body = (await response.json()) as Record<string, string | undefined>;
    if (!body['auth-token']) throw new Error(`It gave no token: ${body['error-text'] ?? response.status}`);
    this.#token = body['auth-token'];
    this.#session.write({ token: this.#token, verbs: [] });
  }

  /** A page may close between a statement and the note that it was sent. */
  async #learnWhatWasSent(): Promise<void> {
    const { registration, activityId: activity } = this.#ids;
    const ask = async (verb: string): Promise<void> => {
      const found = await this.#read<{ statements?: Statement[] }>('statements', {
        registration,
        activity,
        agent: this.#actor,
        verb: VERBS + verb,
      });
      if (found?.statements?.some((each) => each.verb.id === VERBS + verb && isDefinedByCmi5(each)))
        this.#noteSent(verb);
    };
    // A platform need not let a lesson read its statements.
    await Promise.allSettled(
      ['completed', 'passed'].filter((verb) => !this.#kept.sent?.includes(verb)).map(ask),
    );
  }

  #noteSent(verb: string): void {
    this.#kept.sent = [...new Set([...(this.#kept.sent ?? []), verb])];
  }

  /** No verb of cmi5 may come twice in a visit. */
  #add(verb: string, make: () => Statement): void {
    if (this.#verbs.includes(verb)) return;
    this.#verbs.push(verb);
    this.#queue.push(make());
    this.#session.write({ token: this.#token, verbs: this.#verbs });
  }

  #take({ work, answers, grade, time }: Report): Outcome {
    const [statements, kept] = [this.#statements, this.#kept];
    kept.work = work ?? kept.work;
    for (const answer of answers.filter((each) => !this.#answered.has(each))) {
      const statement = statements.answered(answer);
      this.#answered.add(answer);
      this.#onSent.set(statement, () => answers.splice(answers.indexOf(answer), 1));
      this.#queue.push(statement);
    }
    if (!grade) return 'sent';
    if (!kept.sent?.includes('completed')) this.#add('completed', () => statements.completed(time));
    if (kept.sent?.includes('passed') || this.#verbs.includes('passed')) return 'sent';
    // A visit may not hold both a fail and a pass.
    if (grade.isPassed && this.#verbs.includes('failed')) return 'later';
    if (!grade.isPassed) this.#failedAt ??= grade.scaled;
    if (grade.isPassed || grade.scaled !== kept.failedAt)
      this.#add(grade.isPassed ? 'passed' : 'failed', () => statements.judged(grade, time));
    return 'sent';
  }

  async #sendQueue(): Promise<void> {
    for (let statement; (statement = this.#unanswered = this.#queue[0]);) {
      const verb = statement.verb.id.slice(VERBS.length);
      try {
        await this.#request('POST', 'statements', {}, statement);
      } catch (error) {
        // 409: it arrived before, though the answer did not. An answer that is refused must not hold up the grade.
        const { status } = error as { status?: number };
        if (status) this.#unanswered = undefined;
        if (status !== 409 && !(verb === 'answered' && (status === 400 || status === 403))) throw error;
      }
      this.#queue = this.#queue.filter((each) => each !== statement);
      this.#onSent.get(statement)?.();
      if (verb === 'completed' || verb === 'passed') this.#noteSent(verb);
      if (verb === 'failed') this.#kept.failedAt = this.#failedAt;
    }
  }

  async #store(): Promise<void> {
    const text = JSON.stringify(this.#kept);
    if (text === this.#stored) return;
    await this.#request('PUT', 'activities/state', this.#about(STATE_ID), this.#kept);
    this.#stored = text;
  }

  #about(stateId: string): Record<string, string> {
    return { stateId, agent: this.#actor, ...this.#ids };
  }

  async #read<Content>(path: string, query: Record<string, string>): Promise<Content | undefined> {
    const response = await this.#request('GET', path, query);
    const content: unknown = response.status === 404 ? undefined : await response.json();
    return isRecord(content) ? (content as Content) : undefined;
  }

  async #request(
    method: string,
    path: string,
    query: Record<string, string>,
    body?: object,
  ): Promise<Response> {
    const search = Object.entries(query).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
    const text = body && JSON.stringify(body);
    const response = await fetch(this.#endpoint + path + (search.length ? `?${search.join('&')}` : ''), {
      method,
      headers: {
        Authorization: `Basic ${this.#token}`,
        'X-Experience-API-Version': '1.0.3',
        ...(body && { 'Content-Type': 'application/json' }),
      },
      body: text,
      cache: 'no-store',
      keepalive: text !== undefined && text.length < 50_000,
      signal: AbortSignal.timeout(PATIENCE),
    });
    const { ok, status } = response;
    if (ok || (method === 'GET' && status === 404)) return response;
    throw Object.assign(new Error(`It answered ${status} to ${method} ${path}`), { status });
  }
}
