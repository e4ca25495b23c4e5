import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { localDate, printable } from '../../../core/values/index.js';
import { Badge, Heading, Problem } from '../../parts/basics.js';
import { DropZone, useFileDrop } from '../../parts/drop-zone.js';
import { size } from '../../parts/words.js';
import { type Batch, MOST_FILE_BYTES, type ReadingOptions, type Verdict } from '../messages.js';
import { FileResult } from './file-result.js';
import { Starters } from './starters.js';
import { useWorker, type Work } from './use-worker.js';

interface Outcome {
  readonly batch?: Batch;
  readonly verdicts?: readonly Verdict[];
  readonly error?: string;
  readonly isCancelled?: boolean;
}

function Busy({ work: { progress, cancel } }: { work: Work }): JSX.Element | null {
  if (!progress) return null;
  return (
    <div class="busy">
      <label>
        {printable(progress.label)}
        <progress value={progress.share} />
      </label>
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

function tooLarge(files: readonly File[]): string | undefined {
  const file = files.find((one) => one.size > MOST_FILE_BYTES);
  return (
    file &&
    `${printable(file.name)} has ${size(file.size)}, and this page takes files of up to ${size(MOST_FILE_BYTES)}. Nothing was checked. Use the fedfile command or the gateway for it.`
  );
}

export function App({ about }: { about: string }): JSX.Element {
  const work = useWorker();
  const [{ batch, verdicts, error, isCancelled }, setOutcome] = useState<Outcome>({});
  const [shown, setShown] = useState(0);
  const [options, setOptions] = useState<ReadingOptions>({});
  const lastId = useRef(0);
  const checkFiles = async (files: readonly File[], reading = options): Promise<void> => {
    if (files.length === 0) return;
    const next = { ...reading, id: ++lastId.current, files, today: localDate(new Date()) };
    const show = (outcome: Outcome): void => {
      if (lastId.current === next.id) setOutcome({ batch: next, ...outcome });
    };
    const refusal = tooLarge(files);
    setShown(0);
    show({ error: refusal });
    if (refusal) return work.cancel();
    await work.run('check', next).then(
      (answer) => show({ verdicts: answer, isCancelled: !answer }),
      ({ message }: Error) => show({ error: printable(message) }),
    );
  };
  const isDragging = useFileDrop(checkFiles);
  const changeOptions = (changed: ReadingOptions): void => {
    setOptions(changed);
    void checkFiles(batch?.files ?? [], changed);
  };
  return (
    <>
      <header class="masthead">
        <span class="brand">fedfile</span>
        <span class="gateway">{about}</span>
      </header>
      <main>
        <Heading title="Check a file" />
        <DropZone label="Files to check" isDragging={isDragging} onFiles={checkFiles} />
        <Starters work={work} onFiles={checkFiles} onOptions={changeOptions} />
        <Busy work={work} />
        {error && <Problem message={error} />}
        <p class="unseen" role="status">
          {verdicts?.map(({ report }) => `${printable(report.file.name)}: ${report.status}. `)}
        </p>
        {isCancelled && <p role="alert">The check was cancelled, so there is no verdict.</p>}
        {verdicts && verdicts.length > 1 && (
          <nav class="files" aria-label="Files">
            {verdicts.map(({ report }, index) => (
              <button key={index} type="button" aria-pressed={index === shown} onClick={() => setShown(index)}>
                {index + 1}. {printable(report.file.name)} <Badge state={report.status} />
                {report.findingCounts['ledger/repeated-payments'] && (
                  <span class="badge caution">Repeats payments</span>
                )}
              </button>
            ))}
          </nav>
        )}
        {batch && verdicts && (
          <FileResult
            key={`${batch.id} ${shown}`}
            at={{ batch, verdicts, index: shown }}
            work={work}
            onFiles={checkFiles}
          />
        )}
      </main>
    </>
  );
}
