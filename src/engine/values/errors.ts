/** What went wrong, as `scene-error` events and rejections give it. */
export type SceneErrorCode =
  | 'bad-value'
  | 'asset'
  | 'unknown-type'
  | 'missing-reference'
  | 'bad-template'
  | 'limit'
  | 'component'
  | 'renderer';

/** The reason of every promise that the kit rejects, aborts aside. */
export interface SceneError extends Error {
  code: SceneErrorCode;
}

export function sceneError(code: SceneErrorCode, message: string, cause?: unknown): SceneError {
  return Object.assign(new Error(message, { cause }), { name: 'SceneError', code });
}

// By name, because a second copy of the kit makes errors of its own.
export function isSceneError(error: unknown): error is SceneError {
  return error instanceof Error && error.name === 'SceneError';
}

export function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'AbortError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Marks a rejection as handled: its fault is reported anyway, so a caller need not await it. */
export function optionalToAwait<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}

/** A value as a message shows it: quoted, and cut short. */
export function quote(value: unknown): string {
  let text: string;
  try {
    text =
      typeof value === 'object'
        ? JSON.stringify(value)
        : ((value as string | undefined)?.toString() ?? 'undefined');
  } catch {
    text = '[object]';
  }
  if (text.length > 200) text = `${text.slice(0, 200)}…`;
  return typeof value === 'string' ? `"${text}"` : text;
}
