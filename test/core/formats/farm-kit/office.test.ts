import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stands } from '../../../../core/formats/farm-kit/history/history.js';
import { inDateOrder } from '../../../../core/formats/farm-kit/history/listing.js';
import { milcProgram } from '../../../../core/formats/fsa-milc/program.js';
import { peanutProgram } from '../../../../core/formats/fsa-peanut-dcp/program.js';
import { FedfileError } from '../../../../core/values/errors.js';
import { ADDRESS, BANK, BLAIR, milc, NO_BANK, officeOf, peanuts } from './support.js';

const SHEET = peanuts(
  { ...NO_BANK, ...ADDRESS },
  { ...BLAIR, farm: '205' },
  { producer: 'CASEY ÉTÉ', tin: '900000303', farm: '310', flags: 'claim' },
);
const [CHECK, ACH, HELD] = ['DCP-1-1', 'DCP-1-2', 'DCP-1-3'];
const LOST = { reason: 'lost', notCashed: true, payeeStatement: true };

async function uploaded() {
  const office = officeOf(peanutProgram);
  await office.upload(SHEET);
  return office;
}

describe('marking as sent', () => {
  it("marks an upload's payment file, and never what was held out of it", async () => {
    const office = await uploaded();
    await office.sent('s1');
    expect(await office.states()).toEqual({ [CHECK]: 'sent', [ACH]: 'sent', [HELD]: 'held' });
    await expect(office.sent('s1')).rejects.toThrow('no payment left to mark');
    await expect(office.sent(HELD, ACH)).rejects.toThrow('is marked as sent already');
    expect((await office.states())[HELD]).toBe('held');
  });

  it('refuses a cancelled payment, and the file that holds one', async () => {
    const office = await uploaded();
    await office.cancel(CHECK);
    await expect(office.sent(CHECK)).rejects.toThrow('has been cancelled');
    await expect(office.sent('s1')).rejects.toThrow('the file must not be sent');
    await expect(office.sent('DCP-9-9')).rejects.toThrow('There is no payment DCP-9-9');
  });
});

describe('reissuing', () => {
  it('replaces a check once, and the sheet does not pay it again', async () => {
    const office = await uploaded();
    await office.sent('s1');
    await office.reissue(CHECK, { reason: 'expired', notCashed: true, dataCorrect: true, payee: 'ALEX B EXAMPLE' });
    expect((await office.lines()).slice(-2)).toMatchObject([
      { id: CHECK, event: 'replaced' },
      { id: 'DCP-3-1', event: 'issued', amount: '3094.00', payee: 'ALEX B EXAMPLE', method: 'check' },
    ]);
    await expect(office.reissue(CHECK, LOST)).rejects.toThrow('has been replaced by DCP-3-1');
    expect(await office.upload(SHEET)).toMatchObject({ status: 'accepted', amount: '0.00' });
  });

  it.each([
    [ACH, LOST, 'Only a check can be reissued'],
    [HELD, LOST, 'is held'],
    [CHECK, { ...LOST, notCashed: false }, '--not-cashed'],
    [CHECK, { ...LOST, reason: 'stolen', payeeStatement: false }, '--payee-statement'],
    [CHECK, { ...LOST, reason: 'expired' }, '--data-correct'],
    [CHECK, { ...LOST, payee: ' ' }, 'name is empty'],
  ])('refuses %s with %o', async (id, request, message) => {
    const office = await uploaded();
    await office.sent('s1');
    await expect(office.reissue(id, request)).rejects.toThrow(message);
  });
});

describe('listing', () => {
  it.each([
    [{ producer: '0202' }, [ACH]],
    [{ producer: '900-00-0101' }, [CHECK]],
    [{ producer: 'ete' }, [HELD]],
    [{ farm: '0101, 300-400' }, [CHECK, HELD]],
    [{ county: '13253', state: 'held' }, [HELD]],
    [{ contract: '7' }, []],
  ])('filters by %o', async (filter, ids) => {
    expect((await (await uploaded()).lines(filter)).map(({ id }) => id)).toEqual(ids);
  });

  it('keeps the order of one day, and masks TINs', async () => {
    const lines = await (await uploaded()).lines();
    expect(inDateOrder([{ ...lines[0], date: '2004-01-01' }, lines[1], lines[2]]).map(({ id }) => id)).toEqual([
      ACH,
      HELD,
      CHECK,
    ]);
    expect(lines[2]).toMatchObject({ producer: 'CASEY ÉTÉ', tin: '*****0303' });
  });
});

