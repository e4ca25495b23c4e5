import type { JSX } from 'preact';
import { printable } from '../../../../core/values/index.js';
import type { HistoryEvent, ScheduleStatus } from '../../../../functions/client/index.js';
import { Badge, Heading, Section } from '../../../../web/parts/basics.js';
import { FindingsCard } from '../../../../web/parts/findings.js';
import { ReportTables } from '../../../../web/parts/report-tables.js';
import { moment } from '../../../../web/parts/words.js';
import type { SubmissionDetail } from '../../shapes.js';
import { get } from '../api.js';
import { Loaded } from '../loaded.js';
import { linkTo } from '../route.js';
import { useLoad } from '../use-load.js';
import { Downloads } from './downloads.js';
import { FileToSend } from './file-to-send.js';
import { fileNameOf } from './list.js';
import { Payments } from './payments.js';
import { Verdict } from './verdict.js';

function Certification({ schedules }: { schedules: readonly ScheduleStatus[] }): JSX.Element {
  return (
    <Section title="Certification">
      <ul class="plain">
        {schedules.map(({ alc, number, status, message, counterpart, role }) => (
          <li key={`${alc} ${number}`}>
            <Badge state={status} /> {message}{' '}
            {counterpart && (
              <a href={linkTo(`submissions/${counterpart}`)}>
                Open the {role === 'summary' ? 'payment file' : 'summary'}.
              </a>
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}

function History({ history }: { history: readonly HistoryEvent[] }): JSX.Element {
  return (
    <Section title="History">
      <ol class="history">
        {history.map(({ at, message }, index) => (
          <li key={index}>
            <time dateTime={at}>{moment(at)}</time>
            {printable(message)}
          </li>
        ))}
      </ol>
    </Section>
  );
}

export function SubmissionPage({ id, isOperator }: { id: string; isOperator: boolean }): JSX.Element {
  // Even a finished submission may yet be certified or superseded.
  const refreshMs = ({ submission }: SubmissionDetail): number =>
    submission.finished || submission.cause ? 10_000 : 700;
  const load = useLoad(id, () => get<SubmissionDetail>(['submissions', id]), refreshMs);
  return (
    <>
      <a class="back" href={linkTo('submissions')}>
        All submissions
      </a>
      <Heading title={load.data ? fileNameOf(load.data.submission) : 'Submission'} />
      <Loaded load={load} what="the submission">
        {(detail) => (
          <>
            <Verdict detail={detail} isOperator={isOperator} onChange={load.reload} />
            <div class="columns">
              <div>
                <FileToSend detail={detail} />
                {isOperator && detail.format?.hasHistory && detail.submission.verdict !== 'rejected' && (
                  <Payments id={id} onChange={load.reload} />
                )}
                {detail.report && <FindingsCard report={detail.report} format={detail.format} />}
                {detail.submission.schedules && <Certification schedules={detail.submission.schedules} />}
                {detail.report && <ReportTables report={detail.report} />}
              </div>
              <div>
                <Downloads detail={detail} />
                {isOperator && <History history={detail.history} />}
              </div>
            </div>
          </>
        )}
      </Loaded>
    </>
  );
}
