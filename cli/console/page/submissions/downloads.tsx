import type { JSX } from 'preact';
import { reconciliationInWords } from '../../../../core/report/index.js';
import { counted, printable } from '../../../../core/values/index.js';
import { Section } from '../../../../web/parts/basics.js';
import { size } from '../../../../web/parts/words.js';
import type { SubmissionDetail } from '../../shapes.js';
import { apiUrl } from '../api.js';

export function Downloads({
  detail: { submission, results, conversions = [] },
}: {
  detail: SubmissionDetail;
}): JSX.Element {
  const path = (name: string): string[] => ['submissions', submission.id, 'results', name];
  return (
    <Section title="Downloads">
      {results.length === 0 && (
        <p class="quiet">{submission.verdict ? 'The results have passed their retention.' : 'There are none.'}</p>
      )}
      <ul class="downloads">
        {results.map(({ name, bytes }) => (
          <li key={name}>
            <a href={apiUrl(path(name))} download>
              {name}
            </a>
            {name.endsWith('.html') && (
              <a
                href={apiUrl(path(name), { view: 'page' })}
                target="_blank"
                rel="noreferrer"
                aria-label={`Open ${name} in a new tab`}
              >
                Open
              </a>
            )}
            <span class="quiet">{size(bytes)}</span>
          </li>
        ))}
      </ul>
      {!submission.finished && !submission.cause && <p class="loading">More are being written…</p>}
      {conversions.map(
        ({ target, reconciliation }) =>
          reconciliation && (
            <p key={target}>
              The conversion to <strong>{target}</strong>: {reconciliationInWords(reconciliation)}.
            </p>
          ),
      )}
      {conversions.map(({ target, error, warnings }) => {
        const trouble = error
          ? `was not made. ${printable(error)}`
          : `has ${counted(warnings.length, 'warning')}; conversions.json lists them.`;
        return (
          (error || warnings.length > 0) && (
            <p key={target} class="fix">
              The conversion to <strong>{target}</strong> {trouble}
            </p>
          )
        );
      })}
    </Section>
  );
}