describe('the stored form', () => {
  it('is stamped and permanent, and holds no bank account', async () => {
    const [journalAddition] = (await officeOf(peanutProgram).upload(SHEET)).tally.journalAdditions;
    const text = Buffer.concat([...journalAddition.bytes()]).toString();
    expect(journalAddition).toMatchObject({ key: 'fsa-peanut-dcp', permanent: true });
    expect(text).toMatch(/^\{"version":1,"date":"2003-03-14"\}\n/);
    expect(text).not.toContain(BANK.account_number);
  });

  it('opens as version 1 wrote it', async () => {
    const office = officeOf(milcProgram);
    const entry = `{"version":1,"date":"2003-01-10"}
{"type":"computed","payable":{"contract":"7","farms":[],"period":"Oct 2002","basis":{"operation":"EXAMPLE DAIRY","contractStart":"2002-08-15","transition":true,"startMonths":[],"production":[{"month":"2002-10","pounds":100000,"allowed":100000,"rate":15930000,"shares":[{"tin":"900000101","share":1000000,"cents":159300}]}]},"payments":[{"id":"MILC-1-1","producer":{"name":"ALEX EXAMPLE","tin":"900000101"},"cents":159300,"state":"issued","delivery":{"payee":"ALEX EXAMPLE","method":"ach"},"months":["2002-10"]}]}}
{"type":"sent","id":"MILC-1-1","method":"ach"}
`;
    await office.append([Buffer.from(entry)]);
    expect(await office.upload(milc({}))).toMatchObject({ amount: '0.00', rules: ['already-paid'] });
  });

  it.each([
    ['{"version":3,"date":"2003-03-14"}\n', 'newer fedfile'],
    ['{"version":1,"date":"2003-03-14"}\n{"type":', 'damaged'],
    ['', 'damaged'],
  ])('pays nothing over the entry %j', async (entry, message) => {
    const office = officeOf(peanutProgram);
    await office.append([Buffer.from(entry)]);
    await expect(office.upload(SHEET)).rejects.toThrow(message);
  });
});

const mostly = (usual, ...others) => fc.constantFrom(usual, usual, usual, ...others);
const payee = mostly({}, NO_BANK, { ...NO_BANK, ...ADDRESS }, { routing_number: '1' });
const milcSheet = fc
  .tuple(
    fc.subarray(['2002-01', '2002-02', '2002-08', '2002-09'], { minLength: 1 }),
    payee,
    mostly('N', 'Y'),
    mostly('900000', '1000', 'x'),
  )
  .map(([months, own, refused, pounds]) =>
    milc(
      ...months.flatMap((month) => [
        { month, pounds, share: '60', ...own },
        { month, pounds, share: '40', ...BLAIR, refused },
      ]),
    ),
  );
const peanutSheet = fc
  .tuple(
    fc.constantFrom('13253', '13087'),
    fc.constantFrom('first', 'second', 'final'),
    payee,
    mostly('', 'claim'),
    mostly('500', '450'),
  )
  .map(([county, cycle, own, flags, acres]) => peanuts({ county, cycle, flags, acres, ...own }));

it.each([
  { program: milcProgram, sheet: milcSheet, most: 2_400_000 * 1.4535 },
  { program: peanutProgram, sheet: peanutSheet, most: 6_500_000 },
])('pays nothing twice in $program.id, whatever the office does', async ({ program, sheet, most }) => {
  const command = fc.tuple(fc.constantFrom('sent', 'sent', 'cancel', 'reissue'), fc.nat());
  const property = fc.asyncProperty(
    fc.array(fc.oneof(sheet, command), { minLength: 4, maxLength: 12 }),
    async (steps) => {
      const office = officeOf(program);
      const filed = [];
      for (const step of steps) {
        const ids = Object.keys(await office.states());
        if (Buffer.isBuffer(step)) {
          const { tally } = await office.upload(step);
          const text = Buffer.concat([...(tally.journalAdditions[0]?.bytes() ?? [])]).toString();
          filed.push(
            ...[...text.matchAll(/"released","id":"(.*?)"|"id":"([^"]*)"[^}]*\},"cents":\d+,"state":"issued"/g)].map(
              (each) => each[1] ?? each[2],
            ),
          );
          expect((await office.upload(step)).amount).toBe('0.00');
        } else if (ids.length > 0) {
          const [name, pick] = step;
          const done =
            name === 'reissue' ? office.reissue(ids[pick % ids.length], LOST) : office[name](ids[pick % ids.length]);
          await done.catch((error) => expect(error).toBeInstanceOf(FedfileError));
        }
        const standing = [...(await office.history()).payments.values()].filter(
          (each) => stands(each) && each.state !== 'refused',
        );
        const months = standing.flatMap(({ producer, months = [] }) => months.map((month) => producer.tin + month));
        expect(new Set(months).size).toBe(months.length);
        expect(standing.reduce((total, { cents }) => total + cents, 0)).toBeLessThanOrEqual(most);
      }
      expect(new Set(filed).size).toBe(filed.length);
    },
  );
  await fc.assert(property, { seed: 10, numRuns: 30 });
});
