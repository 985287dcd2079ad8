// What the profiler runs: the kit and two packs in one file, with their own names.
export * from '../../dist/index.js';
import '../../dist/timeline.js';
import '../../dist/svg.js';
