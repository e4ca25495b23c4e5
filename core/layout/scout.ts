import type { Scout } from '../read/framer.js';
import { holds } from '../values/bytes.js';
import type { FileLayout, Identify } from './file-layout.js';
import { allFit, FARTHEST_SHIFT, Fit, type Probe, probesOf, withMargins } from './fit.js';
import type { RecordLayout } from './record.js';

const PROBES_IN_QUICK_LOOK = 2;

/** Looks ahead for the framer, with an identifier of its own so that the pass's is shown each record just once. */
export class LayoutScout implements Scout {
  private identify: Identify;
  /** An identifier that remembers nothing is the same for every pass. */
  private readonly remembers: boolean;
  /** For each type, the record that began its latest run, in file order: enough to bring a new identifier up to date. */
  private readonly landmarks = new Map<RecordLayout, Buffer>();
  /** Where no code or check tells a record from a stretch across two, they are expected to start as the file does. */
  private readonly lead: string;
  private readonly sharpest = new Map<RecordLayout, readonly Probe[]>();
  private patience = 100;
  private current: RecordLayout | undefined;
  private layout: RecordLayout | undefined;
  private probes: readonly Probe[] = [];

  constructor(
    private readonly file: FileLayout,
    headText: string,
  ) {
    this.identify = file.identifier();
    const [only, other] = file.records;
    this.remembers = other !== undefined && this.identify !== file.identifier();
    const isFeatureless = !other && only?.list.every((field) => field.checks.length === 0);
    this.lead = isFeatureless ? headText.slice(0, only?.list[0]?.to) : '';
  }

  /** Takes a record whose type differs from that of the one before. */
  learn(layout: RecordLayout, bytes: Buffer, offset: number): void {
    this.current = layout;
    if (!this.remembers || this.file.landmarks?.includes(layout) === false) return;
    const copy = this.landmarks.get(layout) ?? Buffer.alloc(layout.length);
    bytes.copy(copy, 0, offset, offset + layout.length);
    this.landmarks.delete(layout);
    this.landmarks.set(layout, copy);
  }

  reset(): void {
    this.identify = this.file.identifier();
    for (const bytes of this.landmarks.values()) this.identify(bytes, 0);
  }

  opens(bytes: Buffer, offset: number): boolean {
    const layout = this.identify(bytes, offset);
    if (!layout || !holds(bytes, offset, offset + this.lead.length, this.lead)) return false;
    // Bytes out of step pass for a record without a table more easily than for any other.
    if (layout.list.length === 1) return layout === this.current;
    if (layout !== this.layout) {
      const probes = this.sharpest.get(layout) ?? this.choose(layout, bytes.subarray(offset, offset + layout.length));
      if (!probes) return false;
      this.layout = layout;
      this.probes = probes;
    }
    const { probes } = this;
    for (let index = 0; index < probes.length; index++) {
      const { field, fits } = probes[index] as Probe;
      if (!fits(bytes, offset + field.from, offset + field.to)) return false;
    }
    return true;
  }

  isSound(record: Buffer): boolean {
    const layout = this.remembers ? undefined : this.identify(record, 0);
    return layout !== undefined && allFit(layout)(record);
  }

  misfits(line: Buffer): number | undefined {
    const bytes = withMargins(line, this.file.form.length);
    const layout = this.identify(bytes, FARTHEST_SHIFT);
    if (!layout) return Infinity;
    if (!holds(line, 0, this.lead.length, this.lead)) return layout.list.length;
    return probesOf(layout).length === 0 ? undefined : new Fit(layout, bytes).misfits().length;
  }

  /** Picks, for the quick look, fields that would fail if this record were one position off. */
  private choose(layout: RecordLayout, record: Buffer): readonly Probe[] | undefined {
    const fit = new Fit(layout, withMargins(record, layout.length));
    const all = probesOf(layout).filter(({ field, fits }) => fit.holds(fits, field));
    // It may be out of step, so wait for a sound one, unless all records seem to share a fault.
    if (all.length < probesOf(layout).length && this.patience-- > 0) return undefined;
    const failsAt = (shift: number): Probe[] =>
      all.filter(({ field, fits }) => !fit.holds(fits, field, shift)).slice(0, PROBES_IN_QUICK_LOOK);
    const chosen = [...new Set([...failsAt(-1), ...failsAt(1)])];
    this.sharpest.set(layout, chosen);
    return chosen;
  }
}
