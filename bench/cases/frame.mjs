import { bySubject, printAgainstPixi } from '../harness/report.mjs';

const SCENE = { count: 200, viewport: { width: 1920, height: 1080 } };

export const frame = {
  title: "A lone player's frame",
  subjects: ['pixi', 'kit'],
  steps: { frame: 'All frames' },
  async run(session, { subjects }) {
    console.log(`${SCENE.count} moving images on an antialiased 1920×1080 canvas.\n`);
    const jobs = subjects.map((subject) => ({ subject, ...SCENE }));
    const results = await session.compare('frame', jobs);
    printAgainstPixi(subjects, [
      {
        title: 'Frame, until a pixel is read, ms',
        limit: 1.15,
        values: bySubject(subjects, results, 'total'),
      },
      { title: 'Script alone, ms', values: bySubject(subjects, results, 'script') },
    ]);
  },
};
