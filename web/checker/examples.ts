/** The build puts the text of files in `examples/` in the place of these names. */
declare const TEMPLATE_CSV: string;
declare const FAULTY_PAYROLL: string;

export const EXAMPLE_SHEET: string = TEMPLATE_CSV;
export const EXAMPLE_PAYROLL: string = FAULTY_PAYROLL;
