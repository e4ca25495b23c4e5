import { expect, it } from 'vitest';
import { gatewayOf } from '../../functions/gateway.js';
import { useGateway } from '../support/gateway.js';

const site = useGateway({ embedded: true });

it("the embedded gateway's direct calls agree with those over HTTP, whichever come first", async () => {
  const { clients, names, table: direct } = site.gateway;
  const { table: wired } = gatewayOf(clients, names);
  const itemOf = (sk) => ({
    pk: 'both',
    sk,
    Item: { Keys: [1, 'é'] },
    Responses: { a: [null, true] },
    none: undefined,
  });
  for (const [table, sk] of [
    [wired, 'a'],
    [direct, 'b'],
  ]) {
    expect([await table.putIf(itemOf(sk), 0), await table.putIf(itemOf(sk), 0)]).toEqual([true, false]);
  }
  const keys = ['a', 'b'].map((sk) => ({ pk: 'both', sk }));
  for (const table of [wired, direct]) {
    const expected = keys.map(({ sk }) => ({ ...itemOf(sk), revision: 1, version: 1 }));
    expect(await table.partition('both')).toEqual(expected);
    expect(await table.getMany(keys)).toEqual(expect.arrayContaining(expected));
  }
});
