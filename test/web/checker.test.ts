import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { ebcdic, utf16, zipped } from '../core/read/wrap.js';
import { accessibilityFaults, skipsBrowser, startBrowser } from '../support/browser.js';
import { sampleOf, TODAY } from '../support/check.js';
import { openChecker } from '../support/checker.js';
import { fedfile, temporaryFolder } from '../support/cli.js';
import { rowsOfCsv, workbookOf } from '../support/workbook.js';

const folder = temporaryFolder();
const PAGE = join(folder, 'fedfile.html');
const [SHEET, PAYROLL, FAULTY] = ['payments-template.csv', 'payroll.spr', 'payroll-faulty.spr'].map(
  (name) => `examples/${name}`,
);
const EXAMPLES = readdirSync('examples', { recursive: true })
  .map((name) => `examples/${name}`)
  .filter((path) => statSync(path).isFile());

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const payroll = readFileSync(PAYROLL);
const sheet = readFileSync(SHEET, 'utf8');
const large = () => sampleOf('pam-spr', { items: 6000 });
/** Each goes through a part of Node that the page has a stand-in for. */
const OTHERS = {
  'two-members.spr.gz': () =>
    Buffer.concat([gzipSync(payroll.subarray(0, 999)), gzipSync(payroll.subarray(999)), Buffer.alloc(9)]),
  'cut.spr.gz': () => gzipSync(payroll).subarray(0, 200),
  'tail.spr.gz': () => Buffer.concat([gzipSync(payroll), Buffer.from('more records')]),
  'large.zip': async () => zipped({ 'a.spr': await large() }),
  'large.spr': large,
  'ebcdic.spr': () => ebcdic(String(payroll)),
  'utf16.csv': () => utf16(`\uFEFF${sheet.replace('SAMPLE', 'JOSÉ')}`),
  'windows.csv': () => Buffer.from(sheet.replace('SAMPLE', 'O\x92NEIL JOS\xc9'), 'latin1'),
  'book.xlsx': () => workbookOf([{ rows: rowsOfCsv(sheet) }]),
  'book.xls': () => workbookOf([{ rows: rowsOfCsv(sheet) }], { bookType: 'biff8' }),
  'empty.txt': () => '',
  'returns.ach': () => sampleOf('nacha', { kind: 'returns' }),
  'register.txt': () => sampleOf('hmda-2018', { items: 50 }),
};

