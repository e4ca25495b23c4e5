import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Outbox } from '../../cli/local/mail/outbox.js';
import { mailServerAt } from '../../cli/local/mail/server.js';
import { smtpSend } from '../../cli/local/mail/smtp.js';
import * as client from '../../functions/client/index.js';
import { MAIL_GAP_MS } from '../../functions/mail/mail.js';
import { CLI, fedfile, temporaryFolder } from '../support/cli.js';
import { eventually } from '../support/gateway.js';
import { payroll } from '../support/gateway-files.js';

const folder = temporaryFolder();
const profile = {
  emails: ['ops@example.gov'],
  senders: { pay: { emails: ['pay@example.gov', 'OPS@example.gov'] }, farm: { emails: ['farm@example.gov'] } },
};
const profilePath = join(folder, 'profile.json');
writeFileSync(profilePath, JSON.stringify(profile));

const refusal = (responseCode) => responseCode && Object.assign(new Error('Not now'), { responseCode });

/** `greeting` and `answer(address)` give the code of a refusal, if there is to be one. */
async function mailServer(options = {}) {
  const self = { got: [], greeting: undefined, answer: (_address) => undefined };
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    key: readFileSync('test/cli/fixtures/localhost.key'),
    cert: readFileSync('test/cli/fixtures/localhost.crt'),
    onConnect: (_session, done) => done(refusal(self.greeting)),
    onRcptTo: ({ address }, _session, done) => done(refusal(self.answer(address))),
    async onData(stream, { envelope, user }, done) {
      const raw = await buffer(stream);
      self.got.push({
        ...(await PostalMime.parse(raw)),
        raw: String(raw),
        user,
        rcpt: envelope.rcptTo.map(({ address }) => address),
      });
      done();
    },
    ...options,
  });
  server.on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');
  self.close = () => new Promise((resolve) => server.close(resolve));
  onTestFinished(self.close);
  return Object.assign(self, { url: `smtp://127.0.0.1:${server.server.address().port}` });
}

describe('fedfile local --smtp', () => {
  async function startLocal(...args) {
    const child = spawn(process.execPath, [
      CLI,
      'local',
      '--port',
      '0',
      '--console-port',
      '0',
      '--profile',
      profilePath,
      ...args,
    ]);
    onTestFinished(() => child.kill('SIGKILL'));
    const local = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].on('data', (chunk) => {
        local[name] += chunk;
      });
    }
    const [endpoint] = await eventually(() => /ready at (\S+)\n/.exec(local.stdout).slice(1));
    const gateway = await client.connect({ endpoint });
    onTestFinished(() => client.closeClients(gateway.clients));
    return Object.assign(local, {
      submit: async (key, file) =>
        client.waitForSubmission(gateway, await client.upload(gateway, key, [Buffer.from(file)]), 100),
      stop: () => child.kill('SIGTERM') && once(child, 'close'),
    });
  }

  it('gives each address its own mail alone, in the words that it prints, whatever a file is named', async () => {
    const server = await mailServer();
    const local = await startLocal('--smtp', server.url, '--mail-from', 'gateway@example.gov');
    await local.submit('pay/seven.spr', payroll(['1', '2', '3', '4', '5', '6', '7']));
    await local.submit(`farm/é\r\nBcc: evil@example.gov\r\n\r\n${'x'.repeat(20)}`, 'junk');
    await local.submit('constructor/unlisted.txt', 'junk');
    await eventually(() => expect(server.got).toHaveLength(5));
    expect(await local.stop()).toEqual([0, null]);

    expect(server.got.map(({ rcpt, text }) => `${rcpt} ${text.split('/')[0]}`).sort()).toEqual([
      'farm@example.gov farm',
      'ops@example.gov constructor',
      'ops@example.gov farm',
      'ops@example.gov pay',
      'pay@example.gov pay',
    ]);
    for (const { headers, raw, rcpt, subject, text, from } of server.got) {
      expect(
        headers
          .map(({ key }) => key)
          .sort()
          .join(' '),
      ).toBe('auto-submitted content-transfer-encoding content-type date from message-id mime-version subject to');
      expect([from.address, raw.match(/(ops|pay|farm)@example.gov/gi)]).toEqual(['gateway@example.gov', rcpt]);
      expect(local.stdout).toContain(`Mail: ${subject}\n${text.trimEnd().replace(/^(?=.)/gm, '  ')}\n`);
    }
    expect(local.stderr).toBe('');
  });

  it('loses no verdict while the server is down, says so once, and sends the mail at the next start', async () => {
    const [down, up, data] = [await mailServer(), await mailServer(), join(folder, 'data')];
    down.greeting = 421;
    const first = await startLocal('--smtp', down.url, '--data', data);
    for (const number of ['A', 'B'])
      expect((await first.submit(`pay/${number}`, payroll(number))).status).toBe('accepted');
    expect(await first.stop()).toEqual([0, null]);
    expect(first.stderr).toMatch(
      /^fedfile: The mail server \S+ takes no mail \(421 .*\nfedfile: 4 mails did not go .*\n$/,
    );

    const second = await startLocal('--smtp', up.url, '--data', data);
    await eventually(() => expect(up.got).toHaveLength(4));
    await second.stop();
    expect(readdirSync(join(data, 'outbox'))).toEqual([]);
  });

  it('neither waits for a server that never answers, nor stays up for it', async () => {
    const silent = createServer((socket) => socket.on('error', () => {})).listen(0, '127.0.0.1');
    onTestFinished(() => void silent.close());
    await once(silent, 'listening');
    const local = await startLocal('--smtp', `smtp://127.0.0.1:${silent.address().port}`);
    expect((await local.submit('pay/a.spr', payroll('A'))).status).toBe('accepted');
    expect(await local.stop()).toEqual([0, null]);
    expect(local.stderr).toMatch(/^fedfile: 2 mails did not go .*\n$/);
  });

  it.each([
    ['--smtp', ''],
    ['--smtp', 'localhost:25'],
    ['--smtp', 'http://127.0.0.1:25'],
    ['--smtp', 'smtp://127.0.0.1:99999'],
    ['--smtp', 'smtp://127.0.0.1:0'],
    ['--smtp', 'smtp://me:secret@127.0.0.1:25'],
    ['--mail-from', 'a@example.gov'],
    ['--smtp', 'smtp://127.0.0.1:25', '--mail-from', 'a@example.gov\nBcc: b@example.gov'],
  ])('refuses %s %j in one line', async (...args) => {
    const { status, stderr } = await fedfile(['local', '--port', '0', ...args]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^fedfile: (?!.*secret).*--(smtp|mail-from).*\n$/)]);
  });
});

