import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CLI } from '../../support/cli.js';
import { payroll } from './files.js';

/** Starts the built command with someone's rights, for the tests that follow. */
function useConsole(site, by, ...flags) {
  let [child, address] = [];
  beforeAll(async () => {
    const env = { ...process.env, ...site.shellOf(by) };
    child = spawn(process.execPath, [CLI, 'console', '--port', '0', '--stack', site.stack.name, ...flags], { env });
    const [line] = await once(createInterface({ input: child.stdout }), 'line');
    address = new URL(line.split(' ').at(-1));
  });
  afterAll(() => {
    child.kill();
  });

  async function text(path, { query = {}, ...request } = {}) {
    const search = new URLSearchParams({ ...query, token: address.searchParams.get('token') });
    const answer = await fetch(`${address.origin}/api/${path}?${search}`, request);
    const body = await answer.text();
    expect(answer.status, body).toBe(200);
    return body;
  }
  return { text, json: async (...args) => JSON.parse(await text(...args)) };
}

/** The requests that the console's page makes. */
export function consolePage(site) {
  const { text, json } = useConsole(site, 'operator');
  const own = useConsole(site, 'sender-bank', '--sender', 'bank');
  const POST = { method: 'POST' };

  it('uploads, retries, shows, downloads and withdraws', async () => {
    site.intercept = ({ by, key }) => by === 'validate' && key === 'bank/page.spr';
    const receipt = await json('uploads', {
      method: 'PUT',
      query: { name: 'page.spr', sender: 'bank' },
      body: await payroll(),
    });
    const { id, status } = await site.wait(receipt);
    site.intercept = () => false;
    await json(`submissions/${id}/retry`, POST);
    await site.wait(receipt);
    expect([status, (await json('uploads', { query: receipt })).status]).toEqual(['failed', 'accepted']);
    expect((await json('submissions', { query: { sender: 'bank' } })).submissions[0].id).toBe(id);
    expect(await json(`submissions/${id}`)).toMatchObject({
      report: { status: 'accepted' },
      conversions: [{ target: 'nacha' }],
    });
    expect(await text(`submissions/${id}/results/payments.ach`)).toMatch(/^101 011000015/);
    expect((await json(`submissions/${id}/withdraw`, POST)).status).toBe('withdrawn');
  });

  it("works for a sender with that sender's policy alone", async () => {
    expect((await json('about')).senders).toContain('bank');
    const receipt = await own.json('uploads', {
      method: 'PUT',
      query: { name: 'own.spr', sender: 'payroll' },
      body: await payroll(),
    });
    const { id, key } = await site.wait(receipt);
    expect([key, (await own.json('uploads', { query: receipt })).finished]).toEqual(['bank/own.spr', true]);
    expect((await own.json('submissions')).submissions.map((one) => one.id)).toContain(id);
    expect((await own.json(`submissions/${id}`)).conversions).toMatchObject([{ files: ['payments.ach'] }]);
    expect(await own.text(`submissions/${id}/results/payments.ach`)).toMatch(/^101 011000015/);
  });

  it('lists, releases and shows reports', async () => {
    const listing = ['--category', 'Loans', '--code', '4068', '--title', 'Held'];
    const { id } = await site.operate('reports', 'publish', 'examples/delinquencies.prt', ...listing);
    const [{ versionId }] = (await json(`reports/${id}`)).versions;
    await json(`reports/${id}/versions/${versionId}/release`, POST);
    expect(await text('categories')).toContain('Loans');
    expect((await json('reports', { query: { category: 'Loans' } })).reports[0].id).toBe(id);
    expect(await text(`reports/${id}/versions/${versionId}/text`)).toMatch(/delinq/i);
  });
}