describe.skipIf(skipsBrowser)('the checker in Chromium, offline and from the disk', () => {
  let [browser, open] = [null, null];
  beforeAll(async () => {
    [browser] = await Promise.all([startBrowser(), fedfile(['checker', '-o', PAGE])]);
  });
  afterAll(() => browser?.close());
  beforeEach(async () => {
    open = await openChecker(browser, PAGE);
  });
  afterEach(async () => {
    await open.close();
    expect(open.trouble).toEqual([]);
  });

  const command = (...args) => fedfile([...args, '--today', TODAY]);
  const make = (target) => open.page.locator(`button[value="${target}"]`).click();
  const sees = (text) => open.page.getByText(text).first().waitFor();

  async function expectSameResults(path, ...flags) {
    const out = join(folder, `out-${path.replace(/\W/g, '-')}-${flags.length}`);
    await Promise.all([command('validate', path, '--out', out, ...flags), open.choose(path)]);
    const names = readdirSync(out).sort();
    expect((await open.page.locator('.downloads button').allTextContents()).sort()).toEqual(names);
    for (const name of names)
      expect((await open.download(name)).toString('latin1'), name).toBe(readFileSync(join(out, name), 'latin1'));
  }

  it.each(EXAMPLES)('gives what the command gives for %s', (path) => expectSameResults(path));

  it.each(Object.keys(OTHERS))('gives what the command gives for %s', async (name) =>
    expectSameResults(saved(name, await OTHERS[name]())),
  );

  it("holds a profile and its tables, and not who the gateway's senders are", async () => {
    const [profile, path] = ['examples/hmda-2000/profile.json', join(folder, 'site.html')];
    expect((await fedfile(['checker', '-o', path, '--profile', profile])).stderr).toContain('msa.csv');
    await open.close();
    open = await openChecker(browser, path);
    await expectSameResults('examples/hmda-2000/loans-faulty.txt', '--profile', profile);
    const { stdout } = await fedfile(['checker', '--profile', 'examples/profile.json']);
    expect([stdout.includes('"financialCenter":"KFC"'), stdout.includes('payroll@example.gov')]).toEqual([true, false]);
  });

  it('is under 3 MB, and its policy stops a connection', async () => {
    expect(statSync(PAGE).size).toBeLessThan(3_000_000);
    const refused = await open.page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
          fetch('http://127.0.0.1:9/').catch(() => {});
        }),
    );
    expect(refused).toBe('connect-src');
    open.trouble.length = 0;
  });

  it('takes a sheet to a payment file and its summaries, asking only for what each lacks', async () => {
    const { page, button } = open;
    await button('Try an example sheet').press('Enter');
    await page.locator('button[value="pam-spr"]').press('Space');
    await sees('needs "Input system"');
    expect(await page.locator('.settings input:visible').count()).toBe(1);
    await page.getByLabel('Input system').fill('MY AGENCY');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('table', { name: 'Reconciliation' }).textContent()).toContain('Written3$2,289.75');
    const { bytes } = await command('convert', SHEET, '--to', 'pam-spr', '--input-system', 'MY AGENCY');
    expect(await open.download('Download payments.spr')).toEqual(bytes);
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByLabel('Input system').fill('OTHER');
    expect(await button('Download payments.spr').count()).toBe(0);
    await page.getByLabel('Input system').fill('MY AGENCY');
    await button('Make the file').click();
    await button('Open it in the checker').click();
    await make('sps-440');
    await sees('"Control number"');
    const settings = { 'Control number': 'C000001', 'Payment date': TODAY, 'Financial center': 'KFC' };
    for (const [label, value] of Object.entries(settings)) await page.getByLabel(label).fill(value);
    await button('Make the file').click();
    await sees('Made and checked');
    const out = join(folder, 'summaries/');
    const flags = ['--control-number', 'C000001', '--payment-date', TODAY, '--financial-center', 'KFC'];
    await command('convert', saved('made.spr', bytes), '--to', 'sps-440', '-o', out, ...flags);
    expect(readdirSync(out)).toHaveLength(2);
    for (const name of readdirSync(out))
      expect(await open.download(`Download ${name}`)).toEqual(readFileSync(join(out, name)));
  });

  it.each([
    PAYROLL,
    SHEET,
    'examples/fms-ach-tape/vendors.dat',
    'examples/fsa-milc/worksheet.csv',
    'examples/fsa-peanut-dcp/worksheet.csv',
  ])('makes the same NACHA file of %s as the command', async (path) => {
    const { page, button } = open;
    await open.choose(path);
    await make('nacha');
    await sees('"Origin"');
    await page.getByLabel('Origin', { exact: true }).fill('021000021');
    await page.getByLabel('Destination', { exact: true }).fill('011000015');
    await page.getByText('More settings').click();
    await page.getByLabel('Company name').fill('AGENCY');
    await button('Make the file').click();
    const tick = page.getByLabel('Leave out what this kind');
    await tick.or(button('Download payments.ach')).waitFor();
    if (await tick.count()) await tick.check().then(() => button('Make the file').click());
    const flags = [
      '--origin',
      '021000021',
      '--destination',
      '011000015',
      '--company-name',
      'AGENCY',
      '--skip-unsupported',
    ];
    expect(await open.download('Download payments.ach')).toEqual(
      (await command('convert', path, '--to', 'nacha', ...flags)).bytes,
    );
  });

  it('compares files that come together, and can leave out what the first has paid', async () => {
    const { page, button } = open;
    const first = saved('first.csv', sheet.split('\n').slice(0, 3).join('\n'));
    await open.choose(first, SHEET);
    await page.getByRole('button', { name: basename(SHEET) }).click();
    const [, second] = (await command('validate', '--json', first, SHEET)).stdout.trimEnd().split('\n');
    expect(JSON.parse(await open.download('report.json'))).toEqual(JSON.parse(second));
    expect(await open.verdict.textContent()).toContain('may be paid twice');
    await make('pam-spr');
    await sees('needs "Input system"');
    await page.getByLabel('Input system').fill('A');
    await page.getByLabel('already sent in first.csv').check();
    await button('Make the file').click();
    const { bytes } = await command(
      'convert',
      SHEET,
      '--to',
      'pam-spr',
      '--input-system',
      'A',
      '--already-sent',
      first,
    );
    expect(await open.download('Download payments.spr')).toEqual(bytes);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  it("filters findings, and keeps the marked field on a phone's screen", async () => {
    const { page } = open;
    expect(await accessibilityFaults(page)).toEqual([]);
    await open.choose(FAULTY);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setViewportSize({ width: 320, height: 640 });
    for (const mark of await page.locator('mark:visible').all()) {
      const { x, width } = await mark.boundingBox();
      expect(x + width).toBeLessThan(320);
    }
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByLabel('Effect').selectOption('invalid');
    expect(await page.locator('.finding code').allTextContents()).toEqual(['spr/routing-number', 'spr/tin']);
    await page.getByLabel('Rule').selectOption('spr/tin');
    expect(await page.locator('mark:visible').allTextContents()).toEqual(['*****0-12']);
  });

  it("shows a sheet's faulty row as text, with its account masked", async () => {
    await open.choose(saved('<img src=x>.csv', sheet.replace('980.00', '<img src=x onerror=alert(1)>')));
    expect(await open.page.locator('.excerpt mark').textContent()).toBe('amount: <img src=x onerror=alert(1)>');
    expect(await open.page.locator('main').textContent()).not.toContain('5550002');
    expect(await open.page.locator('img').count()).toBe(0);
  });

  it('can be cancelled, and then checks the next file', async () => {
    const slow = saved(
      'slow.gz',
      Buffer.concat(Array(4000).fill(gzipSync(payroll.toString().split('\n')[2].concat('\n').repeat(4000)))),
    );
    const head = gzipSync(payroll.subarray(0, 851 * 2));
    await open.page
      .getByLabel('Choose files')
      .setInputFiles(saved('slow.spr.gz', Buffer.concat([head, readFileSync(slow)])));
    await open.page.getByRole('progressbar', { name: 'Checking slow.spr.gz' }).waitFor();
    await open.button('Cancel').click();
    await sees('there is no verdict');
    await open.choose(PAYROLL);
    expect(await open.verdict.textContent()).toContain('Accepted');
  });

  it('refuses a file past its limit', async () => {
    truncateSync(saved('huge.spr', ''), 1_200_000_000);
    await open.page.getByLabel('Choose files').setInputFiles(join(folder, 'huge.spr'));
    await sees('huge.spr has 1.2 GB, and this page takes files of up to 1.0 GB');
  });

  it('offers a template whose columns are text, and which is a payment sheet', async () => {
    const template = await open.download('Get the Excel template');
    const parts = unzipSync(template);
    const formats = [...strFromU8(parts['xl/styles.xml']).matchAll(/<xf numFmtId="(\d+)"/g)].map(([, id]) => id);
    const columns = [...strFromU8(parts['xl/worksheets/sheet1.xml']).matchAll(/<col .*?style="(\d)"/g)];
    const headings = sheet.split('\n')[0].split(',');
    expect(columns.map(([, style]) => formats[style])).toEqual(
      headings.map((name) => (name === 'amount' ? '4' : '49')),
    );
    const report = JSON.parse((await command('validate', '--json', saved('template.xlsx', template))).stdout);
    expect([report.format, report.findings[0].message]).toEqual([
      'payment-sheet',
      'The sheet has a header and no payments.',
    ]);
  });
});