describe('the outbox', () => {
  const mail = (submissionId, sender = 'other') => ({ submissionId, sender, subject: submissionId, text: 'Words.\n' });

  /** On a clock that moves only by pausing. */
  function outboxFor({ url }, env = {}) {
    const self = { now: 0, lines: [], tries: [] };
    const smtp = smtpSend(mailServerAt(url, undefined, env));
    const send = (letter, signal) => self.tries.push(self.now) && smtp(letter, signal);
    const pause = async (ms) => {
      await new Promise(setImmediate);
      self.now += ms;
    };
    const report = (line) => self.lines.push(line);
    self.outbox = new Outbox({ server: url, profile, send, report, clock: { now: () => self.now, pause } });
    onTestFinished(() => self.outbox.stop());
    return self;
  }

  it('paces a burst, and loses none of it', async () => {
    const server = await mailServer();
    const { outbox, tries } = outboxFor(server);
    const ids = Array.from({ length: 12 }, (_, at) => `s${at}`);
    for (const id of ids) outbox.add(mail(id));
    outbox.start();
    await eventually(() => expect(server.got.map(({ subject }) => subject)).toEqual(ids));
    expect(tries).toEqual(ids.map((_, at) => at * MAIL_GAP_MS));
  });

  it('tries a closed port ever more slowly, and reports it once', async () => {
    const server = await mailServer();
    await server.close();
    const { outbox, tries, lines } = outboxFor(server);
    outbox.add(mail('a'));
    outbox.start();
    await eventually(() => expect(tries.slice(0, 4)).toEqual([0, 2000, 6000, 14_000]));
    expect(lines.filter((line) => line.includes('takes no mail'))).toEqual([expect.stringContaining('ECONNREFUSED')]);
  });

  it('sends what waited once the server is back', async () => {
    let refusals = 3;
    const server = await mailServer({ onConnect: (_session, done) => done(refusals-- > 0 ? refusal(421) : undefined) });
    const { outbox, lines } = outboxFor(server);
    outbox.add(mail('a'));
    outbox.start();
    await eventually(() =>
      expect(lines).toEqual([expect.stringContaining('421'), expect.stringContaining('answers again')]),
    );
    expect(server.got).toHaveLength(1);
  });

  it.each([
    [450, ['pay@example.gov', 'ops@example.gov'], 'It is tried again.'],
    [550, ['pay@example.gov'], 'It is not tried again.'],
  ])('serves the other addresses when one gets %d', async (code, served, fate) => {
    const server = await mailServer();
    let refusals = 2;
    server.answer = (address) => (address === 'ops@example.gov' && refusals-- > 0 ? code : undefined);
    const { outbox, lines } = outboxFor(server);
    outbox.add(mail('a', 'pay'));
    outbox.start();
    await eventually(() => expect(server.got.flatMap(({ rcpt }) => rcpt)).toEqual(served));
    expect(lines).toEqual([expect.stringContaining(`for ops@example.gov (${code} Not now). ${fate}`)]);
  });

  it('logs in with the name and password in the environment', async () => {
    const onAuth = ({ username, password }, _session, done) => done(null, { user: `${username}:${password}` });
    const server = await mailServer({ authOptional: false, allowInsecureAuth: true, onAuth });
    const { outbox } = outboxFor(server, { FEDFILE_SMTP_USER: 'me', FEDFILE_SMTP_PASSWORD: 'word' });
    outbox.add(mail('a'));
    outbox.start();
    await eventually(() => expect(server.got).toMatchObject([{ user: 'me:word' }]));
  });

  it('sends nothing over smtps to a server whose certificate it cannot trust', async () => {
    const server = await mailServer({ secure: true });
    const { outbox, lines } = outboxFor({ url: server.url.replace('smtp', 'smtps') });
    outbox.add(mail('a'));
    outbox.start();
    await eventually(() => expect(lines[0]).toContain('certificate'));
    expect(server.got).toEqual([]);
  });
});
