import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { totalsInWords, verdictMeaning } from '../../../core/report/index.js';
import { printable } from '../../../core/values/index.js';
import { Badge, Problem, Section } from '../../parts/basics.js';
import { FindingsCard } from '../../parts/findings.js';
import { ReportTables } from '../../parts/report-tables.js';
import { Facts, RepeatsAlert } from '../../parts/verdict-facts.js';
import { purposeOf, size } from '../../parts/words.js';
import type { Verdict } from '../messages.js';
import { Convert, type FileProps } from './convert.js';
import { save } from './save.js';

function Downloads({ at: { batch, index, verdicts }, work }: FileProps): JSX.Element {
  const [error, setError] = useState('');
  const download = (name: string): Promise<void> => {
    setError('');
    return work.run('result', { batch, index, name }).then(
      (file) => file && save(file),
      ({ message }: Error) => setError(printable(message)),
    );
  };
  return (
    <Section title="Reports and data">
      <ul class="downloads">
        {verdicts[index]?.results.map((name) => (
          <li key={name}>
            <button type="button" class="link" onClick={() => download(name)}>
              {name}
            </button>
            <span class="quiet">{purposeOf(name)}</span>
          </li>
        ))}
      </ul>
      {error && <Problem message={error} />}
    </Section>
  );
}

export function FileResult(props: FileProps): JSX.Element {
  const { batch, verdicts, index } = props.at;
  const { report, format, excerpts, targets } = verdicts[index] as Verdict;
  const repeats = report.findings.find(({ rule }) => rule === 'ledger/repeated-payments');
  const facts = {
    Format: format ? `${format.title} (${report.format} ${report.specVersion ?? ''})` : 'Not recognised',
    Totals: format && totalsInWords(report, format),
    Size: size(report.file.bytes),
    'Checked as of': batch.today,
  };
  return (
    <>
      <section class={`card verdict ${report.status}`} aria-label="Verdict">
        <h2>{printable(report.file.name)}</h2>
        {repeats && <RepeatsAlert message={printable(repeats.message)} />}
        <p class="verdict-line">
          <span>
            <Badge state={report.status} /> {verdictMeaning(report, format)}
          </span>
        </p>
        <Facts facts={facts} />
      </section>
      <div class="columns">
        <div>
          <FindingsCard
            report={report}
            format={format}
            excerptOf={(finding) => excerpts[report.findings.indexOf(finding)]}
          />
          {targets.length > 0 && <Convert {...props} />}
          <ReportTables report={report} />
        </div>
        <Downloads {...props} />
      </div>
    </>
  );
}
