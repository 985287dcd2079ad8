import { printTable, verdict, whole } from '../harness/report.mjs';

const LIMIT = 10;

export const draws = {
  title: 'Draw calls',
  subjects: ['kit'],
  counts: [10_000],
  steps: { draw: 'One frame' },
  async run(session, { counts }) {
    console.log('WebGL draw calls in one frame of rounded rects of mixed colours and sizes, all in view.\n');
    const jobs = counts.map((count) => ({ subject: 'kit', count, rounds: 1 }));
    const results = await session.compare('draws', jobs);
    printTable(
      ['Rounded rects', 'Draw calls', 'Must be'],
      results.map(({ calls }, index) => {
        const count = whole(counts[index]);
        return [
          count,
          calls,
          verdict(`Draw calls for ${count} rects: ${calls}`, calls < LIMIT, `< ${LIMIT}`),
        ];
      }),
    );
  },
};
