/** A file that is made as it is read. A chunk is valid only until the next is asked for. */
export interface ResultFile {
  /** Safe as the last part of a path or key, such as `records.jsonl`. */
  readonly name: string;
  readonly contentType: string;
  /** Set for a report, register or statement, which the catalogue lists. */
  readonly listing?: { readonly category: string; readonly code: string; readonly title: string };
  /** About how many bytes it will have, where that is known before it is made. */
  readonly expectedBytes?: number;
  open(): AsyncIterable<Uint8Array>;
}

/** A result file whose text is small enough to make whole. */
export function textFile(about: Omit<ResultFile, 'open'>, render: () => string): ResultFile {
  return {
    ...about,
    async *open(): AsyncGenerator<Uint8Array> {
      yield Buffer.from(render());
    },
  };
}
