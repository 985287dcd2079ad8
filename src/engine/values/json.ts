/** JSON has no Infinity, and the props that take it read the word. */
export const toPlainJson = <T>(value: T): T =>
  JSON.parse(JSON.stringify(value, (_, inner: unknown) => (inner === Infinity ? 'infinite' : inner))) as T;

/** A copy whose `elapsed` times have lost the noise of their sums, so that two runs of one play save the same. */
export const withRoundedTimes = <T>(value: T): T =>
  (value &&
    JSON.parse(
      JSON.stringify(value, (key, inner: unknown) =>
        key === 'elapsed' && typeof inner === 'number' ? +inner.toFixed(6) : inner,
      ),
    )) as T;

/** A short mark that tells values apart. */
export function hashOf(value: unknown): string {
  const text = JSON.stringify(value) ?? '';
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return hash.toString(36);
}
