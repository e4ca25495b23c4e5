import type { JSX } from 'preact';
import { printable } from '../../../../core/values/index.js';
import type { ConversionOutcome } from '../../../../functions/pipeline/conversions.js';
import { Section } from '../../../../web/parts/basics.js';
import { ConversionAccount } from '../../../../web/parts/conversion.js';
import type { SubmissionDetail } from '../../shapes.js';
import { apiUrl } from '../api.js';

const DATA_TARGETS = ['jsonl', 'csv', 'repaired'];

function Links({ id, files, isAdvised }: { id: string; files: readonly string[]; isAdvised: boolean }): JSX.Element {
  return (
    <div class="buttons">
      {files.map((name) => (
        <a
          key={name}
          class={isAdvised ? 'button primary' : 'button'}
          href={apiUrl(['submissions', id, 'results', name])}
          download
        >
          Download {name}
        </a>
      ))}
    </div>
  );
}

/** A file stands out only where nothing speaks against sending it. */
function Conversion({
  outcome,
  detail: { submission },
}: {
  outcome: ConversionOutcome;
  detail: SubmissionDetail;
}): JSX.Element {
  const { target, error, files, remainder, send } = outcome;
  if (error) {
    return (
      <p class="problem">
        <span>
          <strong>No {target} file was made.</strong> {printable(error)}
        </span>
      </p>
    );
  }
  // A withdrawal changes the advice after the files are written.
  const advice = submission.conversions?.find((one) => one.target === target)?.send ?? send;
  const isClear = !submission.cautions?.length && advice === send;
  const whole = (
    <>
      <ConversionAccount {...outcome} />
      <Links id={submission.id} files={files} isAdvised={isClear && !send} />
    </>
  );
  return (
    <div class="conversion">
      {advice && <p class="repeats">{printable(advice)}</p>}
      {remainder ? (
        <>
          <ConversionAccount {...remainder} />
          <Links id={submission.id} files={remainder.files} isAdvised={isClear} />
          <details>
            <summary>The whole file, with the repeated payments</summary>
            {whole}
          </details>
        </>
      ) : (
        whole
      )}
    </div>
  );
}

function reasonNotToSend({ submission: { status, cancelled }, format }: SubmissionDetail): string | undefined {
  if (cancelled) return 'Its payments were cancelled. Do not send any file that was made from this upload.';
  // A worksheet's payments are due until they are cancelled, and no later upload pays them.
  if (format?.hasHistory) return undefined;
  if (status === 'withdrawn') return 'This upload was withdrawn. Do not send it, or any file that was made from it.';
  return status === 'superseded'
    ? 'A later upload took its place. Do not send this one, or any file that was made from it.'
    : undefined;
}

function withoutConversion({ submission: { sender, verdict, payable }, format }: SubmissionDetail): string {
  if (format?.isPaymentFile && !format.hasHistory) {
    return `No other payment file was made from this one.${verdict === 'partial' ? ' Correct its invalid payments, and upload it again.' : ''}`;
  }
  if (payable?.items === 0) return 'No payment file was made, since this upload has no payment to make.';
  return `No payment file was made, because the profile asks for none for the sender "${printable(sender)}". Ask the gateway's operator to give that sender "conversions".`;
}

export function FileToSend({ detail }: { detail: SubmissionDetail }): JSX.Element | null {
  const { submission, format, results, conversions = [] } = detail;
  const paysAnyone = format?.isPaymentFile || format?.isDraft || format?.hasHistory;
  const outcomes = conversions.filter(({ target, error }) => error || !DATA_TARGETS.includes(target));
  if (!submission.finished || results.length === 0 || (!paysAnyone && outcomes.length === 0)) return null;
  const reason =
    submission.verdict === 'rejected'
      ? 'No file was made, since this one is rejected. Correct it, and upload it again.'
      : reasonNotToSend(detail);
  return (
    <Section title="File to send">
      {reason && <p class="problem">{reason}</p>}
      {!reason && outcomes.map((outcome) => <Conversion key={outcome.target} outcome={outcome} detail={detail} />)}
      {!reason && paysAnyone && outcomes.every(({ target }) => DATA_TARGETS.includes(target)) && (
        <p class="fix">{withoutConversion(detail)}</p>
      )}
    </Section>
  );
}
