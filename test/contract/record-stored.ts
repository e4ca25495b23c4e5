// Records what a gateway stores, as the fixture for a new stored version: tsx test/contract/record-stored.ts VERSION
// A fixture that has been released is never recorded again.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ScanCommand } from '@aws-sdk/client-dynamodb';
import { zipSync } from 'fflate';
import { startLocalStack } from '../../cli/local/stack.js';
import { collect, sourceOfBytes } from '../../core/read/source.js';
import { loadSite } from '../../disk/profile-file.js';
import { scratchFolder } from '../../disk/scratch.js';
import { publishReport } from '../../functions/catalogue/index.js';
import * as client from '../../functions/client/index.js';
import { convert } from '../../index.js';
import { sampleOf, TODAY } from '../support/check.js';
import { PROFILE, secondScenario } from './stored-2-scenario.js';

const version = process.argv[2];
const fixture = `test/contract/fixtures/stored-${version}`;
mkdirSync(fixture);
writeFileSync(
  join(fixture, 'profile.json'),
  version === '1' ? readFileSync('examples/profile.json') : `${JSON.stringify(PROFILE, null, 2)}\n`,
);
const data = scratchFolder();
const site = await loadSite(join(fixture, 'profile.json'));
// The uploads below come from more folders than the example lists.
site.profile.unlistedFolders = 'allow';
const { gateway, stop } = await startLocalStack({ port: 0, data, site, today: () => TODAY, onNotice: () => {} });

const send = async (key, bytes) => client.waitForSubmission(gateway, await client.upload(gateway, key, [bytes]), 60);
const example = (path) => readFileSync(join('examples', path));

async function first() {
  await send('payroll/pay.spr', example('payroll-faulty.spr'));
  await send('payroll/pay.spr', await sampleOf('pam-spr', { items: 2 }));
  const { controlNumber } = await send('payroll/pay.spr', example('payroll.spr'));
  const summary = await convert(example('payroll.spr'), {
    to: 'sps-440',
    controlNumber,
    paymentDate: TODAY,
    financialCenter: 'KFC',
    today: TODAY,
  });
  await send('payroll/summary.440', await collect(summary.files[0]));
  await client.withdraw(gateway, (await send('payroll/bonus.spr', await sampleOf('pam-spr', { seed: 7 }))).id);
  await send('payroll/waiting.spr', await sampleOf('pam-spr', { seed: 8 }));
  await send('association/VCP40001.DAT', example('fsa-peanut-dma/VCP40001.DAT'));
  await send('lender/loans.txt', example('hmda-2000/loans.txt'));
  await send('office/milc.csv', example('fsa-milc/worksheet.csv'));
  await send('office/peanuts.csv', example('fsa-peanut-dcp/worksheet.csv'));
  const listing = { category: 'Loan servicing', code: '4067', title: 'Analysis of delinquencies', sender: 'default' };
  await publishReport(gateway, sourceOfBytes('r.prt', example('delinquencies.prt')), listing);
}

await (version === '1' ? first() : secondScenario(gateway, send));

const { Items } = await gateway.clients.dynamo.send(new ScanCommand({ TableName: gateway.names.table }));
await stop();
const files = readdirSync(data, { recursive: true }).filter((path) => statSync(join(data, path)).isFile());
writeFileSync(
  join(fixture, 'data.zip'),
  zipSync(Object.fromEntries(files.map((path) => [path, readFileSync(join(data, path))]))),
);
writeFileSync(join(fixture, 'items.jsonl'), Items.map((item) => `${JSON.stringify(item)}\n`).join(''));
