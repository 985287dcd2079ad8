import { messageOf } from '../engine/values/errors.js';
import { check } from './check.js';

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await check().catch((error: unknown) => {
  console.error(messageOf(error));
  return 2;
});
