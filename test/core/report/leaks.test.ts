import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withCheckDigit } from '../../../core/values/routing-number.js';
import { outputsOf, samplesWithPlaces } from '../../support/leaks.js';

const samples = await samplesWithPlaces();
const ids = [...new Set(samples.map(({ id }) => id))];
const RUNS = { seed: 440, numRuns: 25 };

/**
 * A number here cannot be told from a TIN, and its reader needs it whole: it names the schedule, lender or loan, or it is
 * a quantity. HMDA's fields go by row and place. Text over NACHA's filler record turns it into another record.
 */
const OWN_NUMBERS = {
  'pam-spr': /^scheduleNumber$/,
  'fms-ach-tape': /^scheduleNumber$/,
  'payment-sheet': /^schedule_number$/,
  'fsa-milc': /^pounds$/,
  'fsa-peanut-dcp': /^paid_before$/,
  'hmda-2000': /^(respondentId|loanNumber|[01]\.1|1\.5)$/,
  'hmda-2018': /^(uli|loanAmount|propertyValue|0\.12|1\.(2|9|87))$/,
  nacha: /^nines$/,
};

const digits = (count) => fc.stringMatching(new RegExp(`^[1-9]{${count}}$`));
/** No routing number starts with 9. */
const tins = digits(8).chain((rest) => {
  const tin = `9${rest}`;
  return fc.constantFrom(tin, tin.replace(/(...)(..)/, '$1-$2-'), tin.replace(/../, '$&-'));
});
const escapes = fc.constantFrom('\x1b[31m', '\x1b]0;x\x07', '\xc2\x9b2J', '\b\b', '\x7f', '\xe2\x80\xae');

function placesOf(id, fits) {
  const own = samples.filter((sample) => sample.id === id);
  return own.flatMap(({ kind, text, places }) => places.filter(fits).map((place) => ({ kind, text, places, place })));
}
const holding = (outputs, has) => Object.keys(outputs).filter((name) => has(outputs[name]));
/** Keeps a failure's message short. */
const anyOf = (places) =>
  fc.constantFrom(...places.map((one) => ({ ...one, [fc.toStringMethod]: () => `${one.kind}: ${one.place.name}` })));

describe.each(ids)('%s', (id) => {
  test('a TIN in another field is never shown whole', async () => {
    const places = placesOf(id, ({ name, width }) => width >= 9 && !OWN_NUMBERS[id]?.test(name));
    const property = fc.asyncProperty(anyOf(places), tins, async ({ text, place }, tin) => {
      const { said } = await outputsOf(id, place.fill(text, tin));
      expect(holding(said, (output) => output.includes(tin))).toEqual([]);
    });
    await fc.assert(property, RUNS);
  });

  test('a terminal escape in any field reaches no report, message, CSV or JSON Lines', async () => {
    const places = placesOf(id, ({ width }) => width >= 9);
    const names = places.filter(({ place }) => /name|producer|operation/i.test(place.name));
    const property = fc.asyncProperty(
      fc.oneof(...[places, names].filter((some) => some.length > 0).map(anyOf)),
      escapes,
      async ({ text, place }, code) => {
        const { said, data } = await outputsOf(id, place.fill(text, `A${code}B`));
        expect(holding({ ...said, ...data }, (output) => /(?![\t\r\n])\p{Cc}|\u202e/u.test(output))).toEqual([]);
      },
    );
    await fc.assert(property, RUNS);
  });
});

const accountBeside = ({ places, place }) =>
  places.find(({ record, name }) => record === place.record && /^account_?number$/i.test(name));
const routingPlaces = (id) => placesOf(id, ({ name }) => /^routing_?number$/i.test(name)).filter(accountBeside);

test.each(ids.filter((id) => routingPlaces(id).length > 0))(
  '%s: an account in the routing field is never shown whole',
  async (id) => {
    const accounts = fc.oneof(
      digits(7),
      digits(9),
      digits(7).map((rest) => `11${rest}`),
      digits(12),
    );
    const inAccountField = (account) => ({ swapped: withCheckDigit('02100002'), repeated: account, moved: '' });
    const slips = fc.constantFrom('swapped', 'repeated', 'moved');
    const property = fc.asyncProperty(anyOf(routingPlaces(id)), accounts, slips, async (one, account, slip) => {
      const file = accountBeside(one).fill(one.place.fill(one.text, account), inAccountField(account)[slip]);
      const { said } = await outputsOf(id, file);
      expect(holding(said, (output) => output.includes(account.slice(0, 9)))).toEqual([]);
    });
    await fc.assert(property, RUNS);
  },
);

test('a mistyped routing number is still shown whole', async () => {
  const [{ text, place }] = routingPlaces('pam-spr');
  const { said } = await outputsOf('pam-spr', place.fill(text, '021000022'));
  expect(said['report.txt']).toContain('021000022 fails its check digit');
});
