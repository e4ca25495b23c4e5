import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { startConsole } from '../../../cli/console/server.js';
import { recordCategories } from '../../../functions/catalogue/categories.js';
import { accessibilityFaults, skipsBrowser, startBrowser } from '../../support/browser.js';
import { useGateway } from '../../support/gateway.js';

const convert = { inputSystem: 'TEST', alc: '12345678' };
const senders = {
  vendors: { conversions: ['pam-spr'] },
  county: { conversions: ['pam-spr'] },
  plain: {},
  own: { conversions: ['pam-spr'] },
};
const profile = { senders, convert, unlistedFolders: 'reject' };
const SHEET = readFileSync('examples/payments-template.csv', 'utf8');
/** Each test pays amounts of its own, so that it repeats no other's. */
const sheetOf = (cents, rows = 3) =>
  SHEET.split('\n')
    .slice(0, rows + 1)
    .join('\n')
    .replace(/(\d)\.\d\d(?=[",])/g, `$1.${cents}`);

describe.skipIf(skipsBrowser)("a clerk's way through the console", () => {
  const site = useGateway({ embedded: true, profile });
  let [browser, served, page] = [null, null, null];

  beforeAll(async () => {
    await recordCategories(site.gateway, [], profile);
    browser = await startBrowser();
  });
  afterAll(() => browser?.close());
  afterEach(() => Promise.all([page.close(), served.stop()]));

  async function start(options = {}) {
    served = await startConsole({ gateway: site.gateway, port: 0, ...options });
    page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
    page.setDefaultTimeout(60_000);
    await page.goto(served.address);
    await page
      .getByText(options.sender ? 'Sender: ' : 'Send as')
      .first()
      .waitFor();
  }

  const button = (name) => page.getByRole('button', { name, exact: true });
  const card = (title) => page.locator('section', { has: page.getByRole('heading', { name: title, exact: true }) });
  const choose = (name, text) =>
    page.getByLabel('Choose files').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  /** Set FEDFILE_SCREENSHOTS to a folder to see each step. */
  const shot = (name) =>
    process.env.FEDFILE_SCREENSHOTS &&
    page.screenshot({ path: join(process.env.FEDFILE_SCREENSHOTS, `${name}.png`), fullPage: true });

  async function send(sender, name, text) {
    await page.getByRole('link', { name: 'Submissions', exact: true }).click();
    if (sender) await page.getByLabel('Send as').selectOption(sender);
    await choose(name, text);
    const link = page
      .getByRole('list', { name: 'Your uploads' })
      .getByRole('listitem')
      .filter({ hasText: name })
      .first()
      .getByRole('link');
    await link.waitFor();
    await shot(`upload-${name}`);
    await link.click();
    await card('File to send').waitFor();
    await shot(`result-${name}`);
  }

  it("offers only the profile's senders, and sends nothing until one is chosen", async () => {
    await start();
    expect(await page.getByLabel('Send as').locator('option').allTextContents()).toEqual([
      'Choose…',
      ...Object.keys(senders),
    ]);
    await choose('early.csv', SHEET);
    await page.getByText('It was not sent. Choose a sender').waitFor();
  });

  it('shows the reconciliation and the one file to send, and then the remainder in its place', async () => {
    await start();
    await send('vendors', 'first.csv', sheetOf(11, 2));
    expect(await page.locator('.primary:visible').allTextContents()).toEqual(['Download payments.spr']);
    expect(await card('File to send').innerText()).toMatch(/Written\s+2\s+\$2,214.22.*1 note on how/s);
    expect(await card('File to send').innerText()).not.toMatch(/warning/i);
    await send('vendors', 'second.csv', sheetOf(11));
    expect(await page.locator('.primary:visible').allTextContents()).toEqual(['Download REMAINDER-ONLY-payments.spr']);
    expect(await card('File to send').innerText()).toMatch(/Left out\s+2\s+\$2,214.22.*convert\/already-sent/s);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setViewportSize({ width: 360, height: 700 });
    await shot('phone');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    const opens = await page
      .getByRole('link', { name: 'Open report.html' })
      .evaluate((link) => link.getBoundingClientRect().height);
    expect(opens).toBeLessThan(30);
  });

  it('says why no file was made, and not to send one that is withdrawn', async () => {
    await start();
    await send('plain', 'none.csv', sheetOf(22));
    expect(await card('File to send').innerText()).toContain('asks for none for the sender "plain"');
    await send('vendors', 'partial.csv', sheetOf(33).replace('021000021', '021000022'));
    expect(await card('File to send').innerText()).toContain('No pam-spr file was made.');
    await send('vendors', 'gone.csv', sheetOf(44));
    await button('Withdraw…').click();
    await button('Withdraw').click();
    await card('File to send').getByText('Do not send it').waitFor();
    expect(await page.locator('.primary:visible').count()).toBe(0);
  });

  it("tells a farm office what withdrawing does, and lists, marks and cancels a worksheet's payments", async () => {
    await start();
    await send('county', 'milc.csv', readFileSync('examples/fsa-milc/worksheet.csv'));
    const states = () => page.getByRole('table', { name: 'Payments' }).locator('.badge');
    await button('Withdraw…').click();
    expect(await page.getByRole('dialog').innerText()).toContain('would pay no one');
    await shot('withdraw');
    await button('Go back').click();
    await button('Mark as sent…').click();
    await button('Mark as sent').click();
    await states().getByText('Sent').first().waitFor();
    expect(await states().allTextContents()).not.toContain('Issued');
    expect(await accessibilityFaults(page)).toEqual([]);
    await button('Cancel payments…').click();
    await button('Cancel payments').click();
    await card('File to send').getByText('Its payments were cancelled').waitFor();
    await states().getByText('Cancelled').first().waitFor();
    expect(new Set(await states().allTextContents())).toEqual(new Set(['Cancelled']));
    await shot('cancelled');
  });

  it("serves one sender from that sender's results alone", async () => {
    const other = await site.submit('vendors/theirs.csv', sheetOf(55));
    const { table: _table, ledger: _ledger, ...gateway } = site.gateway;
    await start({ gateway, sender: 'own' });
    await send(undefined, 'mine.csv', sheetOf(66));
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('Download payments.spr').click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/^H TEST /);
    expect([await button('Withdraw…').count(), await page.getByRole('link', { name: 'Reports' }).count()]).toEqual([
      0, 0,
    ]);
    await page.getByRole('link', { name: 'All submissions' }).click();
    await page.getByRole('table').getByText('mine.csv').waitFor();
    expect(await page.getByRole('table').getByRole('link').allTextContents()).toEqual(['mine.csv']);
    const ask = (path, method) =>
      fetch(served.address.replace('/?', `/api/submissions/${other.id}${path}?`), { method }).then(
        ({ status }) => status,
      );
    expect([await ask(''), await ask('/results/report.json'), await ask('/withdraw', 'POST')]).toEqual([400, 400, 404]);
  });
});
