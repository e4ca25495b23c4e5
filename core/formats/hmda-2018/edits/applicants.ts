import {
  always,
  bothWays,
  byFormatting,
  type Clause,
  type Edit,
  edit,
  guideOnly,
  valid,
  when,
} from '../language/edit.js';
import { anyOf, fields, type Test } from '../language/test.js';
import { byYear } from '../period.js';
import { applicant as a, coApplicant as co, isNotNatural, type Person } from '../records/groups.js';
import { BLANK, NA } from '../records/kinds.js';
import { loan } from '../records/loan.js';
import type { Facts } from './facts.js';

const { actionTaken, income, affordableUnits } = loan.fields;

const ETHNICITIES = [1, 11, 12, 13, 14, 2];
const RACES = [1, 2, 21, 22, 23, 24, 25, 26, 27, 3, 4, 41, 42, 43, 44, 5];
const BROAD_RACES = [1, 2, 3, 4, 5];

/** The first slot must pass `is`. It may be blank instead, unless its free texts are blank too. */
function firstSlot(conditions: Test[], is: Test, textsAreBlank: Test[]): Clause[] {
  const [slot] = is.fields;
  return [when(conditions).expect(is.or(BLANK)), when(conditions, textsAreBlank).expect(slot.isNot(BLANK))];
}

function ethnicityIs({ ethnicity, ethnicityText }: Person, codes: number[], ...conditions: Test[]): Clause[] {
  return firstSlot(conditions, ethnicity.first.is(...codes), [ethnicityText.is(BLANK)]);
}

function seenEthnicity({ ethnicity, ethnicityObserved }: Person): Clause {
  const [second, ...later] = ethnicity.others.list;
  const demands = [ethnicity.first.is(1, 2), ...(second ? [second.is(1, 2, BLANK)] : [])];
  return when(ethnicityObserved.is(1)).expect(demands, fields(...later).eachIs(BLANK));
}

function seenRace({ race, raceObserved }: Person): Clause {
  return when(raceObserved.is(1)).expect(race.first.is(...BROAD_RACES), race.others.eachIs(...BROAD_RACES, BLANK));
}

function otherUnseenRaces({ race, raceObserved }: Person): Clause {
  return when(raceObserved.is(2)).expect(race.others.eachIs(...RACES, BLANK));
}

function unseenRace({ race, raceObserved, raceTexts }: Person): Clause[] {
  return firstSlot([raceObserved.is(2)], race.first.is(...RACES, 6), raceTexts.eachIs(BLANK));
}

function hasRaceText({ raceTexts }: Person): Test {
  return anyOf(raceTexts.noneIs(BLANK), 'a free text for that race', 'given');
}

