import { atMost, figure, printTable, whole } from './report.mjs';

/** A cost that should not depend on the count may double, for caches and noise. */
const LIMIT = 2;

/** Runs the kit at each count, and checks that no step's cost is much higher at a larger one. */
export async function compareCounts(session, script, titles, { counts, steps }) {
  const chosen = Object.keys(titles).filter((step) => steps.includes(step));
  if (!chosen.length) return;
  const jobs = counts.map((count) => ({ subject: 'kit', count, steps: chosen }));
  const results = await session.compare(script, jobs);
  printTable(
    ['Work', ...counts.map(whole), 'Growth', 'Must be'],
    chosen.map((step) => {
      const costs = results.map((result) => result[step]);
      const cells = [titles[step], ...costs.map(figure)];
      if (costs.length < 2) return [...cells, '', ''];
      const ratio = Math.max(...costs.slice(1)) / costs[0];
      return [...cells, `${ratio.toFixed(2)}×`, atMost(titles[step], ratio, LIMIT)];
    }),
  );
}
