const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

/** In the reader's own time zone. */
export function moment(iso: string): string {
  return MOMENT.format(new Date(iso));
}

export function size(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0 ? `${bytes} B` : `${(bytes / 1000 ** power).toFixed(1)} ${['kB', 'MB', 'GB'][power - 1]}`;
}

const PURPOSES: Readonly<Record<string, string>> = {
  'report.html': 'To read or print',
  'report.txt': 'As plain text',
  'report.json': 'For programs',
  'findings.csv': 'Every finding',
  'records.jsonl': 'Data for programs',
};

/** What a result file is for, where its name does not say. */
export function purposeOf(name: string): string | undefined {
  if (name.startsWith('repaired.')) return 'Repaired copy';
  return PURPOSES[name] ?? (name.endsWith('.csv') ? 'As a spreadsheet' : undefined);
}
