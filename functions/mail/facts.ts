/** What a submission keeps for its mail, which reads no report. */
import { allRules, registry } from '../../core/engine/index.js';
import type { Effect, Finding, Reconciliation, Report } from '../../core/findings/index.js';
import type { CommonFault, Output } from '../submissions/record.js';

const FAULTS_KEPT = 5;
const NAMES_KEPT = 5;
const GRAVITY: readonly Effect[] = ['reject', 'invalid', 'warning'];

type Found = Pick<Report, 'format' | 'findingCounts'> & { findings: readonly Finding[] };

function faultOf({ format, findings }: Found, id: string, count: number): CommonFault[] {
  const own = registry.find((each) => each.id === format)?.rules ?? [];
  const variants = [...own, ...allRules()].filter((rule) => rule.id === id);
  const found = findings.filter(({ rule }) => rule === id);
  // A finding tells which variant was broken, and what effect it had under the profile.
  const gravest = GRAVITY.map((effect) => found.find((one) => one.effect === effect)).find(Boolean) ?? found[0];
  const alike = variants.filter(({ code }) => code === gravest?.code);
  const rule = alike.find(({ source }) => source === gravest?.source) ?? alike[0] ?? variants[0];
  if (!rule) return [];
  const codes = gravest ? [...new Set(found.flatMap(({ code }) => code ?? []))].join(', ') : rule.code;
  const { summary, fix } = rule;
  return [{ id, code: codes || undefined, effect: gravest?.effect ?? rule.effect, summary, fix, count }];
}

/** The gravest first, so that no number of warnings hides what stopped the file; then the commonest. Notes are no faults. */
export function commonFaults(report: Found): CommonFault[] {
  return Object.entries(report.findingCounts)
    .flatMap(([id, count]) => faultOf(report, id, count))
    .filter(({ effect }) => GRAVITY.includes(effect))
    .sort((a, b) => GRAVITY.indexOf(a.effect) - GRAVITY.indexOf(b.effect) || b.count - a.count)
    .slice(0, FAULTS_KEPT);
}

interface Made {
  readonly files: readonly string[];
  readonly reconciliation?: Reconciliation;
}

export function outputsOf(outcomes: readonly (Made & { target: string; remainder?: Made })[]): Output[] {
  return outcomes.map(({ target, files, remainder }) => {
    const all = [files, remainder?.files ?? []];
    const named = all.flatMap((names) => names.slice(0, NAMES_KEPT));
    return { target, files: named, more: all.flat().length - named.length, remainder: remainder?.reconciliation };
  });
}
