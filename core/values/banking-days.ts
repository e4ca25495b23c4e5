import holidays from '@18f/us-federal-holidays';
import { addDays, type IsoDate } from './dates.js';

const WEEKEND: Readonly<Record<number, string>> = { 0: 'a Sunday', 6: 'a Saturday' };

const holidaysByYear = new Map<number, ReadonlyMap<IsoDate, string>>();

function holidaysOf(year: number): ReadonlyMap<IsoDate, string> {
  let known = holidaysByYear.get(year);
  if (!known) {
    // Unlike the government's offices, the Federal Reserve stays open on the Friday before a Saturday holiday.
    const days = holidays.allForYear(year, { shiftSaturdayHolidays: false, shiftSundayHolidays: true });
    known = new Map(days.map(({ dateString, name }) => [dateString, name]));
    holidaysByYear.set(year, known);
  }
  return known;
}

/** Why the Federal Reserve is closed, such as `a Sunday` or `Christmas Day`; undefined on a banking day. */
export function whyClosed(date: IsoDate): string | undefined {
  return WEEKEND[new Date(date).getUTCDay()] ?? holidaysOf(Number(date.slice(0, 4))).get(date);
}

/** The day itself if it is a banking day, or else the next that is. */
export function bankingDayFrom(date: IsoDate): IsoDate {
  return whyClosed(date) ? bankingDayFrom(addDays(date, 1)) : date;
}

export function addBankingDays(date: IsoDate, days: number): IsoDate {
  return days === 0 ? date : addBankingDays(bankingDayFrom(addDays(date, 1)), days - 1);
}
