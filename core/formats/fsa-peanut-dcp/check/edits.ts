import { dollars } from '../../../values/money.js';
import { listed } from '../../../values/words.js';
import { changeOf } from '../../farm-kit/delivery.js';
import type { PastPayment } from '../../farm-kit/history/history.js';
import { nameKey } from '../../farm-kit/keys.js';
import type { Basis } from '../program.js';
import { rules } from '../rules.js';
import { flagsFor } from './batches.js';
import { grossOf } from './entries.js';
import { isAfter } from './rates.js';
import { partsOf } from './routes.js';
import type { WorkedHolding } from './worked-holding.js';

/** A holding against the history. An edit that gives false has stopped the payment. */

/** The payments that a holding speaks for: its own cycle's, and any unsent one of a cycle that the sheet lacks. */
function paymentsConcerned({ account, holding, grower }: WorkedHolding): PastPayment<Basis>[] {
  const onSheet = grower.holdings.filter(({ county }) => county === holding.county);
  return account.paymentsOn(holding).filter(({ state, payable: { basis } }) => {
    if (onSheet.some(({ cycle }) => cycle === basis.cycle)) return basis.cycle === holding.cycle;
    return state !== 'sent' && onSheet.at(-1) === holding;
  });
}

export function isApproved(worked: WorkedHolding): boolean {
  const { holding, books, subject } = worked;
  const unapproved = holding.rows.filter((row) => !row.isApproved);
  if (!unapproved[0]) return true;
  const farms = unapproved.map((row) => row.farm ?? '');
  const reason = `no approved CCC-531 for farm ${listed(farms, 'and')}`;
  const message = `${subject.producer.name} is not paid: there is ${reason}.`;
  unapproved[0].source.report(rules.notApproved, 'ccc531_approved', message);
  books.unpaid(subject, 'not-approved', reason);
  for (const payment of paymentsConcerned(worked)) {
    if (payment.payable.farms.some((farm) => farms.includes(farm))) books.corrects(subject, payment, `has ${reason}`);
  }
  return false;
}

/** A new farm that earns just what a missing one was paid may be the same farm, with its number corrected. */
function renumberedFarm(worked: WorkedHolding): string | undefined {
  const { account, holding } = worked;
  const { earnings, undivided } = account.asideOf(holding);
  const newFarms = new Set(account.newFarmsOf(holding));
  const latest = undivided.reduce(
    (last, { cycle }) => (isAfter(cycle, last) ? cycle : last),
    undivided[0]?.cycle ?? 'first',
  );
  const added = worked.earningsAt(latest).filter(({ farm, cents }) => newFarms.has(farm) && cents > 0);
  const paid = grossOf(undivided);
  return added.find(
    ({ acres, poundsPerAcre, cents }) =>
      [cents, grossOf(added)].includes(paid) ||
      earnings.some((other) => other.acres === acres && other.poundsPerAcre === poundsPerAcre),
  )?.farm;
}

/** A sheet may lack farms that have been paid on, so long as it is plain what was paid for those that it has. */
export function hasClearFarms(worked: WorkedHolding): boolean {
  const { farms, cents } = worked.account.asideOf(worked.holding);
  if (farms.length === 0) return true;
  const lacks = `lacks farm ${listed(farms, 'and')}, which has been paid on`;
  const renumbered = renumberedFarm(worked);
  if (cents !== undefined && !renumbered) {
    worked.report(rules.missingFarm, lacks);
    return true;
  }
  const doubt = renumbered
    ? `farm ${renumbered} comes to the same, so it may be that farm under another number`
    : 'the history does not say how much of that payment was for each farm';
  return worked.refuse(rules.farmUnclear, `${lacks}, and ${doubt}`, "the producer's other farms must be on the sheet");
}

/** The cancelled payments of earlier cycles that `paid_before` seems to count. */
function cancelledInStated({ account, holding }: WorkedHolding): PastPayment<Basis>[] {
  const excess = holding.stated - account.bookedBefore(holding).own;
  const cancelled = account.cancelledFor(holding).filter(({ payable }) => payable.basis.cycle !== holding.cycle);
  if (excess <= 0 || cancelled.length === 0) return [];
  const counted = cancelled.filter(({ payable }) => {
    const amount = grossOf(payable.payments.filter(({ cancelledAs }) => cancelledAs));
    const anew = account.bookedIn({ ...holding, cycle: payable.basis.cycle });
    return excess === amount || excess === amount - anew || (anew === 0 && account.unbookedFor(holding) > 0);
  });
  return counted.filter(({ payable }) => payable === counted.at(-1)?.payable);
}

