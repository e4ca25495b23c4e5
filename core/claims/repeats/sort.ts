/** Digests of two words each, and beside each the place of its payment. */
export interface Sorted {
  readonly digests: Uint32Array;
  readonly places: Uint32Array;
}

/** Hands each digest to `visit`, in the order of their places. It is called twice. */
export type Visit = (visit: (high: number, low: number, place: number) => void) => void;

/** Few enough that the ends of all the groups stay in the processor's cache. */
const GROUP_BITS = 11;
const FEW = 24;

function byInsertion({ digests, places }: Sorted, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const high = digests[2 * next] as number;
    const low = digests[2 * next + 1] as number;
    const place = places[next] as number;
    let at = next;
    for (; at > from; at--) {
      const before = digests[2 * at - 2] as number;
      if (before < high || (before === high && (digests[2 * at - 1] as number) <= low)) break;
      digests[2 * at] = before;
      digests[2 * at + 1] = digests[2 * at - 1] as number;
      places[at] = places[at - 1] as number;
    }
    digests[2 * at] = high;
    digests[2 * at + 1] = low;
    places[at] = place;
  }
}

/** Deals the digests into groups, from `start` on, by the bits after their first `used`; then sorts each group. */
function deal(sorted: Sorted, start: number, each: Visit, used: number): void {
  const { digests, places } = sorted;
  const isHigh = used < 32;
  const bits = Math.min(GROUP_BITS, 32 - (used % 32));
  const ends = new Uint32Array((1 << bits) + 1);
  const groupOf = (high: number, low: number): number => ((isHigh ? high : low) << used) >>> (32 - bits);
  each((high, low) => (ends[groupOf(high, low) + 1] as number)++);
  ends[0] = start;
  for (let group = 1; group < ends.length; group++) (ends[group] as number) += ends[group - 1] as number;
  each((high, low, place) => {
    const at = (ends[groupOf(high, low)] as number)++;
    digests[2 * at] = high;
    digests[2 * at + 1] = low;
    places[at] = place;
  });
  for (let group = 0, from = start; group < 1 << bits; from = ends[group++] as number) {
    const to = ends[group] as number;
    if (to - from <= FEW) byInsertion(sorted, from, to);
    else if (used + bits < 64) deal(sorted, from, copyOf(sorted, from, to), used + bits);
  }
}

function copyOf(sorted: Sorted, from: number, to: number): Visit {
  const [digests, places] = [sorted.digests.slice(2 * from, 2 * to), sorted.places.slice(from, to)];
  return (visit) => {
    for (let at = 0; at < places.length; at++) {
      visit(digests[2 * at] as number, digests[2 * at + 1] as number, places[at] as number);
    }
  };
}

/** A radix sort, since the built-in one takes seconds for millions. Equal digests keep their order. */
export function sortDigests(count: number, each: Visit): Sorted {
  const sorted = { digests: new Uint32Array(2 * count), places: new Uint32Array(count) };
  deal(sorted, 0, each, 0);
  return sorted;
}
