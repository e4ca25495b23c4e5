import { fiscalYear, type IsoDate } from '../values/dates.js';

/** A 440 summary has 14 positions for the number, and nearly all must fill the first four with zeros. */
export const CERTIFIABLE_LENGTH = 10;

/** Case, blanks and leading zeros make no schedule number different from another. */
export function plainScheduleNumber(number: string): string {
  return number
    .replaceAll(' ', '')
    .toUpperCase()
    .replace(/^0+(?=.)/, '');
}

export function scheduleKey(alc: string, number: string, year: number): string {
  return `schedule/${alc}/${year}/${plainScheduleNumber(number)}`;
}

/** The key and label of a claim on a schedule number, which may be used once for each ALC and fiscal year. */
export function scheduleSubject(alc: string, number: string, today: IsoDate): { key: string; label: string } {
  const year = fiscalYear(today);
  return {
    key: scheduleKey(alc, number, year),
    label: `Schedule ${plainScheduleNumber(number)} of ALC ${alc} in FY${year}`,
  };
}
