import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Finding, Report } from '../../core/findings/index.js';
import type { Format } from '../../core/format/index.js';
import { type FindingGroup, groupFindings, placeInWords } from '../../core/report/index.js';
import { capitalized, counted, grouped, printable } from '../../core/values/index.js';
import { Badge, Empty, Section } from './basics.js';

const SHOWN_AT_FIRST = 10;

/** The faulty record of a finding, as markup that the core has made and escaped. */
export type ExcerptOf = (finding: Finding) => string | undefined;

function Excerpt({ markup }: { markup: string | undefined }): JSX.Element | null {
  return markup ? <div class="excerpt" dangerouslySetInnerHTML={{ __html: markup }} /> : null;
}

function Group({
  group: { first, findings, dropped },
  excerptOf,
}: {
  group: FindingGroup;
  excerptOf?: ExcerptOf;
}): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? findings : findings.slice(0, SHOWN_AT_FIRST);
  const sharesFix = findings.every(({ fix }) => fix === first.fix);
  const total = findings.length + dropped;
  const facts = [
    first.category,
    first.code,
    total > 1 && counted(total, 'time'),
    first.loweredFrom && `lowered from ${first.loweredFrom} by the profile`,
  ];
  return (
    <article class="finding">
      <h3>
        <Badge state={first.effect} /> <code>{first.rule}</code>{' '}
        <span class="quiet">{facts.filter(Boolean).join(' · ')}</span>
      </h3>
      <ul>
        {shown.map((finding, at) => (
          <li key={at}>
            <span class="place">{printable(capitalized(placeInWords(finding) || 'the file'))}</span>
            <span>
              {printable(finding.message)} {!sharesFix && <em>{printable(finding.fix)}</em>}
            </span>
            <Excerpt markup={excerptOf?.(finding)} />
          </li>
        ))}
      </ul>
      {findings.length > SHOWN_AT_FIRST && (
        <button type="button" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show ${grouped(findings.length - shown.length)} more`}
        </button>
      )}
      {dropped > 0 && <p class="quiet">findings.csv lists these and the other {grouped(dropped)}.</p>}
      {sharesFix && (
        <p class="fix">
          <strong>Fix:</strong> {printable(first.fix)}
        </p>
      )}
      <p class="quiet">Source: {first.source}</p>
    </article>
  );
}

export function FindingGroups({
  groups,
  excerptOf,
}: {
  groups: readonly FindingGroup[];
  excerptOf?: ExcerptOf;
}): JSX.Element {
  return (
    <>
      {groups.map((group) => (
        <Group
          key={`${group.first.rule} ${group.first.effect} ${group.first.code}`}
          group={group}
          excerptOf={excerptOf}
        />
      ))}
    </>
  );
}

interface ChoiceProps {
  label: string;
  values: readonly string[];
  value: string;
  onChoose(value: string): void;
}

function Choice({ label, values, value, onChoose }: ChoiceProps): JSX.Element {
  return (
    <label>
      {label}
      <select value={value} onChange={({ currentTarget }) => onChoose(currentTarget.value)}>
        <option value="">Any</option>
        {[...new Set(values)].map((one) => (
          <option key={one}>{one}</option>
        ))}
      </select>
    </label>
  );
}

interface FindingsProps {
  report: Report;
  format?: Pick<Format, 'categories'>;
  excerptOf?: ExcerptOf;
}

/** A report's findings by rule, with filters where there is more than one rule. */
export function FindingsCard({ report, format, excerptOf }: FindingsProps): JSX.Element {
  const [{ effect, rule }, setFilter] = useState({ effect: '', rule: '' });
  const all = useMemo(() => groupFindings(report, format), [report]);
  const ofEffect = all.filter(({ first }) => effect === '' || first.effect === effect);
  const shown = ofEffect.filter(({ first }) => rule === '' || first.rule === rule);
  return (
    <Section title="Findings">
      {report.remarks?.map((remark) => (
        <p key={remark}>{printable(remark)}</p>
      ))}
      {all.length === 0 && <Empty title="No findings">The file passed every check that was run.</Empty>}
      {all.length > 1 && (
        <div class="filters">
          <Choice
            label="Effect"
            values={all.map(({ first }) => first.effect)}
            value={effect}
            onChoose={(chosen) => setFilter({ effect: chosen, rule: '' })}
          />
          <Choice
            label="Rule"
            values={ofEffect.map(({ first }) => first.rule)}
            value={rule}
            onChoose={(chosen) => setFilter({ effect, rule: chosen })}
          />
        </div>
      )}
      <FindingGroups groups={shown} excerptOf={excerptOf} />
    </Section>
  );
}
