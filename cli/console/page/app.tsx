import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Heading, Problem } from '../../../web/parts/basics.js';
import { DropZone, useFileDrop } from '../../../web/parts/drop-zone.js';
import type { About } from '../shapes.js';
import { get } from './api.js';
import { Catalogue } from './reports/catalogue.js';
import { ReportPage } from './reports/report-page.js';
import { linkTo, useRoute } from './route.js';
import { SubmissionList } from './submissions/list.js';
import { SubmissionPage } from './submissions/page.js';
import { SendAs } from './submissions/send-as.js';
import { UploadList } from './submissions/upload-list.js';
import { useUploads } from './submissions/use-uploads.js';
import { useLoad } from './use-load.js';

export function App({ gateway }: { gateway: string }): JSX.Element {
  const { section, id, query } = useRoute();
  const main = useRef<HTMLElement>(null);
  const { data: about, error, reload } = useLoad('about', () => get<About>(['about']));
  const uploads = useUploads(about);
  const isOperator = about !== undefined && about.sender === undefined;
  const isDragging = useFileDrop((files) => {
    uploads.send(files);
    if (id || inReports) location.hash = linkTo('submissions');
  });
  const inReports = section === 'reports' && !about?.sender;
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
          {isOperator && (
            <a href={linkTo('reports')} aria-current={inReports ? 'page' : undefined}>
              Reports
            </a>
          )}
        </nav>
        <span class="gateway">
          {about?.sender && `Sender: ${about.sender} · `}Gateway: {gateway}
        </span>
      </header>
      <main ref={main} tabIndex={-1}>
        {error && <Problem message={error} retry={reload} />}
        {inReports && (id ? <ReportPage key={id} id={id} versionId={query.version} /> : <Catalogue query={query} />)}
        {!inReports && id && about && <SubmissionPage key={id} id={id} isOperator={isOperator} />}
        {!inReports && !id && (
          <>
            <Heading title="Submissions" />
            <DropZone label="Upload" isDragging={isDragging} onFiles={uploads.send}>
              {isOperator && <SendAs uploads={uploads} senders={about.senders} />}
            </DropZone>
            <UploadList uploads={uploads.all} />
            <SubmissionList query={query} changes={uploads.changes} isOperator={isOperator} />
          </>
        )}
      </main>
    </>
  );
}
