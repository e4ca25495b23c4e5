import { useRef, useState } from 'preact/hooks';
import type { Jobs, Progress, Reply } from '../messages.js';

type Answer<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;

export interface Work {
  /** Set while a job runs. */
  readonly progress?: Progress;
  /** Takes the place of any job that is running. Resolves to nothing if it is cancelled itself. */
  run<Job extends keyof Jobs>(job: Job, input: Parameters<Jobs[Job]>[0]): Promise<Answer<Job> | undefined>;
  cancel(): void;
}

const embedded = <Data>(id: string): Data => JSON.parse(document.getElementById(id)?.textContent ?? '');

function startWorker(): Worker {
  const worker = new Worker(URL.createObjectURL(new Blob([embedded<string>('worker')], { type: 'text/javascript' })));
  worker.postMessage({ site: embedded('site') });
  return worker;
}

/** The core runs in a worker, so the page never stalls. To cancel is to end the worker, whatever it is in the middle of. */
export function useWorker(): Work {
  const [progress, setProgress] = useState<Progress>();
  const [first] = useState(startWorker);
  const state = useRef<{ worker: Worker; abandon?: () => void }>({ worker: first }).current;
  const cancel = (): void => {
    if (!state.abandon) return;
    state.abandon();
    state.worker.onmessage = null;
    state.worker.terminate();
    state.worker = startWorker();
  };
  const run: Work['run'] = (job, input) => {
    cancel();
    setProgress({ label: 'Starting', share: 0 });
    return new Promise((resolve, reject) => {
      const end = (settle: () => void): void => {
        state.abandon = undefined;
        setProgress(undefined);
        settle();
      };
      state.abandon = () => end(() => resolve(undefined));
      state.worker.onerror = () =>
        end(() => reject(new Error('This browser cannot run the checker. Use a current one.')));
      state.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('progress' in data) setProgress(data.progress);
        else end(() => ('error' in data ? reject(new Error(data.error)) : resolve(data.answer as never)));
      };
      state.worker.postMessage({ job, input });
    });
  };
  return { progress, run, cancel };
}
