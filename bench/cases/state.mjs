import { atMost, figure, printTable, verdict, whole } from '../harness/report.mjs';

const STORIES = ['counting', 'boat'];
const [SHARE, CHARACTERS] = [0.1, 20_000];

export const state = {
  title: 'Taking a state in mid-play',
  subjects: ['kit'],
  counts: [500],
  steps: {},
  async run(session, { counts }) {
    console.log(
      'The load is that of a second player, with its files cached. The state is the first that it gives.\n',
    );
    const jobs = [...STORIES.map((story) => ({ story })), ...counts.map((count) => ({ count }))];
    const results = await session.compare(
      'state',
      jobs.map((job) => ({ subject: 'kit', ...job })),
    );
    printTable(
      ['Template', 'load(), ms', 'getState(), ms', 'Share must be', 'Characters', 'Must be'],
      results.map(({ load, save, size }, i) => {
        const name = jobs[i].story ?? `${jobs[i].count} objects and actions`;
        const cells = [figure(load), figure(save), atMost(`getState() of ${name}`, save / load, SHARE)];
        return [name, ...cells, whole(size), verdict(`The state of ${name}`, size < CHARACTERS, '< 20,000')];
      }),
    );
  },
};
