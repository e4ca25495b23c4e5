import type { JSX } from 'preact';
import type { Finding, Reconciliation } from '../../core/findings/index.js';
import { groupFindings } from '../../core/report/index.js';
import { counted, dollars, grouped } from '../../core/values/index.js';
import { FindingGroups } from './findings.js';
import { Table } from './table.js';

function ReconciliationTable({ read, written, leftOut }: Reconciliation): JSX.Element {
  const rows = Object.entries({ Read: read, Written: written, 'Left out': leftOut }).map(
    ([name, { items, amount }]) => [name, grouped(items), dollars(amount)],
  );
  return (
    <div class="reconciliation">
      <Table
        label="Reconciliation"
        columns={['Reconciliation', 'Payments', 'Amount']}
        rows={rows}
        isQuantity={(column) => column > 0}
      />
    </div>
  );
}

interface AccountProps {
  reconciliation?: Reconciliation;
  warnings: readonly Finding[];
}

/** What to know before sending a converted file. Notes only tell how it was made, so they are folded away. */
export function ConversionAccount({ reconciliation, warnings }: AccountProps): JSX.Element {
  const groups = groupFindings({ findings: [...warnings], findingCounts: {} });
  const notes = groups.filter(({ first }) => first.effect === 'note');
  return (
    <>
      {reconciliation && <ReconciliationTable {...reconciliation} />}
      <FindingGroups groups={groups.filter((group) => !notes.includes(group))} />
      {notes.length > 0 && (
        <details>
          <summary>{counted(notes.flatMap(({ findings }) => findings).length, 'note')} on how it was made</summary>
          <FindingGroups groups={notes} />
        </details>
      )}
    </>
  );
}
