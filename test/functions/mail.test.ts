import { describe, expect, it } from 'vitest';
import * as client from '../../functions/client/index.js';
import { commonFaults } from '../../functions/mail/facts.js';
import { MAIL_GAP_MS } from '../../functions/mail/mail.js';
import { topicPost } from '../../functions/mail/topic.js';
import { namesFrom, STACK_OUTPUTS } from '../../functions/resources.js';
import { changeRecord, getRecord } from '../../functions/submissions/store.js';
import { achRow, sheet, TO_SPR } from '../support/convert.js';
import { claiming, payment, summary } from '../support/gateway-claims.js';
import { payroll } from '../support/gateway-files.js';
import { failing, passOn, useSteppedGateway } from '../support/gateway-stepped.js';

const site = useSteppedGateway({
  senders: { bank: { conversions: ['pam-spr'], convert: TO_SPR }, unset: { conversions: ['nacha'] } },
});
const PIPELINE = ['uploads', 'deliveries'];
const mailsOf = ({ id }) => site.mails.filter(({ submissionId }) => submissionId === id);
const subjectsOf = (submission) => mailsOf(submission).map(({ subject }) => subject.replace(/^fedfile |:.*/g, ''));
const seven = (letter) => Array.from({ length: 7 }, (_, at) => ({ number: `${letter}${at}` }));

describe('its words', () => {
  it("give a fault's code and fix, and nothing of the payee", async () => {
    const rows = [1, 2].map((at) =>
      achRow({ payee_name: 'ZELDA SECRET', amount: `${at}.00`, routing_number: '021000022' }),
    );
    const submission = await site.submit('bank/faulty.csv', sheet(...rows));
    const [{ text }] = mailsOf(submission);
    expect(text).toMatch(/routing-number\)?, 2 times: .*\n +Rule: .+\n +Fix: .+/);
    expect(text).toMatch(/No (payment )?file was made/);
    expect(text).toContain(submission.results);
    expect(text).not.toMatch(/ZELDA|SECRET|021000022/);
  });

  it('name the files made, reconcile them, and say which to send when payments repeat', async () => {
    const [old, added] = [achRow({ amount: '41.00' }), achRow({ amount: '42.00' })];
    await site.submit('bank/first.csv', sheet(old));
    const again = await site.submit('bank/again.csv', sheet(old, added));
    const [{ subject, text }] = mailsOf(again);
    expect(subject).toBe('fedfile accepted, with a WARNING: bank/again.csv');
    expect(text).toContain(`WARNING: ${again.repeatedPayments.message}`);
    expect(text).toContain(`Which file to send\n  ${again.conversions[0].send}`);
    expect(text).toMatch(/pam-spr: \S+ and REMAINDER-ONLY-\S+\n +Read: 2 payments, \$83.00. Written: 2 payments/);
    expect(text).toMatch(/remainder alone.*Written: 1 payment, \$42.00. Left out: 1 payment, \$41.00/);
  });

  it('say so when the payment file could not be made', async () => {
    const [{ text }] = mailsOf(await site.submit('unset/pay.spr', payroll('U1')));
    expect(text).toMatch(/nacha: NOT MADE.*No payment file was made/s);
  });

  it('put what stops the file before any number of warnings, and leave out notes', () => {
    const findings = [
      { rule: 'spr/tin', code: 'G5M3', effect: 'warning' },
      { rule: 'spr/duplicate-payment-id', code: 'G1M6', effect: 'reject' },
      { rule: 'spr/routing-number', code: 'G5M3', effect: 'note' },
    ];
    const findingCounts = { 'spr/tin': 900, 'spr/duplicate-payment-id': 1, 'spr/routing-number': 5 };
    expect(commonFaults({ format: 'pam-spr', findings, findingCounts })).toMatchObject([
      { code: 'G1M6', effect: 'reject', count: 1 },
      { code: 'G5M3', effect: 'warning', count: 900 },
    ]);
  });

  it("let no file's name start a line or break the subject", async () => {
    const [{ subject, text }] = mailsOf(await site.submit(`a/${'é'.repeat(150)}\r\nBcc: x@example.gov`, 'junk'));
    expect(subject).toMatch(/^fedfile rejected: [ -~]{1,81}$/);
    expect(text).not.toMatch(/\r|^Bcc/m);
  });

  it('do not pass for current once the submission is withdrawn', async () => {
    const { submissionId: id } = await site.upload('bank/late.csv', sheet(achRow({ amount: '43.00' })));
    await site.drain(PIPELINE);
    await client.withdraw(site.gateway, id);
    await site.drain();
    expect(mailsOf({ id }).map(({ text }) => text)).toEqual([
      expect.stringContaining('It has since been withdrawn'),
      expect.stringContaining('Do not send them'),
    ]);
  });

  it('give the fixes of a submission that the first release checked', async () => {
    await site.submit('a/used.spr', payroll('O1'));
    const { submissionId: id } = await site.upload('a/old.spr', payroll('O1'));
    await site.drain(PIPELINE);
    await changeRecord(site.gateway, await getRecord(site.gateway, id), ({ faults: _, ...old }) => old);
    await site.drain();
    expect(mailsOf({ id })[0].text).toMatch(/G2M2 .*\n.*\n +Fix: If these are new payments/);
  });
});

