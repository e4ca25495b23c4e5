import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { capitalized, dollars, grouped, printable } from '../../../../core/values/index.js';
import type { Page, Submission } from '../../../../functions/client/index.js';
import { SUBMISSION_STATUSES } from '../../../../functions/submissions/submission.js';
import { Badge, Empty, Section } from '../../../../web/parts/basics.js';
import { Table } from '../../../../web/parts/table.js';
import { moment } from '../../../../web/parts/words.js';
import { get, type Query, queryString } from '../api.js';
import { Filter, Filters, Pager } from '../list-controls.js';
import { Loaded } from '../loaded.js';
import { linkTo } from '../route.js';
import { useLoad } from '../use-load.js';

const COLUMNS = ['File', 'Sender', 'Status', 'Format', 'Items', 'Amount', 'Uploaded'];
const VERDICTS = ['accepted', 'partial', 'rejected'];
const REFRESH_MS = 4000;

export const fileNameOf = ({ key }: Submission): string => key.slice(key.lastIndexOf('/') + 1) || key;

function cellsOf(submission: Submission): ComponentChildren[] {
  const { id, sender, status, format, totals, uploadedAt, schedules = [] } = submission;
  const isMismatched = schedules.some((schedule) => schedule.status === 'mismatched');
  return [
    <a key="file" href={linkTo(`submissions/${id}`)}>
      {printable(fileNameOf(submission))}
    </a>,
    printable(sender),
    <span key="status">
      <Badge state={status} /> {isMismatched && <Badge state="mismatched" />}
    </span>,
    format,
    format && totals && grouped(totals.items),
    format && totals && dollars(totals.amount),
    moment(uploadedAt),
  ];
}

export function SubmissionList({
  query,
  changes,
  isOperator,
}: {
  query: Query;
  changes: number;
  isOperator: boolean;
}): JSX.Element {
  const load = useLoad(
    queryString(query),
    () => get<Page>(['submissions'], query),
    () => REFRESH_MS,
  );
  useEffect(() => {
    if (changes > 0) load.reload();
  }, [changes]);
  return (
    <Section title="All submissions">
      <Filters path="submissions" query={query}>
        {isOperator && <Filter label="Sender" name="sender" query={query} />}
        <label>
          Status
          <select name="status" value={query.status ?? ''}>
            <option value="">Any</option>
            {(isOperator ? SUBMISSION_STATUSES : VERDICTS).map((status) => (
              <option key={status} value={status}>
                {capitalized(status)}
              </option>
            ))}
          </select>
        </label>
        <Filter label="From" name="from" type="date" query={query} />
        <Filter label="To" name="to" type="date" query={query} />
      </Filters>
      <Loaded load={load} what="the submissions">
        {({ submissions, next }) => (
          <>
            {submissions.length > 0 && (
              <Table
                label="Submissions"
                columns={COLUMNS}
                rows={submissions.map(cellsOf)}
                isQuantity={(column) => column === 4 || column === 5}
              />
            )}
            {submissions.length === 0 && queryString(query) === '' && (
              <Empty title="No submissions yet">Drop a file above to send the first.</Empty>
            )}
            {submissions.length === 0 && queryString(query) !== '' && (
              <Empty title="No submission matches">
                <a href={linkTo('submissions')}>Clear the filters</a>
              </Empty>
            )}
            <Pager path="submissions" query={query} next={next} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
