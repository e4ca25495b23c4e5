import { convertChecked, sendableTargets, standardTargets } from '../../../core/engine/convert/index.js';
import {
  alreadySentIn,
  asEarlier,
  type Checked,
  type CheckOptions,
  check,
  crossCheck,
} from '../../../core/engine/index.js';
import type { ResultFile } from '../../../core/format/index.js';
import type { Source } from '../../../core/read/index.js';
import { printoutFiles, reportFiles } from '../../../core/report/files.js';
import { excerptMarkup } from '../../../core/report/index.js';
import type { Batch, EmbeddedSite, Jobs, Progress, Verdict } from '../messages.js';
import { fileSource, tablesOf } from './sources.js';
import { sheetTemplate } from './template.js';

async function resultsOf(checked: Checked): Promise<ResultFile[]> {
  const files = [...reportFiles(checked), ...printoutFiles(checked)];
  for (const target of standardTargets(checked)) files.push(...(await convertChecked(checked, target, {})).files);
  return files;
}

async function verdictOf(checked: Checked): Promise<Verdict> {
  const { report, format, findings } = checked;
  return {
    report,
    format: format && {
      title: format.title,
      itemNoun: format.itemNoun,
      categories: format.categories,
      isDraft: format.isDraft,
      receiver: format.receiver,
    },
    excerpts: report.findings.map((finding) => excerptMarkup(finding, findings.excerpts)?.text),
    results: (await resultsOf(checked)).map(({ name }) => name),
    targets: (await sendableTargets(checked)).map(({ id, title }) => ({ id, title })),
    pays: report.status !== 'rejected' && format?.readPayments !== undefined,
  };
}

/** The same steps as `fedfile validate` and `fedfile convert` take, on files that the browser has been given. */
export function jobsOf(site: EmbeddedSite, tell: (progress: Progress) => void): Jobs {
  const tables = tablesOf(site);
  let verb = 'Checking';
  let last: { id: number; files: Checked[] } | undefined;

  const sourceOf = (file: File): Source => fileSource(file, (share) => tell({ label: `${verb} ${file.name}`, share }));
  const optionsOf = async ({ today, sheet, specVersion }: Batch): Promise<CheckOptions> => ({
    today,
    sheet,
    specVersion,
    profile: site.profile,
    tables: await tables,
  });

  async function checkAll(batch: Batch): Promise<Checked[]> {
    if (last?.id === batch.id) return last.files;
    verb = 'Checking';
    const options = { ...(await optionsOf(batch)), wantsPrints: batch.files.length > 1 };
    const alone: Checked[] = [];
    for (const file of batch.files) alone.push(await check(sourceOf(file), options));
    verb = 'Comparing';
    last = { id: batch.id, files: await crossCheck(alone) };
    return last.files;
  }

  /** Each piece becomes a blob at once, which the browser may keep on disk. */
  async function made(file: ResultFile): Promise<File> {
    const pieces: Blob[] = [];
    let bytes = 0;
    for await (const chunk of file.open()) {
      pieces.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
      bytes += chunk.length;
      if (file.expectedBytes) tell({ label: `Writing ${file.name}`, share: Math.min(1, bytes / file.expectedBytes) });
    }
    return new File(pieces, file.name, { type: 'application/octet-stream' });
  }

  return {
    check: async (batch) => Promise.all((await checkAll(batch)).map(verdictOf)),

    async result({ batch, index, name }) {
      const results = await resultsOf((await checkAll(batch))[index] as Checked);
      verb = 'Reading';
      return made(results.find((file) => file.name === name) as ResultFile);
    },

    async convert({ batch, index, target, settings, alreadySent }) {
      const options = await optionsOf(batch);
      const source = (at: number): Source => sourceOf(batch.files[at] as File);
      verb = 'Checking';
      const input = await check(source(index), { ...options, forConversion: true, convert: settings });
      const earlier: Checked[] = [];
      for (const at of alreadySent) earlier.push(await check(source(at), asEarlier(options, settings)));
      verb = 'Converting';
      const sent = earlier.length > 0 ? await alreadySentIn(input, earlier) : undefined;
      const converted = await convertChecked(input, target, settings, sent);
      const files: File[] = [];
      for (const file of converted.files) files.push(await made(file));
      return { files, warnings: converted.warnings, reconciliation: converted.reconciliation };
    },

    template: async () => sheetTemplate(),
  };
}
