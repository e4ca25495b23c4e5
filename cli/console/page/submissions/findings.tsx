import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type FindingGroup, placeInWords } from '../../../../core/report/index.js';
import { capitalized, counted, grouped, printable } from '../../../../core/values/index.js';
import { Badge, Empty } from '../parts.js';

const SHOWN_AT_FIRST = 10;

function Group({ group: { first, findings, dropped } }: { group: FindingGroup }): JSX.Element {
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

export function Findings({ groups }: { groups: readonly FindingGroup[] }): JSX.Element {
  if (groups.length === 0) return <Empty title="No findings">Every edit that was run passed.</Empty>;
  return (
    <>
      {groups.map((group, at) => (
        <Group key={at} group={group} />
      ))}
    </>
  );
}
