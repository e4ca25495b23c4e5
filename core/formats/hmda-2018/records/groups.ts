import { type Field, type Fields, fields, type Test } from '../language/test.js';
import { loan } from './loan.js';

const f = loan.fields;

/** The fields with these numbers. */
export function numbered(...numbers: number[]): Fields {
  return fields(...numbers.map((number) => loan.list[number - 1] as Field));
}

/** A list of codes in numbered slots. */
export interface Slots {
  readonly first: Field;
  readonly others: Fields;
  readonly all: Fields;
}

function slots(first: Field, count: number): Slots {
  const list = loan.list.slice(first.index, first.index + count);
  return { first, others: fields(...list.slice(1)), all: fields(...list) };
}

/** The applicant's fields, or the co-applicant's. */
export interface Person {
  readonly ethnicity: Slots;
  readonly ethnicityText: Field;
  readonly ethnicityObserved: Field;
  readonly race: Slots;
  readonly raceTexts: Fields;
  readonly raceObserved: Field;
  readonly sex: Field;
  readonly sexObserved: Field;
  readonly age: Field;
  readonly score: Field;
  readonly model: Field;
  readonly modelText: Field;
}

function person(who: 'applicant' | 'coApplicant'): Person {
  return {
    ethnicity: slots(f[`${who}Ethnicity1`], 5),
    ethnicityText: f[`${who}EthnicityText`],
    ethnicityObserved: f[`${who}EthnicityObserved`],
    race: slots(f[`${who}Race1`], 5),
    raceTexts: fields(f[`${who}TribeText`], f[`${who}AsianText`], f[`${who}IslanderText`]),
    raceObserved: f[`${who}RaceObserved`],
    sex: f[`${who}Sex`],
    sexObserved: f[`${who}SexObserved`],
    age: f[`${who}Age`],
    score: f[`${who}Score`],
    model: f[`${who}Model`],
    modelText: f[`${who}ModelText`],
  };
}

export const applicant = person('applicant');
export const coApplicant = person('coApplicant');
export const denial = slots(f.denialReason1, 4);
export const aus = slots(f.aus1, 5);
export const ausResult = slots(f.ausResult1, 5);

/** Each automated underwriting system with its result. */
export const ausPairs = aus.all.list.map((system, slot) => ({ system, result: ausResult.all.list[slot] as Field }));

/** The guide's "non-natural person". */
export function isNotNatural({ ethnicity, race, sex }: Person): Test[] {
  return [ethnicity.first.is(4), race.first.is(7), sex.is(4)];
}

export function hasNoCoApplicant(): Test[] {
  return [coApplicant.ethnicity.first.is(5), coApplicant.race.first.is(8), coApplicant.sex.is(5)];
}
