import { bySubject, printAgainstPixi, whole } from '../harness/report.mjs';

const steps = {
  anywhere: { title: 'A hit anywhere', limit: 1 },
  bottom: { title: 'A hit at the bottom', limit: 1 },
  miss: { title: 'A miss', limit: 1 },
  // There is nothing to search here, so this row shows the cost of the DOM events that Pixi is spared.
  top: { title: 'A hit at the top' },
};

export const pointer = {
  title: 'Finding the image under the pointer',
  subjects: ['pixi', 'kit'],
  counts: [10_000],
  steps,
  async run(session, { subjects, counts }) {
    console.log("Pixi's `hitTest` alone, against the kit's whole handling of a `pointermove`.");
    for (const count of counts) {
      const jobs = subjects.map((subject) => ({ subject, count }));
      const results = await session.compare('pointer', jobs);
      console.log();
      printAgainstPixi(
        subjects,
        Object.entries(steps).map(([key, { title, limit }]) => ({
          title: `${title}, ${whole(count)}, µs`,
          limit,
          values: bySubject(subjects, results, key),
        })),
      );
    }
  },
};
