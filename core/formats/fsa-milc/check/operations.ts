import { type Group, groupBy } from '../../../values/groups.js';
import { accountMarkOf } from '../../farm-kit/delivery.js';
import type { Producer } from '../../farm-kit/history/events.js';
import type { History, Payable } from '../../farm-kit/history/history.js';
import { coreNameKey, looseNameKey, nameKey } from '../../farm-kit/keys.js';
import type { Basis } from '../program.js';
import { rules } from '../rules.js';
import type { Contract } from './contracts.js';

/** One dairy operation, under whatever contract numbers, counties and spellings. The cap is the operation's. */
export interface Operation {
  /** In the order of the sheet. */
  readonly contracts: Group<Contract>;
  /** Those that stand in the history, oldest first. */
  readonly payables: readonly Payable<Basis>[];
}

/** What a contract of the sheet, or a payable of the history, says of its operation. */
interface Traits {
  readonly name: string;
  readonly county?: string;
  readonly farms: readonly string[];
  readonly producers: readonly Producer[];
  readonly accounts: readonly (string | undefined)[];
  readonly production: readonly { readonly month?: string; readonly pounds?: number }[];
}

type Member = Contract | Payable<Basis>;

function traitsOf(member: Member): Traits {
  const { county, farms } = member;
  if ('basis' in member) {
    const { basis, payments } = member;
    const accounts = payments.map(({ delivery }) => delivery.accountMark);
    const producers = payments.map(({ producer }) => producer);
    return { name: basis.operation, county, farms, producers, accounts, production: basis.production };
  }
  const sharers = [...member.sharers.values()];
  const accounts = sharers.map(({ payee }) => payee.bank && accountMarkOf(payee.bank));
  const producers = sharers.map(({ producer }) => producer);
  return { name: member.operation ?? '', county, farms, producers, accounts, production: member.rows };
}

/** Two that have a mark in common are one operation. A name alone is none, since two dairies may have the same. */
function marksOf({ name, farms, producers, accounts, production }: Traits): string[] {
  const months = production.flatMap(({ month, pounds }) => (month && pounds ? `${month} ${pounds}` : []));
  const withName = [
    ...producers.flatMap((producer) => [`tin ${producer.tin}`, `producer ${coreNameKey(producer.name)}`]),
    ...farms.map((farm) => `farm ${farm}`),
    ...accounts.flatMap((mark) => (mark ? `account ${mark}` : [])),
    ...months,
  ];
  const [core, loose] = [coreNameKey(name), looseNameKey(name)];
  return [
    ...(core ? withName.map((mark) => `${core} ${mark}`) : []),
    ...farms.flatMap((farm) => producers.map(({ tin }) => `farm ${farm} of ${tin}`)),
    // No producer has two dairies that give the same month's milk to the pound, whatever they are called.
    ...months.flatMap((month) => producers.map(({ tin }) => `${month} of ${tin}`)),
    ...months.flatMap((month) => accounts.flatMap((mark) => (mark ? `like ${loose}: ${month} to ${mark}` : []))),
    // Farm numbers, where the sheet has them, tell a producer's "Hill Dairy" from their "Hill Farms".
    ...(loose && farms.length === 0 ? producers.map(({ tin }) => `like ${loose}: ${tin}`) : []),
  ];
}

/** Sets of members that are joined two at a time. */
class Families {
  private readonly parents = new Map<Member, Member>();
  private readonly firsts = new Map<string, Member>();

  headOf(member: Member): Member {
    let head = member;
    for (let parent = this.parents.get(head); parent; parent = this.parents.get(head)) head = parent;
    if (head !== member) this.parents.set(member, head);
    return head;
  }

  join(one: Member, other: Member): void {
    const [head, otherHead] = [this.headOf(one), this.headOf(other)];
    if (head !== otherHead) this.parents.set(otherHead, head);
  }

  mark(member: Member, mark: string): void {
    const first = this.firsts.get(mark);
    if (first) this.join(first, member);
    else this.firsts.set(mark, member);
  }
}

/** Each contract's operation. `payablesOf` gives what the history holds under a contract's own number. */
export function operationsOf(
  contracts: readonly Contract[],
  history: History<Basis>,
  payablesOf: (contract: Contract) => readonly Payable<Basis>[],
): Operation[] {
  const payables = history.payables.filter(({ isCancelled }) => !isCancelled);
  const members = [...payables, ...contracts].map((member) => ({ member, traits: traitsOf(member) }));
  const families = new Families();
  for (const { member, traits } of members) for (const mark of marksOf(traits)) families.mark(member, mark);
  for (const payable of payables) families.mark(payable, `contract ${payable.contract} of ${payable.county}`);
  for (const contract of contracts) for (const payable of payablesOf(contract)) families.join(payable, contract);
  // An operation that becomes a company gets a new TIN too, and may have nothing but its name and county left.
  for (const alike of groupBy(members, ({ traits }) => `${traits.county} ${coreNameKey(traits.name)}`).values()) {
    if (new Set(alike.map(({ traits }) => nameKey(traits.name))).size === 1) continue;
    for (const { member } of alike) families.join(alike[0].member, member);
  }
  const paid = groupBy(payables, (payable) => families.headOf(payable));
  return [...groupBy(contracts, (contract) => families.headOf(contract))].map(([head, own]) => ({
    contracts: own,
    payables: paid.get(head) ?? [],
  }));
}

/** Warns of each contract whose operation has another number or county in the history, or earlier on the sheet. */
export function checkSecondContracts({ contracts, payables }: Operation): void {
  const known = payables.map(({ contract: number, county }) => ({ number, county }));
  for (const { number, county, rows } of contracts) {
    const other = known.find((each) => each.number !== number || (county && each.county && each.county !== county));
    known.push({ number, county });
    if (!other) continue;
    const problem = `is for the same operation as contract ${other.number}${other.county ? ` of county ${other.county}` : ''}`;
    rows[0].source.refuse(rules.secondContract, 'contract', problem);
  }
}
