import { fileLayout, type Identify } from '../../../layout/file-layout.js';
import type { RecordLayout } from '../../../layout/record.js';
import { holds, integerAt, NINE } from '../../../values/bytes.js';
import { BOOK, rules } from '../rules.js';
import { addendum, FIRST_IAT_TYPE, IAT_ADDENDA, mteAddendum, otherAddendum, posAddendum } from './addenda.js';
import { ENTRY_LAYOUTS, entry, iatEntry } from './entries.js';
import {
  advBatchControl,
  advFileControl,
  batchControl,
  batchHeader,
  blockFiller,
  fileControl,
  fileHeader,
  iatBatchHeader,
  LENGTH,
} from './envelope.js';
import { reasonOf } from './reasons.js';
import {
  changeAddendum,
  contestAddendum,
  dishonorAddendum,
  iatChangeAddendum,
  iatReturnAddendum,
  refusalAddendum,
  returnAddendum,
} from './return-addenda.js';

const RETURN_ADDENDA: readonly RecordLayout[] = [returnAddendum, iatReturnAddendum, dishonorAddendum, contestAddendum];
const CHANGE_ADDENDA: readonly RecordLayout[] = [changeAddendum, iatChangeAddendum, refusalAddendum];

const { entryClass } = batchHeader.fields;
const { iatIndicator } = iatBatchHeader.fields;
const { reasonCode } = returnAddendum.fields;

const entryLayouts = new Map(ENTRY_LAYOUTS.flatMap(([layout, ids]) => ids.map((id) => [id, layout] as const)));

/** Filler with a stray character is still filler, and no file control has so many nines. */
function isMostlyNines(bytes: Buffer, at: number): boolean {
  let nines = 0;
  for (let index = at; index < at + LENGTH; index++) if (bytes[index] === NINE) nines++;
  return nines > LENGTH * 0.75;
}

/** The code tells the forms of types 98 and 99 apart. IAT has only the first of each. */
function answerLayout(bytes: Buffer, at: number, isChange: boolean, isIat: boolean): RecordLayout {
  if (isIat) return isChange ? iatChangeAddendum : iatReturnAddendum;
  const kind = reasonOf(bytes.toString('latin1', at + reasonCode.from, at + reasonCode.to))?.kind;
  if (isChange) return kind === 'refusal' ? refusalAddendum : changeAddendum;
  return kind === 'dishonor' ? dishonorAddendum : kind === 'contest' ? contestAddendum : returnAddendum;
}

/** The layouts of entries, addenda and controls go by the class in the latest batch header. */
function identifier(): Identify {
  let id = '';
  let entryLayout: RecordLayout = entry;
  const addenda = (bytes: Buffer, at: number): RecordLayout => {
    const type = integerAt(bytes, at + 1, at + 3);
    if (type === 5) return addendum;
    if (type === 2) return id === 'MTE' ? mteAddendum : posAddendum;
    if (type === 98 || type === 99) return answerLayout(bytes, at, type === 98, entryLayout === iatEntry);
    return IAT_ADDENDA[type - FIRST_IAT_TYPE] ?? otherAddendum;
  };
  const header = (bytes: Buffer, at: number): RecordLayout => {
    // A class in lower case has its finding, and should not bring one on every record of the batch.
    id = bytes.toString('latin1', at + entryClass.from, at + entryClass.to).toUpperCase();
    const isIatChange = id === 'COR' && holds(bytes, at + iatIndicator.from, at + iatIndicator.to, 'IATCOR');
    entryLayout = isIatChange ? iatEntry : (entryLayouts.get(id) ?? entry);
    return entryLayout === iatEntry ? iatBatchHeader : batchHeader;
  };
  return (bytes, at) => {
    switch ((bytes[at] as number) - 48) {
      case 6:
        return entryLayout;
      case 7:
        return addenda(bytes, at);
      case 5:
        return header(bytes, at);
      case 8:
        return id === 'ADV' ? advBatchControl : batchControl;
      case 9:
        return isMostlyNines(bytes, at) ? blockFiller : id === 'ADV' ? advFileControl : fileControl;
      case 1:
        return fileHeader;
      default:
        return undefined;
    }
  };
}

export const layout = fileLayout({
  version: '2013',
  form: { length: LENGTH, lineEnd: 'lf', otherLineEnds: 'fine', source: `${BOOK}, Appendix One` },
  records: [
    ...[fileHeader, batchHeader, iatBatchHeader],
    ...ENTRY_LAYOUTS.map(([layout]) => layout),
    ...[addendum, posAddendum, mteAddendum, ...IAT_ADDENDA, ...RETURN_ADDENDA, ...CHANGE_ADDENDA, otherAddendum],
    ...[batchControl, advBatchControl, fileControl, advFileControl, blockFiller],
  ],
  characterRule: rules.character,
  identifier,
  landmarks: [batchHeader, iatBatchHeader],
  cite(record) {
    const appendix = RETURN_ADDENDA.includes(record) ? 'Four' : CHANGE_ADDENDA.includes(record) ? 'Five' : 'Three';
    return `${BOOK}, Appendix ${appendix}, ${record.title}`;
  },
});
