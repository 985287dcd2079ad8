/** Keeps a value in the browser. A browser that will not is no fault here, since the platform has the real copy. */
export function stash<Value>(
  storage: 'localStorage' | 'sessionStorage',
  name: string,
): { read(): Value | undefined; write(value?: Value): void } {
  const key = `scene-player-lms:${name}`;
  return {
    read() {
      try {
        return (JSON.parse(window[storage].getItem(key)!) as Value | null) ?? undefined;
      } catch {
        return undefined;
      }
    },
    write(value) {
      try {
        if (value === undefined) window[storage].removeItem(key);
        else window[storage].setItem(key, JSON.stringify(value));
      } catch {
        // Full or blocked.
      }
    },
  };
}
