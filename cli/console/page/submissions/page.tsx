import type { JSX } from 'preact';
import type { Report } from '../../../../core/findings/index.js';
import { groupFindings, tablesOf } from '../../../../core/report/index.js';
import { printable } from '../../../../core/values/index.js';
import { isQuantityColumn } from '../../../../core/write/index.js';
import type { HistoryEvent, ScheduleStatus } from '../../../../functions/client/index.js';
import type { SubmissionDetail } from '../../shapes.js';
import { get } from '../api.js';
import { Badge, Heading, Loaded, Section } from '../parts.js';
import { linkTo } from '../route.js';
import { Table } from '../table.js';
import { useLoad } from '../use-load.js';
import { moment } from '../words.js';
import { Downloads } from './downloads.js';
import { Findings } from './findings.js';
import { fileNameOf } from './list.js';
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

function Tables({ report }: { report: Report }): JSX.Element {
  return (
    <>
      {tablesOf(report).map((table) => (
        <Section key={table.title} title={table.title}>
          <Table
            label={table.title}
            columns={table.columns}
            rows={table.rows.map((row) => row.map(printable))}
            isQuantity={(column) => isQuantityColumn(table, column)}
          />
        </Section>
      ))}
      {report.notChecked.length > 0 && (
        <Section title="Not checked">
          <Table
            label="Not checked"
            columns={['Rule', 'It needs']}
            rows={report.notChecked.map(({ rule, needs }) => [<code key="rule">{rule}</code>, needs])}
          />
        </Section>
      )}
    </>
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

export function SubmissionPage({ id }: { id: string }): JSX.Element {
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
            <Verdict detail={detail} onChange={load.reload} />
            <div class="columns">
              <div>
                {detail.report && (
                  <Section title="Findings">
                    {detail.report.remarks?.map((remark) => (
                      <p key={remark}>{printable(remark)}</p>
                    ))}
                    <Findings groups={groupFindings(detail.report, detail.format)} />
                  </Section>
                )}
                {detail.submission.schedules && <Certification schedules={detail.submission.schedules} />}
                {detail.report && <Tables report={detail.report} />}
              </div>
              <div>
                <Downloads detail={detail} />
                <History history={detail.history} />
              </div>
            </div>
          </>
        )}
      </Loaded>
    </>
  );
}
