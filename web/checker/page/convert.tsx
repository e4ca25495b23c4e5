import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type ConvertSettings, settingsNamedIn } from '../../../core/format/index.js';
import { listed, printable } from '../../../core/values/index.js';
import { Section } from '../../parts/basics.js';
import { ConversionAccount } from '../../parts/conversion.js';
import type { Batch, Made, Verdict } from '../messages.js';
import { save } from './save.js';
import { type Setting, SettingField, settingsFor, withFieldNames } from './setting-field.js';
import type { Work } from './use-worker.js';

export interface FileProps {
  at: { batch: Batch; verdicts: readonly Verdict[]; index: number };
  work: Work;
  onFiles(files: readonly File[]): void;
}

type Values = Partial<Record<Setting, string | boolean>>;

function settingsOf(values: Values): ConvertSettings {
  const entries = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.trim() : value,
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

function Ready({ made, onFiles }: { made: Made } & Pick<FileProps, 'onFiles'>): JSX.Element {
  const start = useRef<HTMLHeadingElement>(null);
  useEffect(() => start.current?.focus(), [made]);
  const warnings = made.warnings.map((one) => ({
    ...one,
    message: withFieldNames(one.message),
    fix: withFieldNames(one.fix),
  }));
  return (
    <div class="made">
      <h3 ref={start} tabIndex={-1}>
        Made and checked. Read this before you send it.
      </h3>
      <ConversionAccount reconciliation={made.reconciliation} warnings={warnings} />
      <div class="buttons">
        {made.files.map((file) => (
          <button key={file.name} type="button" class="primary" onClick={() => save(file)}>
            Download {file.name}
          </button>
        ))}
        <button type="button" onClick={() => onFiles(made.files)}>
          Open it in the checker
        </button>
      </div>
    </div>
  );
}

/** It is tried with no settings first. Each refusal names those that it lacks, and only they become fields. */
function Attempt({
  at: { batch, verdicts, index },
  work,
  onFiles,
  target,
}: FileProps & { target: string }): JSX.Element {
  const { report } = verdicts[index] as Verdict;
  const repeats = report.findingCounts['ledger/repeated-payments'] && target !== 'sps-440';
  const earlier = repeats ? [...verdicts.keys()].filter((at) => at < index && verdicts[at]?.pays) : [];
  const [values, setValues] = useState<Values>({});
  const [needed, setNeeded] = useState<readonly Setting[]>([]);
  const [leavesOutSent, setLeavesOutSent] = useState(false);
  const [{ made, refusal }, setOutcome] = useState<{ made?: Made; refusal?: string }>({});
  const round = useRef(0);
  // A file made with other settings than the form shows must not be offered.
  const outdate = (): void => {
    round.current++;
    setOutcome(({ refusal }) => ({ refusal }));
  };
  const attempt = async (event?: Event): Promise<void> => {
    event?.preventDefault();
    const own = ++round.current;
    setOutcome({});
    try {
      const alreadySent = leavesOutSent ? earlier : [];
      const answer = await work.run('convert', { batch, index, target, settings: settingsOf(values), alreadySent });
      if (own === round.current) setOutcome({ made: answer });
    } catch (error) {
      const { message } = error as Error;
      setNeeded((before) => [...new Set([...before, ...settingsNamedIn(message)])]);
      setOutcome({ refusal: message });
    }
  };
  useEffect(() => void attempt(), []);
  const field = (name: Setting): JSX.Element => (
    <SettingField
      key={name}
      name={name}
      value={values[name]}
      onChange={(value) => {
        setValues((before) => ({ ...before, [name]: value }));
        outdate();
      }}
    />
  );
  const others = settingsFor(target).filter((name) => !needed.includes(name));
  return (
    <>
      <form class="settings" onSubmit={attempt}>
        {refusal && (
          <p class={settingsNamedIn(refusal).length > 0 ? 'fix' : 'problem'} role="alert">
            No file was made yet. {printable(withFieldNames(refusal.replace(` to ${target} needs`, ' needs')))}
          </p>
        )}
        {needed.map(field)}
        {earlier.length > 0 && (
          <label class="tick repeats">
            <input
              type="checkbox"
              checked={leavesOutSent}
              onChange={({ currentTarget }) => {
                setLeavesOutSent(currentTarget.checked);
                outdate();
              }}
            />
            Leave out the payments already sent in{' '}
            {printable(
              listed(
                earlier.map((at) => batch.files[at]?.name ?? ''),
                'and',
              ),
            )}
            . Otherwise they are paid again.
          </label>
        )}
        {others.length > 0 && (
          <details>
            <summary>More settings</summary>
            {others.map(field)}
          </details>
        )}
        {!made && (
          <button type="submit" class="primary">
            Make the file
          </button>
        )}
      </form>
      {made && <Ready made={made} onFiles={onFiles} />}
    </>
  );
}

export function Convert(props: FileProps): JSX.Element {
  const [target, setTarget] = useState('');
  return (
    <Section title="Make a file to send">
      <div class="buttons">
        {props.at.verdicts[props.at.index]?.targets.map(({ id, title }) => (
          <button key={id} type="button" value={id} aria-pressed={id === target} onClick={() => setTarget(id)}>
            {title}
          </button>
        ))}
      </div>
      {target && <Attempt key={target} {...props} target={target} />}
    </Section>
  );
}
