import { atMost, figure, printTable, whole } from '../harness/report.mjs';

export const seek = {
  title: 'Seeking in a timeline',
  subjects: ['kit', 'gsap'],
  counts: [5000],
  steps: { seek: 'Random seeks' },
  async run(session, { subjects, counts: [count] }) {
    const jobs = [
      ...subjects.map((subject) => ({ subject, count })),
      ...(subjects.includes('kit')
        ? [1000, 600_000].map((around) => ({ subject: 'kit', count, around }))
        : []),
    ];
    const results = await session.compare('seek', jobs);
    const find = (subject, around) =>
      results[jobs.findIndex((job) => job.subject === subject && job.around === around)];
    const row = (title, own, other, key, limit) => [
      title,
      ...[own, other].map((result) => (result ? figure(result[key]) : '')),
      own && other
        ? `${(own[key] / other[key]).toFixed(2)}×, ${atMost(title, own[key] / other[key], limit)}`
        : '',
    ];
    printTable(
      [`${whole(count)} tracks, ms`, 'Kit', 'Against', 'Ratio'],
      [
        row('A random seek, against GSAP on raw Pixi', find('kit'), find('gsap'), 'script', 1.5),
        row('The same with its 64×64 frame', find('kit'), find('gsap'), 'whole', 1.5),
        row('A seek at minute 10, against second 1', find('kit', 600_000), find('kit', 1000), 'script', 1.5),
      ],
    );
  },
};
