import { leadsReport } from '../claims/rules.js';
import { type Findings, KEPT_PER_RULE } from '../findings/findings.js';
import type { Finding, Report } from '../findings/report.js';
import type { Format, Tally } from '../format/format.js';
import type { Content } from '../read/content.js';
import type { Source } from '../read/source.js';

const KEPT_SCHEDULES = 1000;

interface Outcome {
  readonly source: Source;
  readonly content?: Content;
  readonly format?: Format;
  readonly version?: string;
  readonly tally?: Tally;
  readonly findings: Findings;
}

function inFileOrder(findings: readonly Finding[]): Finding[] {
  const placeOf = (finding: Finding): number => (leadsReport(finding) ? -1 : (finding.record ?? 0));
  return findings.toSorted((a, b) => placeOf(a) - placeOf(b) || (a.start ?? 0) - (b.start ?? 0));
}

export function buildReport({ source, content, format, version, tally, findings }: Outcome): Report {
  return {
    schemaVersion: 1,
    file: {
      name: source.name,
      ...(source.path !== undefined && { path: source.path }),
      bytes: source.size ?? content?.bytesRead ?? 0,
      encoding: content?.encoding ?? 'unknown',
      framing: tally?.framing ?? 'unknown',
      ...(content?.container && { container: content.container }),
    },
    format: format?.id ?? null,
    specVersion: tally?.version ?? version ?? null,
    status: findings.status,
    totals: tally?.totals ?? { records: 0, items: 0, amount: '0.00' },
    ...(findings.status === 'partial' && tally?.payable && { payable: tally.payable }),
    ...(tally?.schedules && { schedules: tally.schedules.slice(0, KEPT_SCHEDULES) }),
    ...(tally?.remarks && { remarks: [...tally.remarks] }),
    ...(tally?.tables && { tables: [...tally.tables] }),
    findings: inFileOrder(findings.kept),
    findingCounts: Object.fromEntries(findings.counts),
    notChecked: findings.skipped,
  };
}

export function withFindings(report: Report, added: readonly Finding[]): Report {
  const findings = [...report.findings];
  const findingCounts = { ...report.findingCounts };
  let { status } = report;
  for (const finding of added) {
    const count = (findingCounts[finding.rule] ?? 0) + 1;
    findingCounts[finding.rule] = count;
    if (count <= KEPT_PER_RULE) findings.push(finding);
    if (finding.effect === 'reject') status = 'rejected';
    if (finding.effect === 'invalid' && status === 'accepted') status = 'partial';
  }
  const amended = { ...report, status, findings: inFileOrder(findings), findingCounts };
  if (status === 'rejected') delete amended.payable;
  return amended;
}
