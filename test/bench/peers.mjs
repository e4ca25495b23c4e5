// The nearest that npm's packages come to each of our jobs. Only `achkit` checks anything, and none sorts.
import { createReadStream, createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';

const [job, path, out, fieldsJson = '[]'] = process.argv.slice(2);
const form = { eol: '\n', fields: JSON.parse(fieldsJson) };
const input = () => createReadStream(path, { highWaterMark: 1 << 20 });
const fixedWidth = () => import('@evologi/fixed-width');

async function* inBatches(texts) {
  let batch = '';
  for await (const text of texts) {
    batch += text;
    if (batch.length < 1 << 20) continue;
    yield batch;
    batch = '';
  }
  yield batch;
}

const mapped = (change) =>
  async function* (items) {
    for await (const item of items) yield change(item);
  };

const JOBS = {
  async achkit() {
    console.log(String((await import('achkit')).validate(readFileSync(path, 'latin1')).ok));
  },
  async 'fixed-to-json'() {
    const toLines = mapped((record) => `${JSON.stringify(record)}\n`);
    await pipeline(input(), (await fixedWidth()).Parser.stream(form), toLines, inBatches, createWriteStream(out));
  },
  async 'fixed-to-csv'() {
    const { stringify } = await import('csv-stringify');
    await pipeline(input(), (await fixedWidth()).Parser.stream(form), stringify(), inBatches, createWriteStream(out));
  },
  async 'sheet-to-fixed'() {
    const { parse } = await import('csv-parse');
    const toRecord = mapped((row) => ({
      recordCode: '02',
      amount: row.amount.replace('.', ''),
      payeeName: row.payee_name,
      addressLine1: row.address_line_1,
      city: row.city,
      routingNumber: row.routing_number,
      accountNumber: row.account_number,
      paymentId: row.payment_id,
      tin: row.tin,
    }));
    const writer = (await fixedWidth()).Stringifier.stream(form);
    await pipeline(input(), parse({ columns: true }), toRecord, writer, inBatches, createWriteStream(out));
  },
  async 'fixed-to-nacha'() {
    const file = (await import('achkit')).AchFile.create({ originDfi: '021000021', companyId: '1234567890' });
    const batch = file.batch({ sec: 'PPD', description: 'PAYROLL', effectiveDate: '2026-07-22' });
    for await (const record of input().pipe((await fixedWidth()).Parser.stream(form))) {
      const { recordCode, payeeName: name, routingNumber: routing, accountNumber: account, amount } = record;
      if (recordCode === '02') batch.credit({ name, routing, account, amountCents: Number(amount) });
    }
    writeFileSync(out, file.render());
  },
};

await JOBS[job]();
