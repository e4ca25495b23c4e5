import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { renderHtml } from '../../../core/report/html/page.js';
import { html } from '../../../core/write/markup.js';
import { accessibilityFaults, skipsBrowser, startBrowser } from '../../support/browser.js';
import { checked, sampleOf } from '../../support/check.js';
import { ach, achHeader, joined, schedule, sprFile, sprRecords } from '../../support/spr.js';

const ATTACK = '<script>alert(1)</script>"&';
const faulty = sprFile(
  schedule(
    achHeader(),
    ach({ 31: ATTACK, 187: '021000022' }),
    ach({ 31: `${ATTACK}\xc9`, 259: 'PAY2' }),
    ach({ 259: 'PAY3', 30: 'X' }),
    ach({ 259: 'PAY4', 379: '90000432X' }),
  ),
);

test('a template escapes its values, but not other templates', () => {
  const inner = html`<i>${'<&\x1b\u202e'}</i>`;
  expect(html`<p title="${'"'}">${[inner, 0, false, undefined]}</p>`.text).toBe(
    '<p title="&#34;"><i>&#60;&#38;\\x1B\\u{202E}</i>0</p>',
  );
});

test('the page holds no TIN or account number', async () => {
  const page = renderHtml(await checked(faulty));
  expect(page).toContain('******1234');
  expect(page).not.toMatch(/5550001234|90000432/);
});

test('the page counts the findings that the report does not keep', async () => {
  const payments = Array.from({ length: 1005 }, (_, index) => ach({ 259: `P${index}`, 187: '021000022' }));
  expect(renderHtml(await checked(sprFile(schedule(achHeader(), ...payments))))).toMatch(/1,005 times.*And 5 more/s);
});

describe.skipIf(skipsBrowser)('in a browser', () => {
  let browser = undefined as Awaited<ReturnType<typeof startBrowser>> | undefined;
  beforeAll(async () => {
    browser = await startBrowser();
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());

  async function open(result, options = {}) {
    const page = await browser.newPage(options);
    const outside = [];
    page.on('request', (request) => outside.push(request.url()));
    await page.setContent(renderHtml(result));
    expect(outside).toEqual([]);
    return page;
  }

  test('it reads without scripts, and what users wrote stays text', async () => {
    const page = await open(await checked(faulty, { name: ATTACK }), { javaScriptEnabled: false });
    expect(await page.title()).toBe(`Rejected: ${ATTACK}`);
    expect(await page.locator('script').count()).toBe(0);
    const text = await page.innerText('main');
    for (const part of [
      'Rejected',
      '4 payments, $400.00',
      'A10001',
      'Rejects the file',
      'Invalid item',
      'Fix:',
      'Not checked',
      `${ATTACK}É`,
    ]) {
      expect(text).toContain(part);
    }
  });

  test('the field is marked under its own positions, pointed at and named', async () => {
    const page = await open(await checked(faulty));
    const ruler = page.getByRole('group', { name: 'ACH payment record, with Routing number, 187-195 marked' });
    const [numbers, ticks, record, pointer] = (await ruler.textContent()).split('\n').slice(3);
    const column190 = numbers.indexOf('190') + 2;
    expect(await ruler.locator('mark').textContent()).toBe('021000022');
    expect([ticks[column190], record.indexOf('021000022')]).toEqual(['|', column190 - 3]);
    expect(pointer.slice(column190 - 4)).toBe(' ^^^^^^^^^ Routing number, 187-195');
  });

  test('the keyboard reaches a rule from the contents, and then its ruler', async () => {
    const page = await open(await checked(faulty));
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    expect(await page.locator('#group-2 .ruler:focus').count()).toBe(1);
  });

  test('the marked field is in view on a telephone', async () => {
    const page = await open(await checked(faulty), { viewport: { width: 320, height: 700 } });
    const edges = await page.$$eval('mark', (all) =>
      all.map((one) => one.getBoundingClientRect().right).filter(Boolean),
    );
    expect(edges.length).toBeGreaterThan(3);
    expect(Math.max(...edges)).toBeLessThan(320);
  });

  test('nothing is cut off on paper, and only a ruler scrolls on a telephone', async () => {
    const page = await open(await checked(faulty), { viewport: { width: 360, height: 700 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.setViewportSize({ width: 680, height: 1000 });
    await page.emulateMedia({ media: 'print' });
    const overflows = await page.$$eval('html, .ruler', (all) => all.map((one) => one.scrollWidth - one.clientWidth));
    expect(new Set(overflows)).toEqual(new Set([0]));
  });

  test('it shows remarks, tables, categories, the control number and lowered rules', async () => {
    const file = sprFile(schedule(achHeader(), ach({ 187: '021000022' })));
    const result = await checked(file, { profile: { lowerToWarning: ['spr/routing-number'] } });
    const report = {
      ...result.report,
      controlNumber: 'C000123',
      remarks: ['A remark.'],
      tables: [{ title: 'Shares', columns: ['Edit', 'Share'], rows: [['Q006', '12.5%']] }],
      findings: result.report.findings.map((finding) => ({ ...finding, category: 'validity' })),
    };
    const page = await open({ ...result, report });
    expect(await page.innerText('main')).toMatch(
      /C000123.*A remark.*Shares.*Q006\s12.5%.*Validity.*lowered this rule from invalid/s,
    );
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('axe finds no fault, whatever the verdict', async () => {
    const records = sprRecords(schedule(achHeader(), ach()));
    const files = [
      faulty,
      '%PDF-1.7',
      joined(records.with(2, records[2].slice(1))),
      sprFile(schedule(achHeader(), ach({ 187: '0'.repeat(9) }))),
    ];
    files.push(await sampleOf('pam-spr'));
    for (const file of files) expect(await accessibilityFaults(await open(await checked(file)))).toEqual([]);
  });
});
