import type { JSX } from 'preact';
import { totalsInWords, verdictMeaning } from '../../../../core/report/index.js';
import { printable } from '../../../../core/values/index.js';
import type { Submission } from '../../../../functions/client/index.js';
import { Badge } from '../../../../web/parts/basics.js';
import { Facts, RepeatsAlert } from '../../../../web/parts/verdict-facts.js';
import { moment, size } from '../../../../web/parts/words.js';
import type { SubmissionDetail } from '../../shapes.js';
import { post } from '../api.js';
import { Confirm } from '../confirm.js';
import { linkTo } from '../route.js';

function meaningOf({ status, cause, payable, cancelled }: Submission, format: SubmissionDetail['format']): string {
  if (status === 'received') return 'It is being checked.';
  if (status === 'failed') return `The gateway could not finish, through no fault of the file. ${cause}`;
  if (status === 'superseded') return 'A later upload under the same name took its place.';
  return status === 'withdrawn'
    ? `It was withdrawn, and its schedule numbers are free.${format?.hasHistory && !cancelled ? ' Its payments stay in the payment history.' : ''}`
    : verdictMeaning({ status, payable }, format);
}

const WITHDRAWING = {
  file: "Withdrawing frees this file's schedule numbers, and fedfile stops warning that a later upload repeats its payments. Do it only if neither this file nor any file made from it has gone out. It cannot be undone.",
  worksheet:
    'Withdrawing does not take back this worksheet\'s payments. They stay in the payment history, so the same sheet uploaded again would pay no one. To correct the sheet and pay afresh, go back and use "Cancel payments". It cannot be undone.',
};

export function Verdict({
  detail: { submission, report, format },
  isOperator,
  onChange,
}: {
  detail: SubmissionDetail;
  isOperator: boolean;
  onChange(): void;
}): JSX.Element {
  const { id, status, verdict, sender, uploadedAt, bytes, totals, controlNumber, supersededBy } = submission;
  // A superseded upload's payments count as sent until it is withdrawn, if a file was made from it.
  const stands = status !== 'superseded' || submission.conversions?.some(({ made }) => made);
  const canWithdraw =
    isOperator && (verdict === 'accepted' || verdict === 'partial') && status !== 'withdrawn' && stands;
  const repeats =
    submission.repeatedPayments ?? report?.findings.find(({ rule }) => rule === 'ledger/repeated-payments');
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
      {repeats && <RepeatsAlert message={printable(repeats.message)} />}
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
        {canWithdraw && (
          <Confirm
            verb="Withdraw"
            consequence={WITHDRAWING[format?.hasHistory ? 'worksheet' : 'file']}
            act={() => post('submissions', id, 'withdraw')}
            onDone={onChange}
          />
        )}
      </div>
      <Facts facts={facts} />
      {!isOperator && (
        <p class="quiet">
          This is the verdict as it was given. If the upload is later withdrawn, cancelled or certified, you are told by
          email and not here.
        </p>
      )}
    </section>
  );
}
