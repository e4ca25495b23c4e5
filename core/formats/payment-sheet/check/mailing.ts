import { isMailState, isPlaceholder } from '../../../format/worksheet/address.js';
import type { TableRow } from '../../../format/worksheet/table-row.js';
import type { Address } from '../../../payment/payment.js';
import { countryEnding } from '../../../values/countries.js';
import type { SheetColumn } from '../records/columns.js';
import { sheetRules as rules } from '../rules.js';

type Row = TableRow<SheetColumn>;

const TOTAL = /^(?:(?:grand|sub|page|batch|sheet)[- ]?)?(?:totals?|sum)(?: (?:amount|due|paid|payments|checks))?:?$/i;
const NO_COUNTRY = 'and the row names no country';

/** A company may be called Total, so a row that says where its money goes only gets a warning. */
export function checkIsNoTotal(row: Row, isCheck: boolean): void {
  if (!TOTAL.test(row.get('payee_name')) || row.faulty) return;
  if (isCheck && isPlaceholder(row.get('city')) && isPlaceholder(row.get('postal_code'))) {
    row.refuse(rules.destination, 'payee_name', 'marks a row of totals, not a payment');
  } else row.refuse(rules.totalRow, 'payee_name', 'may mark a row of totals, but the row is paid');
}

/** One sign of a foreign address may be a slip. With two, the check would surely go astray as domestic mail. */
function checkIsDomestic(row: Row, { city = '', stateCode = '', postalCode = '' }: Address): void {
  const isOddState = stateCode !== '' && !isMailState(stateCode);
  const isOddCode = /[a-z]/i.test(postalCode);
  if (isOddState && isOddCode) {
    const fix = 'Fill in country_code or country_name.';
    row.refuse(rules.destination, 'state', `is not a U.S. state, the postal code is not a ZIP code, ${NO_COUNTRY}`, {
      fix,
    });
  } else if (isOddState) row.refuse(rules.address, 'state', `is no U.S. state, ${NO_COUNTRY}`);
  else if (isOddCode || postalCode === '00000')
    row.refuse(rules.address, 'postal_code', `is no ZIP code, ${NO_COUNTRY}`);
  else if (stateCode === '' && city.includes(' ') && countryEnding(city)) {
    row.refuse(rules.address, 'city', 'ends in the name of a country, but the check is mailed as a domestic one');
  }
}

/** Whether a check could be delivered. An empty address is for the edits of the method and the enclosure. */
export function checkMailing(row: Row, address: Address, isHome: boolean): void {
  if (row.get('address_line_1') !== '' && address.lines.every(isPlaceholder)) {
    row.refuse(rules.destination, 'address_line_1', 'is a placeholder, not an address');
  } else if (isHome && address.city && isPlaceholder(address.city)) {
    row.refuse(rules.destination, 'city', 'is a placeholder, not a city');
  } else if (isHome) checkIsDomestic(row, address);
}
