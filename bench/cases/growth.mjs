import { compareCounts } from '../harness/scaling.mjs';

const steps = {
  prepend: 'Insert each at the front',
  reverse: 'Reverse',
  'remove-each': 'Remove one by one, first to last',
  'mount-rects': 'Mount rounded rects',
  'remove-rects': 'Remove rounded rects',
  'mount-text': 'Mount text (a tenth as many)',
  'remove-text': 'Remove text (a tenth as many)',
};

export const growth = {
  title: 'Growth with the number of objects',
  subjects: ['kit'],
  counts: [5000, 40_000],
  steps,
  async run(session, options) {
    console.log('Script time and one 64×64 render, in µs per object. Each step happens in one tick.\n');
    await compareCounts(session, 'growth', steps, options);
  },
};
