import { describe, expect, it } from 'vitest';
import { getReport, listResults } from '../../functions/client/index.js';
import { rulesOf } from '../support/check.js';
import { payroll } from '../support/gateway-files.js';
import { useSteppedGateway } from '../support/gateway-stepped.js';

const [REFUSED, UNLISTED] = ['sender/folder-refused', 'sender/unlisted-folder'];
let files = 0;
const newFile = () => payroll(`N${++files}`, { 196: String(files).padEnd(17) });

/** A gateway whose profile can be replaced, as a deployment does. */
function useSite() {
  const profile = {};
  const site = useSteppedGateway(profile);
  site.deploy = (next) => {
    for (const name of Object.keys(profile)) delete profile[name];
    Object.assign(profile, next);
  };
  site.verdictOn = async (key) => {
    const { id, status } = await site.submit(key, newFile());
    return [status, ...rulesOf(await getReport(site.gateway, id))];
  };
  return site;
}

describe('an unlisted folder', () => {
  const site = useSite();

  it('is taken without remark where no sender has limits', async () => {
    site.deploy({ senders: { listed: { emails: ['a@example.gov'], conversions: [] } } });
    expect(await site.verdictOn('other/a')).toEqual(['accepted']);
  });

  it.each([{ alcs: ['12345678'] }, { respondents: ['1'] }, { counties: ['13253'] }, { contracts: [7] }, { leis: [] }])(
    'gets a warning where a sender has %j',
    async (limits) => {
      site.deploy({ senders: { listed: limits, free: {} } });
      expect(await site.verdictOn(`other/${files}`)).toEqual(['accepted', UNLISTED]);
      expect(await site.verdictOn(`free/${files}`)).toEqual(['accepted']);
    },
  );

  it.each(['other/b', 'bare.spr', 'constructor/a', 'Listed/a'])('such as that of %s is refused unread', async (key) => {
    site.deploy({ senders: { listed: { alcs: [] } }, unlistedFolders: 'reject' });
    const reads = [];
    site.intercept = (call, send) => {
      if (call.input.VersionId) reads.push(call);
      return send();
    };
    const { id, status, finished, findingCounts } = await site.submit(key, newFile());
    expect([status, finished, findingCounts, reads]).toEqual(['rejected', true, { [REFUSED]: 1 }, []]);
    expect(site.noticesOf(id)).toMatchObject([{ event: 'delivered', status: 'rejected' }]);
  });
});

describe('a sender with limits', () => {
  const site = useSite();
  const narrow = { alcs: ['87654321'] };

  it('gains nothing by being dropped from the profile, or by a deployment without one', async () => {
    site.deploy({ senders: { narrow, idle: narrow, kept: {} } });
    expect(await site.verdictOn('narrow/a')).toEqual(['rejected', 'sender/alc-not-allowed']);
    site.deploy({ senders: { kept: {} } });
    expect(await site.verdictOn('narrow/b')).toEqual(['rejected', REFUSED]);
    site.deploy({});
    expect(await site.verdictOn('idle/a')).toEqual(['rejected', REFUSED]);
    expect(await site.verdictOn('kept/a')).toEqual(['accepted']);
  });

  it('is freed by being listed without them', async () => {
    site.deploy({ senders: { narrow: {} } });
    expect(await site.verdictOn('narrow/c')).toEqual(['accepted']);
  });

  it('is still delivered a file that was accepted before they were dropped', async () => {
    site.deploy({ senders: { leaving: { alcs: ['12345678'] } } });
    const { submissionId: id } = await site.upload('leaving/a', newFile());
    await site.drain(['uploads']);
    site.deploy({ unlistedFolders: 'reject' });
    await site.drain();
    expect(await site.status(id)).toMatchObject({ status: 'accepted', finished: true });
    expect((await listResults(site.gateway, id)).map(({ name }) => name)).toContain('records.jsonl');
  });
});