export function hasSoundPaidBefore(worked: WorkedHolding): boolean {
  const { account, holding } = worked;
  const has = `has ${dollars(holding.stated)} as paid before`;
  const named = (payments: readonly PastPayment[]): string =>
    listed(
      payments.map(({ id, cents }) => `payment ${id} of ${dollars(cents)}`),
      'and',
    );
  const cancelled = cancelledInStated(worked);
  if (cancelled.length > 0) {
    const predicate = `${has}, which seems to count cancelled ${named(cancelled)}`;
    return worked.refuse(rules.cancelledPaidBefore, predicate, 'paid_before counts a cancelled payment');
  }
  const booked = account.bookedAsStated(holding);
  const own = account.cancelledFor(holding).filter(({ payable }) => payable.basis.cycle === holding.cycle);
  const differs = holding.stated > 0 ? account.paidFor(holding) > 0 : account.recordedFor(holding) > 0;
  if (own.length > 0 && account.unbookedFor(holding) > 0) {
    worked.report(rules.paidBefore, `${has}, but ${dollars(booked)} is on the books, and ${named(own)} was cancelled`);
  } else if (differs && holding.stated !== booked) {
    worked.report(rules.paidBefore, `${has}, but ${dollars(booked)} is on the books`);
  }
  return true;
}

/** How the sheet would send a payment otherwise than it went, in words that follow "the sheet now". */
function changeTo(payment: PastPayment<Basis>, { grower, holding, account }: WorkedHolding): string | undefined {
  const { batch, flags } = grower;
  if (batch.letter === 'O') return `flags the producer as ${listed(flagsFor(batch, flags), 'and')}`;
  if (!payment.submissionId || payment.payable.basis.cycle !== holding.cycle) return undefined;
  const together = payment.payable.payments.filter(({ state }) => state !== 'replaced');
  const [first, second] = partsOf(grossOf(together), grower, holding, 0);
  if (first.hold) return `would hold it: ${first.hold}`;
  const isTo = (name: string, { delivery }: PastPayment): boolean => nameKey(name) === nameKey(delivery.payee);
  // An assignment that the cycle's first payment has used up leaves a further one to the producer.
  const payees = [first.payee, second?.payee, grower.payee].filter((payee) => payee !== undefined);
  const all = account.paymentsInCycle(holding).flatMap(({ payable }) => payable.payments);
  const change = changeOf(payment.delivery, payees.find(({ name }) => isTo(name, payment)) ?? first.payee);
  const unpaid = [first, second].find((part) => part && !all.some((each) => isTo(part.payee.name, each)));
  return change ?? (unpaid && `has ${dollars(unpaid.cents)} of it go to ${unpaid.payee.name}`);
}

/** Names each payment that went into a file and that the sheet would now hold or send elsewhere. Gives their remedies. */
export function checkCorrections(worked: WorkedHolding): Map<PastPayment<Basis>, string> {
  const remedies = new Map<PastPayment<Basis>, string>();
  for (const payment of paymentsConcerned(worked).filter(({ state, isByHand }) => state !== 'held' && !isByHand)) {
    const change = changeTo(payment, worked);
    if (change) remedies.set(payment, worked.books.corrects(worked.subject, payment, change));
  }
  return remedies;
}

/** A held payment is released by its own cycle's rows, so a sheet of the next cycle would leave it behind unnoticed. */
export function checkStillHeld(worked: WorkedHolding): void {
  if (worked.grower.batch.letter === 'O') return;
  for (const { id, cents, state, payable, remark } of paymentsConcerned(worked)) {
    if (state !== 'held' || payable.basis.cycle === worked.holding.cycle) continue;
    worked.report(
      rules.stillHeld,
      `does not pay the ${payable.period}'s ${dollars(cents)}: payment ${id} is still held (${remark})`,
    );
  }
}
