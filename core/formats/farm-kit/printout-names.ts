/** Each printout is written as a page, a spreadsheet and text. */
export function printoutNamesOf(...names: string[]): string[] {
  return names.flatMap((name) => [`${name}.html`, `${name}.csv`, `${name}.txt`]);
}
