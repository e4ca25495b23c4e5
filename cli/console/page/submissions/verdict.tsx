import type { JSX } from 'preact';
import { totalsInWords, verdictMeaning } from '../../../../core/report/index.js';
import { printable } from '../../../../core/values/index.js';
import type { Submission } from '../../../../functions/client/index.js';
import { Badge } from '../../../../web/parts/basics.js';
import { moment, size } from '../../../../web/parts/words.js';
import type { SubmissionDetail } from '../../shapes.js';
import { post } from '../api.js';
import { Confirm } from '../confirm.js';
import { linkTo } from '../route.js';

function meaningOf({ status, cause, payable }: Submission, format: SubmissionDetail['format']): string {
  if (status === 'received') return 'It is being checked.';
  if (status === 'failed') return `The gateway could not finish, through no fault of the file. ${cause}`;
  if (status === 'superseded') return 'A later upload under the same name took its place.';
  return status === 'withdrawn'
    ? 'It was withdrawn, and its numbers are free.'
    : verdictMeaning({ status, payable }, format);
}

export function Verdict({
  detail: { submission, report, format },
  onChange,
}: {
  detail: SubmissionDetail;
  onChange(): void;
}): JSX.Element {
  const { id, status, verdict, sender, uploadedAt, bytes, totals, controlNumber, supersededBy } = submission;
  const holdsNumbers =
    (verdict === 'accepted' || verdict === 'partial') && status !== 'withdrawn' && status !== 'superseded';
  const facts = {
    Format: submission.format && `${submission.format} ${report?.specVersion ?? ''}`,
    Totals: submission.format && totals && totalsInWords({ totals }, format),
    "Control number (ours, not Treasury's)": controlNumber,
    Sender: printable(sender),
    Uploaded: `${moment(uploadedAt)}, ${size(bytes)}`,
    Submission: id,
  };
  return (
    <section class={`card verdict ${status}`} aria-label="Verdict">
      {submission.repeatedPayments && (
        <div class="repeats" role="alert">
          <p>
            <strong>Some of these payments may be paid twice.</strong> {printable(submission.repeatedPayments.message)}
          </p>
          {submission.conversions?.map(({ target, send }) => send && <p key={target}>{printable(send)}</p>)}
        </div>
      )}
      {submission.cautions?.map(({ message }) => (
        <div class="repeats" role="alert" key={message}>
          <p>{printable(message)}</p>
        </div>
      ))}
      <div class="verdict-line">
        <p role="status">
          <Badge state={status} /> {meaningOf(submission, format)}{' '}
          {supersededBy && <a href={linkTo(`submissions/${supersededBy}`)}>Open that one.</a>}
        </p>
        {status === 'failed' && (
          <Confirm
            verb="Run again"
            consequence="The upload is queued again."
            act={() => post('submissions', id, 'retry')}
            onDone={onChange}
          />
        )}
        {holdsNumbers && (
          <Confirm
            verb="Withdraw"
            consequence="Withdrawing frees this file's schedule numbers, so that the same payments could be accepted again. Do it only if the file has not gone to the agency. It cannot be undone."
            act={() => post('submissions', id, 'withdraw')}
            onDone={onChange}
          />
        )}
      </div>
      <dl>
        {Object.entries(facts).map(
          ([name, value]) =>
            value && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
    </section>
  );
}
