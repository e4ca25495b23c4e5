import type { Effect, Rule } from '../../findings/rule.js';
import { ruleMakers } from '../../findings/rule-makers.js';

/** The headings of the edit report, in order. The end-of-cycle edits stand under `macro`, as in the specification. */
export const CATEGORIES = ['syntactical', 'validity', 'quality', 'macro'] as const;

const makers = ruleMakers('hmda');

type Wording = readonly [summary: string, fix: string];

/** Makes the rules of one of the specification's tables, each under its edit number. */
function section<Code extends string>(
  title: string,
  effect: Effect,
  table: Record<Code, Wording>,
  category?: 'macro',
): Record<Code, Rule> {
  const entries = Object.entries<Wording>(table).map(([code, [summary, fix]]): [string, Rule] => [
    code,
    {
      ...makers[effect](code, `2000/2001 HMDA Edits, ${title}`, summary, fix),
      code,
      category: category ?? CATEGORIES['SVQ'.indexOf(code.charAt(0))],
    },
  ]);
  return Object.fromEntries(entries) as Record<Code, Rule>;
}

const CODE_SHEET = 'Enter the code from the HMDA code sheet that describes the application.';
const IN_THOUSANDS = 'Check that it is in thousands of dollars (185 for $185,000). If it is right, leave it.';
const CHECK_ACTIONS = 'Check how the actions taken were coded. If they are right, leave them.';

