import { listed } from '../../../values/words.js';
import { obstacleTo, type Route } from '../../farm-kit/delivery.js';
import type { Payee } from '../../farm-kit/payee.js';
import { flagsFor } from './batches.js';
import type { Grower, Holding } from './producers.js';

/** A check has one line for its payees. */
const LONGEST_NAME = 35;

/** Some of a payment, and where it goes. */
export interface Part extends Route {
  readonly cents: number;
}

function isReachable({ name, bank, address }: Payee): boolean {
  return name !== '' && Boolean(bank ?? address);
}

/** Where the producer's own part goes. Two payees must both sign, so theirs is a check. */
function ownRoute({ payee, flags }: Grower, { jointPayee }: Holding): Route {
  if (!flags.has('joint payee')) return { payee };
  if (!jointPayee) return { payee, hold: 'the sheet lacks its joint payee' };
  const name = `${payee.name} AND ${jointPayee}`;
  if (name.length > LONGEST_NAME)
    return { payee, hold: `its two payees' names exceed a check's ${LONGEST_NAME} characters` };
  return payee.address
    ? { payee: { ...payee, name, bank: undefined } }
    : { payee, hold: 'a check to joint payees needs an address' };
}

/** One part, or two where an assignment takes some. A payment is held whole if any of it must be. */
export function partsOf(cents: number, grower: Grower, holding: Holding, assignedBefore: number): [Part, Part?] {
  const { payee, batch, flags } = grower;
  const { assignee, assignmentAmount = Infinity } = holding;
  const held = (hold: string): [Part] => [{ cents, payee, hold }];
  if (batch.letter === 'O') return held(`batch O (${listed(flagsFor(batch, flags), 'and')}) needs special processing`);
  const own = ownRoute(grower, holding);
  if (!flags.has('assignment')) return [{ ...own, cents }];
  if (!assignee || !isReachable(assignee)) return held("the sheet lacks its assignee's name, or their bank or address");
  const assigned = Math.min(cents, Math.max(0, assignmentAmount - assignedBefore));
  if (assigned > 0 && obstacleTo(assignee)) {
    return held("its assignee's name or address has a character that a Treasury file cannot hold");
  }
  if (assigned === cents) return [{ cents, payee: assignee }];
  if (assigned === 0 || own.hold || obstacleTo(own.payee)) return [{ ...own, cents }];
  return [
    { cents: assigned, payee: assignee },
    { ...own, cents: cents - assigned },
  ];
}
