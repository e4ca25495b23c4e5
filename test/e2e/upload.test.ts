import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasSharedSamples, reportOf, SHARED_SAMPLES, sampleOf } from '../support/check.js';
import { useGateway } from '../support/gateway.js';
import { payroll } from '../support/gateway-files.js';

const site = useGateway({ profile: { senders: { agency: {}, narrow: { alcs: ['87654321'] } } } });

describe('an upload', () => {
  it('gets its status, reports, data, latest.json and one notice', async () => {
    const { id, report, ...submission } = await site.submit('agency/good.spr', payroll('A1'));
    expect(submission).toMatchObject({ status: 'accepted', sender: 'agency', format: 'pam-spr', finished: true });
    expect(report).toMatchObject({ status: 'accepted', totals: { items: 1, amount: '100.00' } });
    expect(report.controlNumber).toMatch(/^C\d{6}$/);
    expect(report.notChecked.map(({ needs }) => needs)).not.toContain("the gateway's ledger");
    expect(submission.results).toBe(`s3://${site.gateway.names.results}/agency/good.spr/${id}/`);
    expect(await site.resultNames(id)).toEqual(
      expect.arrayContaining(['findings.csv', 'records.jsonl', 'report.html', 'report.json', 'report.txt']),
    );
    expect((await site.result(id, 'records.jsonl')).toString().trimEnd().split('\n')).toHaveLength(5);
    expect((await site.result(id, 'report.txt')).toString()).toContain(report.controlNumber);
    expect(await site.latest('agency/good.spr')).toEqual({ ...report, submissionId: id });
    const notice = await site.notice(id);
    expect(notice).toMatchObject({ schemaVersion: 1, status: 'accepted', controlNumber: report.controlNumber });
    expect(notice.text[0]).toBe('agency/good.spr: ACCEPTED');
    expect((await site.history(id)).map(({ event }) => event)).toEqual(['received', 'checked', 'delivered']);
  });

  it('has the findings that the command gives, and no payee in its notice', async () => {
    const file = payroll('A2', { 187: '021000022' });
    const { id, status, report } = await site.submit('agency/partial.spr', file);
    expect(status).toBe('partial');
    expect(report.findings).toEqual((await reportOf(file)).findings);
    expect(JSON.stringify(await site.notice(id))).not.toMatch(/ALEX|021000022|5550001234|900004321/);
  });

  it.each([
    ['an empty file', ''],
    ['a letter', 'Dear Treasury,\n'],
  ])('that is %s is rejected, with reports alone', async (name, file) => {
    const { id, status, report } = await site.submit(`agency/${name}`, file);
    expect([status, report.format, report.controlNumber]).toEqual(['rejected', null, undefined]);
    expect(await site.resultNames(id)).toEqual(['findings.csv', 'report.html', 'report.json', 'report.txt']);
    expect(await site.notice(id)).toMatchObject({ status: 'rejected', format: null });
  });

  it("is held to its sender's ALCs", async () => {
    const { report } = await site.submit('narrow/other-alc.spr', payroll('A3'));
    expect(report.findingCounts).toEqual({ 'sender/alc-not-allowed': 1 });
  });

  it('of several parts has results of several parts', async () => {
    const { id, report } = await site.submit('agency/large.spr', await sampleOf('pam-spr', { items: 20_000 }));
    const lines = (await site.result(id, 'records.jsonl')).toString().trimEnd().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toHaveLength(report.totals.records);
  });
});

describe('a key', () => {
  it.each(['agency/pay roll+1 100%.spr', 'agency/année/José %2F.spr', 'bare.spr'])(
    '%s keeps its results under itself',
    async (key) => {
      const { id, sender, report } = await site.submit(key, 'not a file');
      expect([sender, report.file.name]).toEqual([key.includes('/') ? 'agency' : 'default', key.split('/').at(-1)]);
      expect((await site.latest(key)).submissionId).toBe(id);
    },
  );

  it.each([
    ['dots', 'agency/', 'agency/../narrow/x.spr'],
    ['1,024 bytes', 'agency/', `agency/${'é'.repeat(508)}x`],
    ["only a sender's name", 'default/', 'narrow'],
  ])('with %s has its results in %s', async (_what, folder, key) => {
    const { id, results, report } = await site.submit(key, 'not a file');
    expect(report.status).toBe('rejected');
    expect(results.startsWith(`s3://${site.gateway.names.results}/${folder}`)).toBe(true);
    expect(results).not.toContain('/../');
    expect((await site.notice(id)).key).toBe(key);
  });
});

describe.skipIf(!hasSharedSamples)('the public samples', () => {
  it('get the verdicts that the command gives', async () => {
    const folder = join(SHARED_SAMPLES, 'pamspr');
    for (const name of readdirSync(folder)) {
      const file = readFileSync(join(folder, name));
      const { id, status } = await site.submit(`public/${name}`, file);
      expect([name, status]).toEqual([name, (await reportOf(file)).status]);
      if (status !== 'rejected') await site.withdraw(id);
    }
  });
});
