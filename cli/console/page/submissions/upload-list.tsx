import type { JSX } from 'preact';
import { totalsInWords } from '../../../../core/report/index.js';
import { counted, printable } from '../../../../core/values/index.js';
import { Badge } from '../../../../web/parts/basics.js';
import { linkTo } from '../route.js';
import type { Upload } from './use-uploads.js';

function Outcome({ upload: { name, sent, isStored, submission, error } }: { upload: Upload }): JSX.Element {
  if (error) return <span class="error">{error}</span>;
  if (!isStored) return <progress value={sent} aria-label={`Uploading ${name}`} />;
  if (!submission || submission.status === 'received') return <span class="loading">Checking…</span>;
  const { id, status, format, totals, findingCounts = {} } = submission;
  const findings = Object.values(findingCounts).reduce((sum, count) => sum + count, 0);
  return (
    <>
      <Badge state={status} />
      <span class="quiet">{format && totals && totalsInWords({ totals })}</span>
      <a href={linkTo(`submissions/${id}`)}>
        {findings > 0 ? `See ${counted(findings, 'finding')}` : 'See the results'}
      </a>
    </>
  );
}

/** The files sent from this tab. It is a live region, so a verdict is spoken as it arrives. */
export function UploadList({ uploads }: { uploads: readonly Upload[] }): JSX.Element {
  return (
    <ul class="uploads" aria-label="Your uploads" aria-live="polite">
      {uploads.map((upload) => (
        <li key={upload.number}>
          <strong>{printable(upload.name)}</strong>
          <Outcome upload={upload} />
        </li>
      ))}
    </ul>
  );
}
