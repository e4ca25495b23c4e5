import { describe, expect, it } from 'vitest';
import { codesOf, file, times } from '../core/formats/hmda-2000/files.js';
import { useGateway } from '../support/gateway.js';

const site = useGateway({ tables: { msa: 'msa,state,county\n8840,51,059\n' } });

/** Uploads for one respondent. A file with a `minute` revises the transmittal of the first. */
function lender(respondent) {
  return async (name, loans, minute = undefined, sheet = {}) => {
    const lead = { respondent, timestamp: String(200203010000 + (minute ?? 0)) };
    const text = file(loans, { code: minute === undefined ? 2 : 3, ...sheet }, lead);
    const { id, status, report } = await site.submit(`lender${respondent}/${name}.txt`, text);
    const onFile = /has (\d+) loans? on file/.exec(report.remarks?.[0] ?? '')?.[1];
    return { id, status, codes: codesOf(report), onFile: onFile && Number(onFile) };
  };
}

describe('a HMDA register in the gateway', () => {
  it('puts all of its respondents on file or none, even in a race', async () => {
    const of = (...ids) => ids.map((id) => file([{}], {}, { respondent: `000000090${id}` })).join('');
    const rivals = await Promise.all([
      site.submit('bureau/a.txt', of(1, 2, 3)),
      site.submit('bureau/b.txt', of(4, 3, 2)),
    ]);
    expect(rivals.map(({ status }) => status).sort()).toEqual(['accepted', 'rejected']);
    const alone = await Promise.all([1, 4].map((id) => site.submit(`bureau/${id}.txt`, of(id))));
    expect(alone.map(({ status }) => status)).toEqual(rivals.map(({ status }) => status).reverse());
  });

  it('is put on file, revised and deleted from, and is refused when it is sent again', async () => {
    const send = lender('0000000001');
    const first = await send('initial', [{}, {}, {}, { msa: '9999' }]);
    expect(first).toMatchObject({ status: 'partial', codes: ['V280'], onFile: 4 });
    await site.notice(first.id);
    expect(await site.resultNames(first.id)).toEqual(expect.arrayContaining(['findings.csv', 'records.jsonl']));
    expect(await send('changes', [{ code: 3 }, { code: 1 }], 1)).toMatchObject({ status: 'accepted', onFile: 3 });
    expect(await send('wrong', [{}, { code: 3 }, { code: 3 }, { code: 3 }, { code: 1 }], 2)).toMatchObject({
      codes: ['S040', 'S045', 'S035'],
      onFile: 3,
    });
    expect(await send('copy', [{}])).toMatchObject({ status: 'rejected', codes: ['S040', 'S013', 'S040'] });
  });

  it('is replaced by an upload of the same name, which undoes no later change', async () => {
    const send = lender('0000000002');
    const first = await send('initial', times(4));
    await send('deletion', [{ code: 1 }], 1);
    expect(await send('initial', times(3))).toMatchObject({ status: 'accepted', onFile: 2 });
    expect((await site.status(first.id)).status).toBe('superseded');
    expect(await send('revision', times(4, { code: 3 }), 2)).toMatchObject({ codes: ['S045', 'S045'], onFile: 2 });
  });

  it('is revised by a small file that is sent right behind it', async () => {
    const lead = (minute) => ({ respondent: '0000000006', timestamp: `20020301000${minute}` });
    await site.upload('lender6/first.txt', file(times(5000), {}, lead(0)));
    const revision = await site.submit('lender6/revision.txt', file([{ code: 3 }], { code: 3 }, lead(1)));
    expect([revision.status, codesOf(revision.report)]).toEqual(['accepted', []]);
  });

  it('leaves the file when it is withdrawn', async () => {
    const send = lender('0000000003');
    await site.withdraw((await send('initial', times(2))).id);
    expect(await send('revision', [{ code: 3 }], 1)).toMatchObject({ status: 'rejected', codes: ['S045', 'S045'] });
    expect(await send('again', times(2))).toMatchObject({ status: 'accepted', onFile: 2 });
  });

  it('is put on file once when two copies race', async () => {
    const send = lender('0000000004');
    const outcomes = await Promise.all([send('one', times(2)), send('two', times(2))]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['accepted', 'rejected']);
  });

  it("is compared with the prior year's", async () => {
    const send = lender('0000000005');
    await send('2000', times(500, { received: '20000101', acted: '20000102' }), undefined, { year: 2000 });
    expect(await send('2001', times(2))).toMatchObject({ status: 'accepted', codes: ['Q011'] });
  });
});
