import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Heading } from '../../../web/parts/basics.js';
import { DropZone, useFileDrop } from '../../../web/parts/drop-zone.js';
import { Catalogue } from './reports/catalogue.js';
import { ReportPage } from './reports/report-page.js';
import { linkTo, useRoute } from './route.js';
import { SubmissionList } from './submissions/list.js';
import { SubmissionPage } from './submissions/page.js';
import { UploadList } from './submissions/upload-list.js';
import { useUploads } from './submissions/use-uploads.js';

export function App({ gateway }: { gateway: string }): JSX.Element {
  const { section, id, query } = useRoute();
  const main = useRef<HTMLElement>(null);
  const uploads = useUploads();
  const isDragging = useFileDrop((files) => {
    uploads.send(files);
    if (id || inReports) location.hash = linkTo('submissions');
  });
  const inReports = section === 'reports';
  return (
    <>
      <header class="masthead">
        <button type="button" class="skip" onClick={() => main.current?.focus()}>
          Skip to the content
        </button>
        <span class="brand">fedfile</span>
        <nav aria-label="Sections">
          <a href={linkTo('submissions')} aria-current={inReports ? undefined : 'page'}>
            Submissions
          </a>
          <a href={linkTo('reports')} aria-current={inReports ? 'page' : undefined}>
            Reports
          </a>
        </nav>
        <span class="gateway">Gateway: {gateway}</span>
      </header>
      <main ref={main} tabIndex={-1}>
        {inReports && (id ? <ReportPage key={id} id={id} versionId={query.version} /> : <Catalogue query={query} />)}
        {!inReports && id && <SubmissionPage key={id} id={id} />}
        {!inReports && !id && (
          <>
            <Heading title="Submissions" />
            <DropZone label="Upload" isDragging={isDragging} onFiles={uploads.send} />
            <UploadList uploads={uploads.all} />
            <SubmissionList query={query} changes={uploads.changes} />
          </>
        )}
      </main>
    </>
  );
}
