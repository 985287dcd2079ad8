import { compareCounts } from '../harness/scaling.mjs';

const steps = {
  position: 'One `setPosition`',
  attribute: 'One `x` attribute',
  width: 'One `width` property',
  'add-remove': 'Add one, then remove it',
};

export const change = {
  title: 'Changing one image among many',
  subjects: ['kit'],
  counts: [1000, 10_000, 80_000],
  steps,
  async run(session, options) {
    console.log('Mean script time of a change and its microtasks, in µs. Nothing is drawn.\n');
    await compareCounts(session, 'change', steps, options);
  },
};
