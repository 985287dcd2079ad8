import { figure, printTable, whole } from './report.mjs';

const SAMPLE_MICROSECONDS = 200;
const TOP = 20;

/** Adds up self time by function, for each step, over all its runs. */
export class Profiler {
  #steps;
  #totals = new Map();

  constructor(steps) {
    this.#steps = steps;
  }

  /** Gives the page the hooks that `profiled` in page/tools.js calls. */
  async attach(page, devtools, count) {
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: SAMPLE_MICROSECONDS });
    await page.exposeFunction('startProfile', async (step) => {
      if (this.#steps.includes(step)) await devtools.send('Profiler.start');
    });
    await page.exposeFunction('stopProfile', async (step) => {
      if (!this.#steps.includes(step)) return;
      this.#add(`${step} at ${whole(count)}`, (await devtools.send('Profiler.stop')).profile);
    });
  }

  #add(label, { nodes, samples, timeDeltas }) {
    const total = this.#totals.get(label) ?? { runs: 0, times: new Map() };
    this.#totals.set(label, total);
    total.runs++;
    const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
    samples.forEach((id, index) => {
      const { functionName, url, lineNumber } = frames.get(id);
      if (functionName === '(idle)') return;
      const source = url && ` ${url.split('/').pop()}:${lineNumber + 1}`;
      const name = `\`${functionName || '(anonymous)'}\`${source}`;
      // A delta is the time before its sample, so the first holds the profiler's own start.
      total.times.set(name, (total.times.get(name) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
    });
  }

  /** Prints and forgets what has been gathered. */
  print() {
    for (const [label, { runs, times }] of this.#totals) {
      const sum = [...times.values()].reduce((a, b) => a + b, 0);
      const top = [...times].sort((a, b) => b[1] - a[1]).slice(0, TOP);
      console.log(`\n### Profile of ${label}: ${figure(sum / runs)} ms a run\n`);
      printTable(
        ['Function', 'Self, ms', '%'],
        top.map(([name, time]) => [name, figure(time / runs), figure((100 * time) / sum)]),
      );
    }
    this.#totals.clear();
  }
}
