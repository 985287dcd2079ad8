/** Fires an event on an object's element, and says whether it was left uncancelled. */
export function dispatchOnObject(element: EventTarget, event: Event, target = element): boolean {
  Object.defineProperty(event, 'sceneObject', { value: element, configurable: true });
  return target.dispatchEvent(event);
}

export function sceneEvent<Detail>(type: string, detail: Detail, cancelable = false): CustomEvent<Detail> {
  return new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true });
}

/** Events of one type as an async iterator. It listens from this call, and queues what is unread. */
export function iterateEvents(
  target: EventTarget,
  type: string,
  signal?: AbortSignal,
): AsyncIterableIterator<Event> {
  // Two stacks make a queue whose cost does not grow with its length.
  let unread: Event[] = [];
  let arriving: Event[] = [];
  const readers: ((result: IteratorResult<Event>) => void)[] = [];
  const finished = { done: true, value: undefined } as const;
  let isOpen = true;

  const receive = (event: Event): void => {
    if (readers.length) readers.shift()!({ done: false, value: event });
    else arriving.push(event);
  };
  const close = (): void => {
    isOpen = false;
    unread = arriving = [];
    target.removeEventListener(type, receive);
    signal?.removeEventListener('abort', close);
    for (const reader of readers.splice(0)) reader(finished);
  };

  target.addEventListener(type, receive);
  signal?.addEventListener('abort', close);
  if (signal?.aborted) close();

  return {
    next() {
      if (!unread.length) [unread, arriving] = [arriving.reverse(), []];
      if (unread.length) return Promise.resolve({ done: false, value: unread.pop()! });
      return isOpen ? new Promise((resolve) => readers.push(resolve)) : Promise.resolve(finished);
    },
    return() {
      close();
      return Promise.resolve(finished);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
