import { atMost, figure, printTable, whole } from '../harness/report.mjs';

/** The kit must take at most this share of the released build's time. */
const SHARE = 0.25;
const VIEWS = { near: 'At its natural size', far: 'All of it in view' };

export const chart = {
  title: 'Showing a large diagram',
  subjects: ['kit', 'released', 'react-flow'],
  counts: [2000],
  steps: { show: 'From markup to the first picture, ms' },
  async run(session, { subjects, counts }) {
    console.log(
      'As many elbow links as nodes with headings, on a stage of 1200 by 700, until the page has painted.\n',
    );
    const rows = [];
    for (const count of counts)
      for (const [view, title] of Object.entries(VIEWS)) {
        const jobs = subjects.map((subject) => ({
          subject,
          count,
          view,
          viewport: { width: 1200, height: 700 },
        }));
        const times = (await session.compare('chart', jobs)).map(({ show }) => show);
        const share = times[subjects.indexOf('kit')] / times[subjects.indexOf('released')];
        rows.push([
          `${title}, ${whole(count)}, ms`,
          ...times.map(figure),
          share ? atMost(title, share, SHARE) : '',
        ]);
      }
    printTable(['Work', ...subjects, 'Of the released'], rows);
  },
};
