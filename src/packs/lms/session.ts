import {
  messageOf,
  type ActivityScore,
  type SceneErrorCode,
  type ScenePlayerElement,
} from '../../sdk/standalone.js';
import { Notice } from './notice.js';
import type { Answer, Outcome, Platform, Report, Visit } from './platform.js';
import { stash } from './stash.js';
import { Subject, type Points } from './subject.js';
import { pack, unpack, type Work } from './work.js';

/** What was not known to be stored when it was last tried. */
interface Unsent {
  work: string;
  answers: Answer[];
}

export interface SessionHost {
  /** The share that passes, where neither the platform nor a lesson says. */
  pass(): number;
  report(code: SceneErrorCode, message: string): void;
}

/** In ms: the first and the longest wait before another try, and the least time between saves of mere progress. */
const [FIRST_RETRY, LONGEST_RETRY, SAVE_GAP] = [1000, 30_000, 1000];

/** One visit: brings the learner's work back, and keeps the platform up to date with it. */
export class Session {
  readonly ready: Promise<void>;

  readonly #platform: Platform;
  readonly #host: SessionHost;
  readonly #subject: Subject;
  readonly #notice: Notice;
  readonly #listening = new AbortController();
  readonly #began = performance.now();
  readonly #answers: Answer[] = [];
  #visit: Visit | undefined;
  #unsent: ReturnType<typeof stash<Unsent>> | undefined;
  #work: Work = {};
  /** Until the learner does something, what the platform has stays as it is. */
  #hasNews = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wait = FIRST_RETRY;
  #savedAt = -Infinity;
  #sending: 'once' | 'again' | undefined;
  #isOpening = false;
  #restoring: Promise<void> | undefined;
  #isRestoring = false;
  #hasResumed = false;

