type Store = Record<symbol, unknown>;

/** One value per page, even when the kit is loaded twice: later copies get the first copy's. */
export function pageWide<T>(key: string, value: T): T {
  return ((globalThis as Store)[Symbol.for(`scene-player:${key}`)] ??= value) as T;
}
