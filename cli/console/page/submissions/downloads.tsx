import type { JSX } from 'preact';
import { Section } from '../../../../web/parts/basics.js';
import { size } from '../../../../web/parts/words.js';
import type { SubmissionDetail } from '../../shapes.js';
import { apiUrl } from '../api.js';

export function Downloads({ detail: { submission, results } }: { detail: SubmissionDetail }): JSX.Element {
  const path = (name: string): string[] => ['submissions', submission.id, 'results', name];
  return (
    <Section title="All results">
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
    </Section>
  );
}
