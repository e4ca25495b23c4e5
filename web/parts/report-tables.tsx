import type { JSX } from 'preact';
import type { Report } from '../../core/findings/index.js';
import { tablesOf } from '../../core/report/index.js';
import { printable } from '../../core/values/index.js';
import { isQuantityColumn } from '../../core/write/index.js';
import { Section } from './basics.js';
import { Table } from './table.js';

export function ReportTables({ report }: { report: Report }): JSX.Element {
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
