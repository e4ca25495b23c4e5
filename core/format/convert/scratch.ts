/** A private file for work in progress, which holds payment data. Nothing of it remains once it is closed. */
export interface ScratchFile {
  append(bytes: Uint8Array): void;
  /** Fills all of `into` from a position in the file. */
  read(into: Uint8Array, position: number): void;
  close(): void;
}

/** Makes a new, empty scratch file. */
export type Scratch = () => ScratchFile;
