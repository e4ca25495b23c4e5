import type { JSX } from 'preact';
import { LARGEST_REPORT_BYTES } from '../../../../core/catalogue/index.js';
import { printable } from '../../../../core/values/index.js';
import type { ReportDetail, ReportVersion } from '../../../../functions/catalogue/report.js';
import { Badge, Empty, Heading, Problem } from '../../../../web/parts/basics.js';
import { moment, size } from '../../../../web/parts/words.js';
import { apiUrl, get, post, request } from '../api.js';
import { Confirm } from '../confirm.js';
import { Loaded } from '../loaded.js';
import { linkTo } from '../route.js';
import { useLoad } from '../use-load.js';
import { sheetOf } from './sheet.js';
import { Viewer } from './viewer.js';

const textPath = (id: string, { versionId }: ReportVersion): string[] => ['reports', id, 'versions', versionId, 'text'];

function stateOf({ current }: ReportDetail, { held, versionId }: ReportVersion): string {
  return held ? 'held' : versionId === current?.versionId ? 'current' : 'overlaid';
}

function Text({ id, version }: { id: string; version: ReportVersion }): JSX.Element {
  const load = useLoad(version.versionId, async () => sheetOf(await (await request(textPath(id, version))).text()));
  return (
    <Loaded load={load} what={`the text (${size(version.bytes)})`}>
      {(sheet) => <Viewer key={version.versionId} sheet={sheet} />}
    </Loaded>
  );
}

function Version({
  report,
  version,
  onChange,
}: {
  report: ReportDetail;
  version: ReportVersion;
  onChange(): void;
}): JSX.Element {
  const { id, category, sender, versions } = report;
  const choose = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    location.hash = linkTo(`reports/${id}`, { version: currentTarget.value });
  };
  return (
    <div class="version">
      <p>
        <Badge state={stateOf(report, version)} /> {category} · {printable(sender)}
        {version.submissionId && ' · '}
        {version.submissionId && <a href={linkTo(`submissions/${version.submissionId}`)}>its submission</a>}
      </p>
      <label>
        Version
        <select value={version.versionId} onChange={choose}>
          {versions.map((one) => (
            <option key={one.versionId} value={one.versionId}>
              {moment(one.createdAt)} ({stateOf(report, one)})
            </option>
          ))}
        </select>
      </label>
      {version.held && (
        <Confirm
          verb="Release"
          consequence="Releasing lets this version overlay the older ones in the catalogue. It cannot be undone."
          act={() => post('reports', id, 'versions', version.versionId, 'release')}
          onDone={onChange}
        />
      )}
      <a class="button" href={apiUrl(textPath(id, version))} download>
        Download
      </a>
    </div>
  );
}

export function ReportPage({ id, versionId }: { id: string; versionId: string | undefined }): JSX.Element {
  const load = useLoad(id, () => get<ReportDetail>(['reports', id]));
  const body = (report: ReportDetail): JSX.Element => {
    const version = versionId
      ? report.versions.find((one) => one.versionId === versionId)
      : (report.current ?? report.waiting);
    if (!version) return <Problem message="This report has no such version." />;
    return (
      <>
        <Version report={report} version={version} onChange={load.reload} />
        {version.bytes > LARGEST_REPORT_BYTES ? (
          <Empty title="Too large to browse here">Download it, or use "fedfile reports find".</Empty>
        ) : (
          <Text id={id} version={version} />
        )}
      </>
    );
  };
  return (
    <>
      <a class="back" href={linkTo('reports', { category: load.data?.category })}>
        {load.data?.category ?? 'All reports'}
      </a>
      <Heading title={load.data ? `${load.data.code} ${load.data.title}` : 'Report'} />
      <Loaded load={load} what="the report">
        {body}
      </Loaded>
    </>
  );
}