// biome-ignore format: one edit to a block: what a good file does; the fix
/** Every edit of the specification, in its order. An edit of both kinds of row rejects the file on a transmittal. */
export const edits = {
  ...section('File Description', 'reject', {
    S001: ['The series identifier is HMDA.', 'Write HMDA in the second column of the file description.'],
    S002: ['The file status is P (production) or T (test).', 'Write P or T in the third column of the file description.'],
    S003: ['The record identifier of the file description is 0.', 'Start the file description with 0.'],
    S004: ['The source identifier is 1, 3, 4, 5, 7 or 9.', "Enter the sending agency's source identifier."],
    S005: ['The transmission timestamp is numeric.', 'Write it as CCYYMMDDHHMM, such as 200202151030.'],
    S006: ['The year of the data is numeric, as CCYY.', 'Write all four digits of the year.'],
  }),

  ...section('Transmittal Sheet & Loan/Application Register', 'invalid', {
    S010: ['The record identifier is 1 (transmittal) or 2 (loan).', 'Start the row with 1 or 2, or remove it.'],
    S013: ['The timestamp is later than the one on file.',
      'If this is new data, stamp it with the time at which it was prepared. Data that is on file need not be sent again.'],
    S020: ['The agency code is 1, 2, 3, 4, 5 or 7, and is that of the agency that sends the data.',
      "Enter the code of the respondent's supervisory agency: 1 OCC, 2 FRS, 3 FDIC, 4 OTS, 5 NCUA, 7 HUD."],
    S025: ['The respondent identifier and agency code are a combination on the respondent panel.',
      'Enter the identifier that the supervisory agency assigned, or have the respondent added to the panel.'],
    S028: ['The timestamp is numeric, as CCYYMMDDHHMM.',
      'Write it like 200202151030. In a spreadsheet, format the column as text first, or the digits are lost.'],
    S030: ['The transaction code is 1, 2, 3 or 4.', 'Use 1 to delete, 2 for initial data and 3 to revise.'],
    S035: ['Data that is deleted (transaction code 1) is on file.',
      'Check the loan number and the year. Remove the row if the data was never accepted or is deleted already.'],
    S040: ['Initial data (transaction code 2) is not on file already, and no loan number occurs twice in a file.',
      'Give each loan a number of its own. To change a loan or a transmittal that is on file, use transaction code 3.'],
    S045: ['Data that is revised (transaction code 3) is on file.',
      'Use transaction code 2 for data that is not on file: new data, or a loan that failed a syntactical (S) edit. Give a revision a file name of its own: an upload replaces any of the same name and day.'],
  }),

  ...section('Transmittal Sheet Only', 'reject', {
    S100: ['The activity year is the year being processed, and so is the same on every transmittal of a file.', "Enter the year in which the actions were taken. Send each year's register as a file of its own."],
    V105: ["The respondent's name, address, city, state and ZIP code are not blank.", 'Complete the mailing address.'],
    V115: ["The contact's name is not blank.", 'Name the person who can answer questions about the register.'],
    V120: ["The contact's telephone number is written NNN-NNN-NNNN.", 'Write it like 703-555-0100.'],
    V125: ['The tax ID is written NN-NNNNNNN, and is not all nines or all zeros.', "Enter the respondent's federal tax ID, with its dash."],
    V130: ['The number of loans on the transmittal is the number of loan rows that the file holds for the respondent.',
      'Add the rows that are missing, or correct the count.'],
    V135: ['The fax number is written NNN-NNN-NNNN.', 'Write it like 703-555-0101.'],
    V140: ["The respondent's state is a postal abbreviation.", 'Use the two capital letters of the state, such as VA.'],
    V145: ["The respondent's ZIP code is written NNNNN or NNNNN-NNNN.", 'Write it like 22030 or 22030-1234.'],
  }),

  ...section('Loan/Application Register (only)', 'invalid', {
    V200: ["A loan's respondent has a transmittal in the same file.",
      "Put the respondent's transmittal above its loans, or correct the loan's respondent identifier and agency code."],
    S205: ['The application or loan number is not blank.', 'Give the loan a number that no other loan of the year has.'],
    V210: ['The date received is written CCYYMMDD, with a month of 01-12 and a day of 01-31, or is NA.',
      'Write it like 20010305, or NA for a purchased loan.'],
    V215: ['If the action taken is 6, the date received is NA.', 'Enter NA as the date, or correct the action taken.'],
    V220: ['The loan type is 1, 2, 3 or 4.', 'Use 1 conventional, 2 FHA, 3 VA or 4 FSA/RHS.'],
    V225: ['The loan purpose is 1, 2, 3 or 4.', 'Use 1 home purchase, 2 home improvement, 3 refinancing or 4 multifamily.'],
    V230: ['The occupancy is 1, 2 or 3.', 'Use 1 owner-occupied, 2 not owner-occupied or 3 not applicable.'],
    V250: ['The loan amount is numeric and above zero.', 'Enter it in whole thousands of dollars: 185 for $185,000.'],
    V255: ['The action taken is 1, 2, 3, 4, 5 or 6.',
      'Use 1 originated, 2 approved but not accepted, 3 denied, 4 withdrawn, 5 closed as incomplete or 6 purchased.'],
    V260: ['If a reason for denial is given, the action taken is 3.', 'Clear the reasons for denial, or correct the action taken.'],
    V262: ['If the date received is NA, the action taken is 6.', 'Enter the date of the application, or correct the action taken.'],
    V265: ['The action date is written CCYYMMDD, with a month of 01-12 and a day of 01-31.', 'Write it like 20010412.'],
    S270: ['The action date is in the activity year.', "Correct the date, or report the loan in its own year's register."],
    V275: ['Unless the date received is NA, the action date is on or after it.', 'Correct whichever date is wrong.'],
    V280: ['The MSA is a valid FIPS code or NA.', "Enter the four-digit code of the property's MSA, or NA if it is in none."],
    V285: ['The state is a valid FIPS code, or is NA where the MSA is NA.', "Enter the two-digit FIPS code of the property's state."],
    V290: ['Unless the MSA is NA, the MSA, state and county are a valid combination.', 'Geocode the property again.'],
    V295: ['The state and county are a valid combination, or the county is NA where the MSA is NA.',
      "Enter the three-digit FIPS code of the property's county, with its state."],
    V300: ["The census tract is written NNNN.NN and lies in the property's MSA, state and county, or is NA where the MSA is NA or the county is small or untracted.",
      "Enter the property's census tract or block numbering area, like 4154.00, with its county and state."],
    V310: ["The applicant's race is 1, 2, 3, 4, 5, 6, 7 or 8.", CODE_SHEET],
    V315: ["The co-applicant's race is 1, 2, 3, 4, 5, 6, 7 or 8.", `${CODE_SHEET} With no co-applicant, use 8.`],
    V320: ["The applicant's sex is 1, 2, 3 or 4.", CODE_SHEET],
    V325: ["The co-applicant's sex is 1, 2, 3 or 4.", `${CODE_SHEET} With no co-applicant, use 4.`],
    V330: ['The income is numeric and above zero, or is NA.', 'Enter it in whole thousands of dollars, or NA if none was relied on.'],
    V335: ['If the loan purpose is 4, the income is NA.', 'Enter NA as the income, or correct the loan purpose.'],
    V340: ['The type of purchaser is a digit from 0 to 9.', `${CODE_SHEET} For a loan that was not sold, use 0.`],
    V347: ['If the type of purchaser is 1 to 9, the action taken is 1 or 6.', 'Enter 0 as the type of purchaser, or correct the action taken.'],
    V355: ['Each reason for denial is 1 to 9 or blank, wherever V385 does not apply.', 'Enter a reason from 1 to 9, or leave it blank.'],
    V360: ['No reason for denial is given twice.', 'Clear the repeated reason.'],
    V375: ['If the type of purchaser is 2, the loan type is 2, 3 or 4.', 'Correct the type of purchaser or the loan type.'],
    V380: ['The year of the date received is later than the activity year minus 5.', 'Correct the year of the date received.'],
    V385: ['If the agency is 1 or 4 and the action taken is 3, a reason for denial is given, and each is 1 to 9 or blank.',
      'Enter one to three reasons, each from 1 to 9.'],
  }),

  ...section('Quality Edits', 'warning', {
    Q001: ['A loan amount of $1 million or more is less than five times the income.', 'Check the loan amount and the income. If they are right, leave them.'],
    Q002: ['The loan amount is less than $1 million.', IN_THOUSANDS],
    Q003: ['If the loan type is 2 and the purpose is 1, 2 or 3, the loan amount is at most $300 thousand.', IN_THOUSANDS],
    Q004: ['If the loan type is 3 and the purpose is 1, 2 or 3, the loan amount is at most $300 thousand.', IN_THOUSANDS],
    Q005: ['If the purchaser is 1 or 3, the purpose 1, 2 or 3, the loan type 1 and the action 1 or 6, the loan amount is at most $400 thousand.', IN_THOUSANDS],
    Q013: ['If the loan purpose is 4, the loan amount is from $100 thousand to $10 million.', IN_THOUSANDS],
    Q014: ['A numeric income is less than $1 million.', IN_THOUSANDS],
    Q022: ['A date received that passes V380 is in the activity year or the year before.', 'Check the year of the date received. If it is right, leave it.'],
    Q024: ['A numeric income is more than $9 thousand.', 'Check that it is the income of a year, not of a month. If it is right, leave it.'],
    Q025: ['If the loan purpose is 1, the loan amount is more than $10 thousand.', 'Check the amount and the purpose. If they are right, leave them.'],
    Q026: ["If assets are over $30 million, the action is 1 to 5 and the purpose 1 or 2, the applicant's race is not 8 and sex is not 4.",
      'Enter the race and sex, unless the applicant is not a natural person.'],
    Q027: ['If assets are over $30 million, the action is 1 to 5 and the purpose 1 or 2, the income is not NA.',
      'Enter the income, unless none was relied on.'],
    Q595: ["If the action taken is 1 to 5, the MSA is NA or one of the respondent's on the panel. Mortgage banking subsidiaries are exempt.",
      'Check the MSA. If the respondent has an office there, have the panel corrected.'],
  }),

  ...section('End-of-Cycle Macro Quality Edits', 'warning', {
    Q006: ['At most 95% of home purchase applications are originated.', 'Check that denied and withdrawn applications are reported too.'],
    Q007: ['At most 15% of applications are approved but not accepted.', CHECK_ACTIONS],
    Q008: ['At most 30% of applications are withdrawn.', CHECK_ACTIONS],
    Q009: ['At most 15% of applications are closed as incomplete.', CHECK_ACTIONS],
    Q011: ["If either year has 500 applications or more, this year's number is within 25% of the prior year's.",
      'Check that no applications are missing or reported twice.'],
    Q015: ['Multifamily applications are less than 10% of all applications, or less than 10% of their dollar amount.',
      'Check that purpose 4 is used only for dwellings of five or more families.'],
    Q016: ['At most 25% of applications report an income below $10 thousand.', 'Check that the incomes are for a year, not a month.'],
    Q023: ['At most 30% of applications have an MSA of NA.', 'Geocode the properties that lie in an MSA.'],
    Q028: ["With 500 or more loans of action 1 or 6 and purpose 1 or 3, the share sold differs from the prior year's by less than 15 points.",
      'Check the types of purchaser. If they are right, leave them.'],
    Q029: ["The MSA and census tract are not NA for a county that is not small and lies wholly in one of the respondent's MSAs.",
      "Enter the property's MSA and census tract."],
    Q030: ['A nondepository institution, or a depository with assets over $250 million, gives the whole location of each property.',
      "Enter the property's MSA, state, county and census tract."],
  }, 'macro'),
} as const;

