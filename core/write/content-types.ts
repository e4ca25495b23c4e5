export const CONTENT_TYPES = {
  json: 'application/json',
  jsonl: 'application/x-ndjson',
  text: 'text/plain; charset=utf-8',
  html: 'text/html; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
} as const;
