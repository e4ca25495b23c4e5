import { plainScheduleNumber } from '../../../claims/schedule.js';
import type { ConvertSettings } from '../../../format/convert/settings.js';
import { entryClassOf } from '../../../payment/ach.js';
import type { Schedule } from '../../../payment/payment.js';
import { readSchedule, type SheetRow } from './row.js';

// biome-ignore format: a list
const SPELLED = [
  'method', 'alc', 'payment_type', 'entry_class', 'agency_text', 'employer_id', 'enclosure', 'same_day', 'input_system',
] as const;
/** Of these, only whether they are filled bears on the schedule. */
const FILLED = ['routing_number', 'account_number', 'address_line_1', 'stub_text'] as const;
const MOST_MODELS = 24;

/** A schedule as it will be written, so that an empty cell and its default are the same. */
export function settled(asked: Omit<Schedule, 'record'>, defaults: ConvertSettings): Omit<Schedule, 'record'> {
  return {
    ...asked,
    number: plainScheduleNumber(asked.number || defaults.scheduleNumber || ''),
    alc: asked.alc || defaults.alc,
    paymentType: (asked.paymentType || defaults.paymentType)?.toLowerCase(),
    entryClass: asked.method === 'ach' ? entryClassOf(asked, defaults.paymentType) : undefined,
    inputSystem: asked.inputSystem || defaults.inputSystem,
  };
}

/** The schedules of one pass. Rows that agree on all that a schedule holds share one, wherever they stand. */
export class Schedules {
  private readonly byTerms = new Map<string, Schedule>();
  /** By schedule number, the cells of faultless rows. Most rows match one, which costs less than to read them. */
  private readonly models = new Map<string, { cells: readonly string[]; schedule: Schedule }[]>();
  private places: { spelled: number[]; filled: number[] } | undefined;

  constructor(private readonly defaults: ConvertSettings = {}) {}

  of(row: SheetRow): Schedule {
    const models = this.models.get(row.get('schedule_number')) ?? [];
    if (!row.damaged) for (const { cells, schedule } of models) if (this.matches(row, cells)) return schedule;
    const asked = readSchedule(row);
    const terms = Object.values(settled(asked, this.defaults)).join('\n');
    const schedule = this.byTerms.get(terms) ?? { ...asked, record: row.number };
    this.byTerms.set(terms, schedule);
    if (!row.faulty && models.length < MOST_MODELS) {
      this.models.set(row.get('schedule_number'), [...models, { cells: row.cells, schedule }]);
    }
    return schedule;
  }

  private matches(row: SheetRow, model: readonly string[]): boolean {
    this.places ??= { spelled: row.placesOf(SPELLED), filled: row.placesOf(FILLED) };
    const { cells } = row;
    for (const place of this.places.spelled) if (cells[place] !== model[place]) return false;
    for (const place of this.places.filled) if (!cells[place] !== !model[place]) return false;
    return true;
  }
}