function own(name: string, effect: Effect, summary: string, fix: string): Rule {
  const category = { reject: 'syntactical', invalid: 'syntactical', warning: 'quality', note: undefined }[effect];
  return { ...makers[effect](name, 'fedfile, hmda-2000', summary, fix), ...(category && { category }) };
}

// biome-ignore format: one rule to a block: name and effect; what a good file does; the fix
/** What the specification takes for granted, and so has no edit number. */
export const rules = {
  laterFormat: { ...own('later-format', 'reject',
    'The file is a register for the 2000/2001 edits, not one in a later HMDA layout.',
    "Check a filing of 2018 or later as the format hmda-2018. The layouts of 2004 to 2017, and the CFPB's published data, cannot be checked."), firm: true },
  noRows: { ...own('no-rows', 'reject',
    'The file has a transmittal or a loan.',
    'Check that this is the file you meant to send.'), firm: true },
  columns: { ...own('columns', 'invalid',
    'Each row has the right number of columns for a file description, a transmittal or a loan.',
    'Add the missing column, or remove the delimiter that stands inside a value.'), firm: true },
  character: own('character', 'invalid',
    'A record of the public register holds printable ASCII characters only.',
    'Fetch the register again, or correct the record.'),
  lostDigits: own('lost-digits', 'invalid',
    'A spreadsheet has not rounded the loan number into scientific notation.',
    'Format the column as text, then fill it again from the system that holds the numbers.'),
  calendarDay: own('calendar-day', 'warning',
    'A date exists on the calendar. V210 and V265 alone would pass a date such as 31 February.',
    'Correct the day or the month.'),
  notSenders: { ...own('respondent-not-allowed', 'reject',
    'A sender files only for the respondents that the profile allows it.',
    "Correct the respondent id, or ask the gateway's operator to allow it for you."), firm: true },
  respelled: own('respelled', 'note',
    'Dates, codes and numbers are written as the edits ask. Other spellings, such as a spreadsheet makes, are read as they were meant: with a note in a spreadsheet, and in pipe-delimited text with a warning that --strict turns into a rejection.',
    'Nothing needs to change if the value was read correctly. To keep values as they are typed, format their columns as text.'),
} as const satisfies Record<string, Rule>;