  constructor(platform: Platform, player: ScenePlayerElement, host: SessionHost) {
    [this.#platform, this.#host, this.#subject, this.#notice] = [
      platform,
      host,
      new Subject(player),
      new Notice(player),
    ];
    this.#listen();
    const opened = this.#open();
    // The scene stands still until its work is here.
    void (Reflect.get(player, Symbol.for('scene-player.stateTools')) as (wait: unknown) => Promise<unknown>)
      .call(player, opened)
      .catch(() => undefined);
    this.ready = opened.then(() => this.#restoring);
  }

  finish(points: Points = this.#subject.player.score): void {
    const { raw, max } = points;
    const scaled = max ? raw / max : 1;
    const { lesson, router } = this.#subject;
    const pass = this.#visit?.masteryScore ?? (router ? undefined : lesson?.pass) ?? this.#host.pass();
    // Another go never costs the learner a grade.
    if (!(scaled < (this.#work.grade?.scaled ?? 0)))
      this.#work.grade = { raw, max, scaled, isPassed: scaled >= pass - 1e-6 };
    this.#noteNews(true);
  }

  /** Ends the visit. */
  async close(): Promise<void> {
    if (this.#listening.signal.aborted) return;
    this.#listening.abort();
    clearTimeout(this.#timer);
    if (!this.#visit) return;
    // What has changed in the last moment has not been told yet, and the place in a sentence never is.
    this.#hasNews ||= !this.#work.state || this.#hasResumed;
    const report = this.#report();
    const closing = this.#platform.close(report);
    if (closing === true || (await closing)) this.#unsent?.write();
  }

  async exit(): Promise<void> {
    const url = this.#visit?.returnUrl;
    await this.close();
    if (url && /^https?:$/.test(new URL(url, location.href).protocol)) location.assign(url);
  }

  #listen(): void {
    const { player } = this.#subject;
    const [page, options] = [player.ownerDocument, { signal: this.#listening.signal }];
    const root = player.getRootNode();
    const isOurs = ({ target }: Event): boolean =>
      target === this.#subject.router || player.contains(target as Node);
    player.addEventListener(
      'scene-answer',
      ({ detail }) => {
        this.#answers.push(this.#subject.answerOf(detail));
        const points = this.#subject.pointsOfQuestions;
        if (points) this.finish(points);
        else this.#noteNews(true);
      },
      options,
    );
    player.addEventListener('scene-activity-finish', ({ detail }) => void this.#onFinish(detail), options);
    root.addEventListener('scene-state-change', (event) => isOurs(event) && this.#noteNews(false), options);
    for (const type of ['scene-ready', 'scene-reset', 'scene-step-change'])
      root.addEventListener(type, (event) => isOurs(event) && this.#applyMasteryScore(), {
        ...options,
        capture: true,
      });
    page.addEventListener('visibilitychange', () => page.hidden && this.#hasNews && this.#send(), options);
    page.defaultView!.addEventListener('online', () => this.#retry(), options);
    page.defaultView!.addEventListener('pagehide', () => this.#leave(), options);
  }

  #leave(): void {
    void this.close();
    // The browser may bring the page back as it was, with a visit that has ended.
    addEventListener('pageshow', () => location.reload(), { once: true });
  }

  async #open(): Promise<void> {
    this.#isOpening = true;
    try {
      const opening = this.#platform.open();
      this.#begin(opening instanceof Promise ? await opening : opening);
    } catch (error) {
      this.#host.report('asset', `The learning platform cannot be reached. ${messageOf(error)}.`);
      this.#notice.show('unreached', { retry: () => this.#retry() });
      this.#retryLater();
    } finally {
      this.#isOpening = false;
    }
  }

  #begin(visit: Visit): void {
    const { player } = this.#subject;
    this.#visit = visit;
    this.#notice.hide();
    if (visit.isMuted !== undefined) player.muted = visit.isMuted;
    if (!visit.isRecording) this.#notice.show('review');
    else this.#unsent = stash('localStorage', `${location.pathname} ${visit.learner}`);
    const unsent = this.#unsent?.read();
    const [stored, left] = [visit.work, unsent?.work ?? ''].map((text) => this.#unpack(text));
    const isLeftNewer = (left.count ?? 0) > (stored.count ?? 0);
    // The learner may have played while the platform could not be reached.
    const [found, played] = [isLeftNewer ? left : stored, this.#work];
    const grade = [found.grade, played.grade].sort((a, b) => (b?.scaled ?? -1) - (a?.scaled ?? -1))[0];
    this.#work = {
      ...found,
      grade,
      routes: played.routes ? { ...found.routes, ...played.routes } : found.routes,
    };
    if (isLeftNewer && Array.isArray(unsent!.answers)) this.#answers.unshift(...unsent!.answers);
    this.#restoring = this.#restore(this.#hasNews ? undefined : found.state).then(() => {
      this.#hasNews ||= isLeftNewer;
      this.#applyMasteryScore();
      // A grade may be owed from an earlier visit.
      this.#send();
    });
  }

  #unpack(text: string): Work {
    try {
      return unpack(text);
    } catch (error) {
      this.#host.report('bad-value', `The saved work cannot be read: ${messageOf(error)}. Starting anew.`);
      return {};
    }
  }

  async #restore(state: object | undefined): Promise<void> {
    if (!state) return;
    this.#isRestoring = true;
    try {
      if (this.#subject.router?.matches(':not(:defined)')) await customElements.whenDefined('scene-router');
      await this.#subject.saver.setState(state as never);
      this.#hasResumed = true;
    } catch (error) {
      this.#host.report('bad-value', `${messageOf(error)} Starting anew.`);
    } finally {
      this.#isRestoring = false;
    }
  }

  /** So that the result screen and the platform agree. */
  #applyMasteryScore(): void {
    const [{ lesson, router }, pass] = [this.#subject, this.#visit?.masteryScore];
    if (lesson && !router && pass !== undefined) lesson.pass = Math.max(0, Math.min(1, pass));
  }

  async #onFinish({ score, result }: { score: ActivityScore; result?: Points }): Promise<void> {
    const [subject, { raw, max }] = [this.#subject, result ?? score];
    const { route } = subject;
    if (route === undefined) return this.finish({ raw, max });
    const routes = (this.#work.routes = { ...this.#work.routes, [route]: [raw, max] });
    this.#noteNews(true);
    const wanted = await subject.routesToFinish().catch((error: unknown) => {
      this.#host.report('asset', `Could not tell whether the course is complete: ${messageOf(error)}`);
    });
    if (wanted?.every((name) => Object.hasOwn(routes, name))) this.finish(subject.sum(Object.values(routes)));
  }

  #noteNews(isUrgent: boolean): void {
    this.#hasNews = true;
    // Not at once: what has caused it may not have ended.
    if (isUrgent) queueMicrotask(() => this.#send());
    else if (this.#timer === undefined)
      this.#timer = setTimeout(() => this.#send(), Math.max(0, this.#savedAt + SAVE_GAP - performance.now()));
  }

  #report(): Report {
    const [work, { saver, location }] = [this.#work, this.#subject];
    const report = { answers: this.#answers, grade: work.grade, time: performance.now() - this.#began };
    if (!this.#hasNews || this.#isRestoring || !this.#visit!.isRecording) return report;
    Object.assign(work, { state: saver.getState(), count: (work.count ?? 0) + 1 });
    const { room } = this.#platform;
    const { text, leftOut } = pack(work, room);
    if (leftOut.length) {
      const list = leftOut.length > 6 ? [...leftOut.slice(0, 6), 'more'] : leftOut;
      this.#host.report(
        'limit',
        `The platform keeps ${room} characters, so the saved work leaves out ${list.join(', ')}.`,
      );
    }
    this.#unsent!.write({ work: text, answers: this.#answers });
    return { ...report, work: text, location };
  }

  #send(): void {
    if (!this.#visit?.isRecording || this.#listening.signal.aborted) return;
    clearTimeout(this.#timer);
    [this.#timer, this.#savedAt] = [undefined, performance.now()];
    const report = this.#report();
    if (this.#sending) return void (this.#sending = 'again');
    this.#sending = 'once';
    const end = (outcome: Outcome | undefined, error?: unknown): void => {
      const isBehind = this.#sending === 'again';
      this.#sending = undefined;
      if (this.#listening.signal.aborted) return;
      if (!outcome) this.#onFailure(error);
      else if (isBehind) this.#send();
      else this.#onSent(outcome, report);
    };
    try {
      const sending = this.#platform.send(report);
      if (sending instanceof Promise) sending.then(end, (error) => end(undefined, error));
      else end(sending);
    } catch (error) {
      end(undefined, error);
    }
  }

  #onSent(outcome: Outcome, { work, grade }: Report): void {
    const notice = this.#notice;
    const actions = grade && this.#visit!.returnUrl ? { exit: () => this.exit() } : {};
    this.#wait = FIRST_RETRY;
    if (outcome === 'later') return notice.show('later', actions);
    if (work) this.#unsent!.write();
    if (notice.shown === 'unsent' || actions.exit) notice.show('sent', actions);
  }

  #onFailure(error: unknown): void {
    if (this.#notice.shown !== 'unsent') this.#host.report('asset', `${messageOf(error)}. Trying again.`);
    this.#notice.show('unsent', { retry: () => this.#retry() });
    this.#retryLater();
  }

  #retry(): void {
    if (this.#visit) this.#send();
    else if (!this.#isOpening && !this.#listening.signal.aborted) void this.#open();
  }

  #retryLater(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#retry(), this.#wait);
    this.#wait = Math.min(LONGEST_RETRY, this.#wait * 2);
  }
}