/** Table 6, V628 to V655 and V721: ethnicity, race, sex, age and income. */
export function applicantEdits({ year }: Facts): Edit[] {
  const observedIfBoth = byYear(year, { 2018: [2], 2019: [2, 3] });
  // biome-ignore format: one edit to a line
  return [
    valid('V628-1', ethnicityIs(a, [...ETHNICITIES, 3, 4])),
    valid('V628-2', always(a.ethnicity.others.eachIs(...ETHNICITIES, BLANK))),
    edit('V628-3', always(a.ethnicity.all.areDistinct())),
    edit('V628-4', when(a.ethnicity.first.is(3, 4)).expect(a.ethnicity.others.eachIs(BLANK))),
    valid('V629-1', always(a.ethnicityObserved.is(1, 2, 3))),
    edit('V629-2', seenEthnicity(a)),
    // Unlike V632-3, the platform lets the free text excuse any code here. Code 4 still fails V630.
    edit('V629-3', when(a.ethnicityObserved.is(2), a.ethnicityText.is(BLANK)).expect(a.ethnicity.first.is(...ETHNICITIES, 3))),
    edit('V630', when(a.ethnicity.first.is(4)).expect(a.ethnicityObserved.is(3))),

    valid('V631-1', ethnicityIs(co, [...ETHNICITIES, 3, 4, 5])),
    valid('V631-2', always(co.ethnicity.others.eachIs(...ETHNICITIES, BLANK))),
    edit('V631-3', always(co.ethnicity.all.areDistinct())),
    edit('V631-4', when(co.ethnicity.first.is(3, 4, 5)).expect(co.ethnicity.others.eachIs(BLANK))),
    valid('V632-1', always(co.ethnicityObserved.is(1, 2, 3, 4))),
    edit('V632-2', seenEthnicity(co)),
    edit('V632-3', ethnicityIs(co, [...ETHNICITIES, 3], co.ethnicityObserved.is(2))),
    edit('V633', when(co.ethnicity.first.is(4)).expect(co.ethnicityObserved.is(3))),
    edit('V634', bothWays(co.ethnicity.first.is(5), co.ethnicityObserved.is(4))),

    valid('V635-1', when(a.raceTexts.eachIs(BLANK)).expect(a.race.first.is(...RACES, 6, 7))),
    guideOnly('V635-1', when(hasRaceText(a)).expect(a.race.first.is(...RACES, 6, 7, BLANK))),
    valid('V635-2', always(a.race.others.eachIs(...RACES, BLANK))),
    edit('V635-3', always(a.race.all.areDistinct())),
    edit('V635-4', when(a.race.first.is(6, 7)).expect(a.race.others.eachIs(BLANK))),
    valid('V636-1', always(a.raceObserved.is(1, 2, 3))),
    edit('V636-2', seenRace(a)),
    edit('V636-3', unseenRace(a)),
    edit('V636-3', otherUnseenRaces(a), { comesBeside: true }),
    edit('V637', when(a.race.first.is(7)).expect(a.raceObserved.is(3))),

    valid('V638-1', when(co.raceTexts.eachIs(BLANK)).expect(co.race.first.is(...RACES, 6, 7, 8))),
    guideOnly('V638-1', when(hasRaceText(co)).expect(co.race.first.is(...RACES, 6, 7, 8, BLANK))),
    valid('V638-2', always(co.race.others.eachIs(...RACES, BLANK))),
    edit('V638-3', always(co.race.all.areDistinct())),
    edit('V638-4', when(co.race.first.is(6, 7, 8)).expect(co.race.others.eachIs(BLANK))),
    valid('V639-1', always(co.raceObserved.is(1, 2, 3, 4))),
    edit('V639-2', seenRace(co)),
    edit('V639-3', unseenRace(co)),
    edit('V639-3', otherUnseenRaces(co), { comesBeside: true }),
    edit('V640', when(co.race.first.is(7)).expect(co.raceObserved.is(3))),
    edit('V641', bothWays(co.race.first.is(8), co.raceObserved.is(4))),

    valid('V642-1', always(a.sex.is(1, 2, 3, 4, 6))),
    valid('V642-2', always(a.sexObserved.is(1, 2, 3))),
    edit('V643', when(a.sexObserved.is(1)).expect(a.sex.is(1, 2))),
    edit('V644-1', when(a.sexObserved.is(2)).expect(a.sex.is(1, 2, 3, 6))),
    edit('V644-2', when(a.sex.is(6)).expect(a.sexObserved.is(...observedIfBoth))),
    edit('V645', when(a.sex.is(4)).expect(a.sexObserved.is(3))),

    valid('V646-1', always(co.sex.is(1, 2, 3, 4, 5, 6))),
    valid('V646-2', always(co.sexObserved.is(1, 2, 3, 4))),
    edit('V647', when(co.sexObserved.is(1)).expect(co.sex.is(1, 2))),
    edit('V648-1', when(co.sexObserved.is(2)).expect(co.sex.is(1, 2, 3, 6))),
    edit('V648-2', when(co.sex.is(6)).expect(co.sexObserved.is(...observedIfBoth))),
    edit('V649', when(co.sex.is(4)).expect(co.sexObserved.is(3))),
    edit('V650', bothWays(co.sexObserved.is(4), co.sex.is(5))),

    valid('V651-1', always(a.age.isAbove(0))),
    edit('V651-2', when(isNotNatural(a), actionTaken.isNot(6)).expect(a.age.is(8888))),
    valid('V652-1', always(co.age.isAbove(0))),
    edit('V652-2', when(isNotNatural(co), actionTaken.isNot(6)).expect(co.age.is(8888))),
    valid('V721-1', always(a.age.isNot(9999, 1111)), { from: 2022, fix: 'Enter the age, or 8888 if it does not apply. Age has no exemption.' }),
    valid('V721-2', always(co.age.isNot(1111)), { from: 2022, fix: 'Enter the age, 8888 if it does not apply, or 9999 for no co-applicant. Age has no exemption.' }),

    byFormatting('V654-1', 'Income must be a whole number of thousands, or NA.'),
    edit('V654-2', when(affordableUnits.isNumber()).expect(income.is(NA))),
    edit('V655-1', when(isNotNatural(a), actionTaken.isNot(6)).expect(income.is(NA))),
    edit('V655-2', when(isNotNatural(co), actionTaken.isNot(6)).expect(income.is(NA))),
  ];
}
