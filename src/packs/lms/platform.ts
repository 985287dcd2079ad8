// What the tag needs of a learning platform, whichever standard it speaks.

export type Connection = 'scorm2004' | 'scorm12' | 'cmi5' | 'none';

export interface Grade {
  raw: number;
  max: number;
  scaled: number;
  isPassed: boolean;
}

/** One checked answer. A template's answers have only the first four. */
export interface Answer {
  id: string;
  isCorrect: boolean;
  /** When it was given, and how long after the answer before, in ms. */
  at: number;
  latency: number;
  ask?: string;
  prompt?: string;
  points?: number;
  score?: number;
  response?: unknown;
  /** The right response. */
  answer?: unknown;
  options?: string[];
  targets?: string[];
}

/** What the platform does not yet have. */
export interface Report {
  /** The packed work. */
  work?: string;
  location?: string;
  answers: Answer[];
  /** Given once the learner has finished. */
  grade?: Grade;
  /** The length of this visit, in ms. */
  time: number;
}

export interface Visit {
  /** The packed work of the last visit, or `''`. */
  work: string;
  /** Tells this learner and enrolment from others in the same browser. */
  learner: string;
  masteryScore?: number;
  /** In review and browse modes, nothing is recorded. */
  isRecording: boolean;
  isMuted?: boolean;
  returnUrl?: string;
}

/** `later` means that a pass can be recorded only in another visit. */
export type Outcome = 'sent' | 'later';

export interface Platform {
  readonly connection: Connection;
  /** How many characters of work it keeps. */
  readonly room: number;
  /** SCORM answers at once, so that work is back before the first frame. */
  open(): Visit | Promise<Visit>;
  /** Throws or rejects if it was not stored. Takes the answers that it has passed on out of the report. */
  send(report: Report): Outcome | Promise<Outcome>;
  /** Sends a last report and ends the visit. The page may be closing. Gives whether it is known to be stored. */
  close(report: Report): boolean | Promise<boolean>;
}

/** As ISO 8601 writes it. */
export const durationOf = (milliseconds: number): string => `PT${+(milliseconds / 1000).toFixed(2)}S`;