describe('how many go out', () => {
  it('one for an upload of seven schedules, and one for each later upload that changes them', async () => {
    const pay = await site.submit('a/seven', claiming({ schedules: seven('S') }));
    const certifier = await site.submit('b/seven', claiming({ summaries: seven('S') }));
    expect([subjectsOf(pay), subjectsOf(certifier)]).toEqual([['accepted', 'certified'], ['accepted']]);
    expect(mailsOf(pay)[1]).toMatchObject({ sender: 'a', text: expect.stringContaining('7 schedules certified') });

    await client.withdraw(site.gateway, certifier.id);
    await site.drain();
    expect(subjectsOf(pay)).toEqual(['accepted', 'certified', 'awaiting certification']);
    expect(subjectsOf(certifier)).toEqual(['accepted', 'withdrawn']);
  });

  it('one each for a file and its summary that arrive together', async () => {
    const receipts = [await site.upload('a/both', payment('T1')), await site.upload('b/both', summary('T1'))];
    await site.drain();
    expect(receipts.map(({ submissionId: id }) => subjectsOf({ id }))).toEqual([['accepted'], ['accepted']]);
  });

  it('one when a summary certifies a file that was delivered before there was mail', async () => {
    const { submissionId: id } = await site.upload('a/released', payment('R1'));
    await site.drain(PIPELINE);
    await site.take('mail');
    await site.submit('b/released', summary('R1'));
    expect(subjectsOf({ id })).toEqual(['certified']);
  });

  it('one for a correction, which names what it replaces', async () => {
    const [first, second] = [await site.submit('a/twice', payment('C1')), await site.submit('a/twice', payment('C1'))];
    expect([subjectsOf(first), subjectsOf(second)]).toEqual([['accepted'], ['accepted']]);
    expect(mailsOf(second)[0].text).toContain(`It replaces submission ${first.id}`);
  });

  it('one for a failure, and one when the retry is done', async () => {
    site.intercept = failing(({ by, command }) => by === 'deliver' && command === 'PutObject');
    const failed = await site.submit('a/failing', payment('F1'));
    site.intercept = passOn;
    await client.retry(site.gateway, failed.id);
    await site.drain();
    expect(subjectsOf(failed)).toEqual(['failed', 'accepted']);
  });

  it('one, though SNS fails at first and the message comes twice', async () => {
    let refusals = 2;
    site.intercept = failing(({ by, command }) => by === 'mail' && command === 'Publish' && refusals-- > 0);
    const submission = await site.submit('a/flaky', payment('K1'));
    const event = (await getRecord(site.gateway, submission.id)).history.findIndex(
      ({ event }) => event === 'delivered',
    );
    expect(await site.consumers.mail({ Body: JSON.stringify({ submissionId: submission.id, event }) })).toBe(true);
    expect([refusals, subjectsOf(submission)]).toEqual([-1, ['accepted']]);
  });
});

describe('the pace', () => {
  it('comes from one group of the queue, which loses none of a burst', async () => {
    const groups = new Set();
    site.intercept = ({ command, input }, send) => {
      if (command === 'SendMessage' && input.QueueUrl === site.gateway.names.mail) groups.add(input.MessageGroupId);
      return send();
    };
    const receipts = await Promise.all(Array.from({ length: 25 }, (_, at) => site.upload(`s${at}/burst`, 'junk')));
    await site.drain();
    expect(groups.size).toBe(1);
    expect(receipts.map(({ submissionId: id }) => mailsOf({ id }).length)).toEqual(Array(25).fill(1));
  });

  it('is a pause before every mail, even the first of a new instance', async () => {
    let now = 0;
    const sentAt = [];
    const gateway = { names: {}, clients: { sns: { send: async () => sentAt.push(now) } } };
    const pause = async (ms) => {
      await new Promise(setImmediate);
      now += ms;
    };
    for (let count = 0; count < 3; count++) await topicPost(gateway, pause)({ sender: 'a', subject: 's', text: 't' });
    expect(sentAt).toEqual([1, 2, 3].map((count) => count * MAIL_GAP_MS));
    expect(1000 / MAIL_GAP_MS).toBeLessThanOrEqual(5);
  });
});

it("lets the commands withdraw from the first release's stack, which has no mail queue", async () => {
  const outputs = Object.entries(STACK_OUTPUTS).filter(([id]) => !id.startsWith('mail'));
  const values = Object.fromEntries(outputs.map(([id, key]) => [key, site.gateway.names[id]]));
  const names = namesFrom(STACK_OUTPUTS, values, (key) => new Error(key));
  const { id } = await site.submit('a/first-release', payment('W1'));
  expect((await client.withdraw({ ...site.gateway, names }, id)).status).toBe('withdrawn');
});
