import type { Jobs, Reply, Request } from '../messages.js';
import { jobsOf } from './jobs.js';

const reply = (message: Reply): void => postMessage(message);
let jobs: Jobs;

addEventListener('message', async ({ data: request }: MessageEvent<Request>) => {
  try {
    if ('site' in request) jobs = jobsOf(request.site, (progress) => reply({ progress }));
    else reply({ answer: await jobs[request.job](request.input as never) });
  } catch (error) {
    const isMemory = error instanceof RangeError;
    reply({
      error: isMemory
        ? 'This browser ran out of memory. Use the fedfile command for this file.'
        : (error as Error).message,
    });
  }
});
