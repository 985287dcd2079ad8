import { compareCounts } from '../harness/scaling.mjs';

const steps = { drag: 'One step of a drag, µs' };

export const diagram = {
  title: 'Dragging one node of a diagram',
  subjects: ['kit'],
  counts: [20, 2000],
  steps,
  async run(session, options) {
    console.log(
      'As many links as nodes. Median script time of a pointer move and its microtasks; frames are drawn',
    );
    console.log(
      'between them, and not timed. A run fails if more than the links beside the node are drawn again.\n',
    );
    await compareCounts(session, 'diagram', steps, options);
  },
};
