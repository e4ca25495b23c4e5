import type { Rule } from '../../../findings/rule.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { dollars, grouped } from '../../../values/money.js';
import { FIGURES, type Figure, type Figures, figuresFrom } from '../records/control.js';

const tenDigits = (hash: bigint): string => String(hash).padStart(10, '0');

const totalInWords =
  (noun: string) =>
  (stated: bigint, due: bigint, whose: string): string =>
    `says ${dollars(stated)} of ${noun}, but the ${whose}'s ${noun} add up to ${dollars(due)}: ${dollars(stated > due ? stated - due : due - stated)} ${stated > due ? 'less' : 'more'}`;

const IN_WORDS: Readonly<Record<Figure, (stated: bigint, due: bigint, whose: string) => string>> = {
  entryAndAddendaCount: (stated, due, whose) =>
    `counts ${grouped(stated)} entries and addenda, but the ${whose} has ${grouped(due)}`,
  entryHash: (stated, due, whose) =>
    `has the entry hash ${tenDigits(stated)}, but the ${whose}'s routing numbers give ${tenDigits(due)}`,
  totalDebit: totalInWords('debits'),
  totalCredit: totalInWords('credits'),
};

export function statedFigures(row: Row): Figures {
  return figuresFrom((name) => {
    const field = row.layout.fields[name] as Field;
    return row.failed(field) ? undefined : row.bigInteger(field);
  });
}

/** A figure is right if it agrees with any of `readings`. A message quotes the first that has it. */
export function checkFigures(
  row: Row,
  whose: 'batch' | 'file',
  ruleOf: Readonly<Record<Figure, Rule>>,
  stated: Figures,
  readings: readonly Figures[],
): void {
  for (const name of FIGURES) {
    const own = stated[name];
    const known = readings.map((reading) => reading[name]).filter((figure) => figure !== undefined);
    const [due] = known;
    if (own === undefined || due === undefined || known.includes(own)) continue;
    row.report(ruleOf[name], row.layout.fields[name], `The ${whose} control ${IN_WORDS[name](own, due, whose)}.`);
  }
}
