import { destinationKey } from '../../farm-kit/delivery.js';
import type { Producer } from '../../farm-kit/history/events.js';
import { type History, stands } from '../../farm-kit/history/history.js';
import { coreNameKey, mayBeSameName, unorderedNameKey } from '../../farm-kit/keys.js';
import type { Basis, FarmEarning } from '../program.js';

/** One TIN's payments for one farm of one county. */
interface Claim {
  readonly producer: Producer;
  readonly county?: string;
  /** Its first payment, or its first that was not held. */
  id: string;
  isPaid: boolean;
  /** The latest figures, where the history has any. */
  earning?: FarmEarning;
}

export interface Holder {
  readonly producer: Producer;
  readonly county?: string;
  /** The account or address that the money goes to. */
  readonly destination?: string;
}

/** Another payment that may be for the same production. `words` follows its id. */
export interface Twin {
  readonly id: string;
  readonly words: string;
  /** False where the figures differ, so that it may well be another farm. */
  readonly holds: boolean;
}

function keysOf({ producer: { name, tin }, destination }: Holder, farm: string): string[] {
  const keys = [`name ${coreNameKey(name)}`, `words ${unorderedNameKey(name)}`, `tin ${tin}`];
  return [...keys, ...(destination ? [`to ${destination}`] : [])].map((key) => `${farm} ${key}`);
}

/** A husband and wife may share a farm and an account, so one destination is not enough. */
function mayBeOne(one: Producer, other: Producer): boolean {
  return (
    one.tin === other.tin || coreNameKey(one.name) === coreNameKey(other.name) || mayBeSameName(one.name, other.name)
  );
}

function twinOf(other: Claim, { county }: Holder, own: FarmEarning): Twin {
  const { id, earning = own } = other;
  if (other.county === county) return { id, words: 'was for this name and farm under another TIN', holds: true };
  const holds = earning.acres === own.acres && earning.poundsPerAcre === own.poundsPerAcre;
  return { id, words: `was for this producer's farm ${own.farm} in county ${other.county}`, holds };
}

/** Who has been paid on each farm, in the history and so far on the sheet. It finds a farm under two TINs or counties. */
export class FarmClaims {
  /** By farm and name, TIN or destination; then by TIN and county, earliest first. */
  private readonly claims = new Map<string, Map<string, Claim>>();

  constructor(history: History<Basis>) {
    for (const payment of [...history.payments.values()].sort((a, b) => a.payable.order - b.payable.order)) {
      const { id, producer, state, payable, delivery } = payment;
      const holder = { producer, county: payable.county, destination: destinationKey(delivery) };
      if (stands(payment)) this.add(holder, payable.farms, id, state !== 'held');
      if (state !== 'cancelled') this.update(holder, payable.basis.earnings ?? []);
    }
  }

  add(holder: Holder, farms: Iterable<string>, id: string, isPaid: boolean): void {
    const { county, producer } = holder;
    for (const key of [...farms].flatMap((farm) => keysOf(holder, farm))) {
      const rivals = this.claims.get(key) ?? new Map<string, Claim>();
      const claim = rivals.get(`${producer.tin} ${county}`) ?? { producer, county, id, isPaid };
      if (isPaid && !claim.isPaid) Object.assign(claim, { id, isPaid });
      this.claims.set(key, rivals.set(`${producer.tin} ${county}`, claim));
    }
  }

  update(holder: Holder, earnings: readonly FarmEarning[]): void {
    for (const earning of earnings) {
      for (const key of keysOf(holder, earning.farm)) {
        const claim = this.claims.get(key)?.get(`${holder.producer.tin} ${holder.county}`);
        if (claim) claim.earning = earning;
      }
    }
  }

  /** The earlier claim on a farm goes ahead of the later, unless only the later has been paid. */
  twinOf(holder: Holder, earnings: readonly FarmEarning[]): Twin | undefined {
    let doubtful: Twin | undefined;
    for (const earning of earnings.filter(({ cents }) => cents > 0)) {
      for (const rivals of keysOf(holder, earning.farm).flatMap((key) => this.claims.get(key) ?? [])) {
        const own = rivals.get(`${holder.producer.tin} ${holder.county}`);
        let isEarlier = true;
        for (const other of rivals.values()) {
          if (other === own) isEarlier = false;
          const isAhead = other.isPaid === Boolean(own?.isPaid) ? isEarlier : other.isPaid;
          if (!isAhead || other.earning?.cents === 0 || !mayBeOne(other.producer, holder.producer)) continue;
          const twin = twinOf(other, holder, earning);
          if (twin.holds) return twin;
          doubtful ??= twin;
        }
      }
    }
    return doubtful;
  }
}
