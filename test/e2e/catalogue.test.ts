import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { collect, sourceOfBytes } from '../../core/read/source.js';
import * as catalogue from '../../functions/catalogue/index.js';
import { addVersion } from '../../functions/catalogue/store.js';
import { sampleOf } from '../support/check.js';
import { fedfile, temporaryFolder } from '../support/cli.js';
import { useGateway } from '../support/gateway.js';

const profile = { catalogue: { categories: { Loans: {}, Audited: { releaseControl: true } } } };

describe('the catalogue', () => {
  const site = useGateway({ profile });
  const text = async (id, versionId = undefined) =>
    (await collect(catalogue.readReport(site.gateway, id, { versionId }))).toString();
  const publish = (category, code, content, sender = 'default') =>
    catalogue.publishReport(site.gateway, sourceOfBytes('r.txt', Buffer.from(content)), {
      category,
      code,
      title: 'A title',
      sender,
      profile,
    });

  it("lists each upload's report, the newer over the older, which stays reachable", async () => {
    const first = await site.submit('payroll/june.spr', readFileSync('examples/payroll-faulty.spr'));
    const second = await site.submit('payroll/june.spr', await sampleOf('pam-spr'));
    await site.submit('payroll/west/june.spr', 'not a payment file');
    const { reports } = await catalogue.listReports(site.gateway, { category: 'Validation', sender: 'payroll' });
    expect(reports).toMatchObject([
      { title: 'Edit report for june.spr (in west)' },
      {
        code: 'EDITS',
        title: 'Edit report for june.spr',
        sender: 'payroll',
        current: { submissionId: second.id, createdAt: second.uploadedAt },
      },
    ]);
    expect(await text(reports[1].id)).toContain('ACCEPTED');
    expect(await text(reports[1].id, first.id)).toContain('REJECTED');
    expect(reports[1].current.bytes).toBe((await site.result(second.id, 'report.txt')).length);
    expect((await catalogue.listCategories(site.gateway)).map(({ name }) => name)).toEqual([
      'Audited',
      'Loans',
      'Validation',
    ]);
  });

  it('holds a new version under release control, and keeps the one before current', async () => {
    const { id } = await publish('audited', '541', 'first');
    await expect(text(id)).rejects.toThrow('held for release');
    await catalogue.releaseReport(site.gateway, id);
    const { waiting } = await publish('Audited', '541', 'second');
    expect([await text(id), await text(id, waiting.versionId)]).toEqual(['first\n', 'second\n']);
    expect((await catalogue.releaseReport(site.gateway, id)).waiting).toBeUndefined();
    expect(await text(id)).toBe('second\n');
    await expect(catalogue.releaseReport(site.gateway, id)).rejects.toThrow('no version waiting');
  });

  it('ends with the newest version current, in whatever order and however often versions arrive', async () => {
    const version = (day) => ({
      category: 'Loans',
      code: 'RACE',
      title: 'T',
      sender: 's',
      versionId: `v${day}`,
      createdAt: `2026-01-0${day}`,
      bytes: 1,
      held: false,
      objectKey: 'gone',
    });
    await Promise.all([3, 8, 1, 8, 5, 2, 7].map((day) => addVersion(site.gateway, version(day))));
    const { id, versions } = await addVersion(site.gateway, version(4));
    expect(versions.map(({ versionId }) => versionId)).toEqual(['v8', 'v7', 'v5', 'v4', 'v3', 'v2', 'v1']);
    expect((await catalogue.listReports(site.gateway, { code: 'RACE' })).reports).toMatchObject([
      { current: { versionId: 'v8' } },
    ]);
    await expect(text(id)).rejects.toThrow('passed its retention');
  });

  it('lists a category that only the given profile has, as that profile has it', async () => {
    const listing = { category: 'Late', code: 'L', title: 'T', sender: 'late' };
    const file = sourceOfBytes('r.txt', Buffer.from('text'));
    const given = { catalogue: { categories: { Late: { releaseControl: true } } } };
    await catalogue.publishReport(site.gateway, file, { ...listing, profile: given });
    expect(await catalogue.listCategories(site.gateway)).toContainEqual({ name: 'Late', releaseControl: true });
    expect((await catalogue.publishReport(site.gateway, file, listing)).current).toBeUndefined();
  });

  it('pages through a list', async () => {
    for (const code of ['A', 'B', 'C']) await publish('Loans', code, code, 'pager');
    const first = await catalogue.listReports(site.gateway, { sender: 'pager', limit: 2 });
    const second = await catalogue.listReports(site.gateway, { sender: 'pager', limit: 2, after: first.next });
    expect(
      [first, second].map(({ reports, next }) => [reports.map(({ code }) => code).join(''), next !== undefined]),
    ).toEqual([
      ['CB', true],
      ['A', false],
    ]);
  });
});

describe("release control on the gateway's own category", () => {
  const site = useGateway({ profile: { catalogue: { categories: { Validation: { releaseControl: true } } } } });

  it('holds the report of an upload', async () => {
    const { id } = await site.submit('a/pay.spr', await sampleOf('pam-spr'));
    const [report] = (await catalogue.listReports(site.gateway)).reports;
    expect([report.current, report.waiting.versionId]).toEqual([undefined, id]);
  });
});

describe('fedfile reports', () => {
  const site = useGateway({ embedded: true });
  const folder = temporaryFolder();
  const reports = (...args) => fedfile(['reports', ...args, '--endpoint', site.endpoint], { cwd: folder });
  const PRINT = '1DELINQUENCIES\n0Loan 7 \x1b[2J\n1SECOND LOAN\n';

  it('publishes, releases, lists, shows, finds and downloads', async () => {
    writeFileSync(join(folder, 'r.prt'), PRINT);
    writeFileSync(join(folder, 'profile.json'), JSON.stringify(profile));
    const publishing = ['publish', 'r.prt', '--category', 'Audited', '--code', '4067', '--title', 'Delinquencies'];
    expect(await reports(...publishing)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('There is no category "Audited"'),
    });
    const { id, carriageControl } = JSON.parse(
      (await reports(...publishing, '--profile', 'profile.json', '--json')).stdout,
    );
    expect(carriageControl).toBe(true);
    expect((await reports()).stdout).toMatch(new RegExp(`${id} +Audited +4067 +Delinquencies +default +20.* held`));
    expect((await reports('release', id)).stdout).toContain('is current');
    expect((await reports('show', id)).stdout).toBe('DELINQUENCIES\n\nLoan 7 \\x1B[2J\n\fSECOND LOAN\n');
    const { matches } = JSON.parse((await reports('find', id, 'loan', '--json')).stdout);
    expect(matches.map(({ line, column }) => [line, column])).toEqual([
      [3, 1],
      [4, 8],
    ]);
    expect((await reports('find', id, 'l.an')).status).toBe(1);
    await reports('download', id, '--original', '-o', 'copy.prt');
    expect(readFileSync(join(folder, 'copy.prt'), 'latin1')).toBe(PRINT);
    expect(await reports('show', 'nothing')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^fedfile: There is no report nothing\..*\n$/),
    });
  });
});
