import type { Rule } from '../../core/findings/rule.js';
import { agreeingVariants } from '../../core/findings/variants.js';
import type { Format } from '../../core/format/format.js';
import type { Field } from '../../core/layout/field.js';
import type { FileLayout } from '../../core/layout/file-layout.js';
import type { RecordLayout } from '../../core/layout/record.js';
import { table } from './markdown.js';

/** Versions that agree on a rule share its row. */
export function ruleTable(rules: readonly Rule[]): string {
  const ids = rules.map(({ id }) => id);
  const cells = agreeingVariants(rules)
    .map(([first]) => first)
    .sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
    .map(({ id, code = '', effect, summary, source }) => [`\`${id}\``, code, effect, summary, source]);
  return table(['Rule', 'Code', 'Effect', 'A good file', 'Source'], cells);
}

function fieldRow({ name, start, end, kind, checks, sensitive }: Field): string[] {
  const demands = checks.map(({ demand, condition, rule }) => {
    const when = condition ? `for ${condition.label}, ` : '';
    return `${when}${demand}${rule.effect === 'warning' ? ' (warning)' : ''}`;
  });
  return [
    `\`${name}\``,
    start === end ? `${start}` : `${start}-${end}`,
    sensitive ? `${kind}, masked` : kind,
    demands.join('; '),
  ];
}

function recordSection(layout: RecordLayout, rows: readonly string[][], remark = ''): string {
  const heading = `### ${layout.title}${layout.code && ` (${layout.code})`}`;
  const fields = rows.length > 0 ? [table(['Field', 'Positions', 'Kind', 'Must be'], rows)] : [];
  return [heading, `JSON Lines type \`${layout.type}\`.${remark}`, ...fields].join('\n\n');
}

const namesOf = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');

/** An older version shows only what differs from the newest. */
function differences(older: FileLayout, newest: FileLayout): string[] {
  const sections = older.records.flatMap((layout) => {
    const base = newest.records.find(({ type }) => type === layout.type);
    const same = new Set(base?.list.map((field) => fieldRow(field).join()));
    const rows = layout.list.map(fieldRow).filter((row) => !same.has(row.join()));
    const dropped = (base?.list ?? []).map(({ name }) => name).filter((name) => !layout.fields[name]);
    if (rows.length + dropped.length === 0) return [];
    return [recordSection(layout, rows, dropped.length > 0 ? ` It has no ${namesOf(dropped)}.` : '')];
  });
  const absent = newest.records
    .map(({ type }) => type)
    .filter((type) => !older.records.some((layout) => layout.type === type));
  const remark = absent.length > 0 ? [`It has no record of type ${namesOf(absent)}.`] : [];
  return [`## How version ${older.version} differs`, ...remark, ...sections];
}

export function formatReference({ rules, columns, layouts = [] }: Format): string[] {
  const sections = ['## Rules', ruleTable(rules)];
  if (columns) {
    const rows = columns.map(({ name, required, meaning }) => [`\`${name}\``, required ? 'yes' : '', meaning]);
    sections.push('## Columns', table(['Column', 'Required', 'Meaning'], rows));
  }
  const [newest, ...older] = layouts;
  if (!newest) return sections;
  return [
    ...sections,
    older.length > 0 ? `## Records of version ${newest.version}` : '## Records',
    ...newest.records.map((layout) => recordSection(layout, layout.list.map(fieldRow))),
    ...older.flatMap((layout) => differences(layout, newest)),
  ];
}
