// What the profiler runs: the kit and its timeline in one file, with their own names.
export * from '../../dist/index.js';
import '../../dist/timeline.js';
