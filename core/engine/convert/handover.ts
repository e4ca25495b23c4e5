/** Passes chunks from a writer to one reader with no copy: the writer waits until the reader is done with each. */
export class Handover {
  private chunk: Uint8Array | undefined;
  private isOver = false;
  private wakeReader = (): void => {};
  private wakeWriter = (): void => {};

  /** Resolves when the reader asks for the next chunk, or at the end. */
  async offer(chunk: Uint8Array): Promise<void> {
    if (this.isOver) return;
    this.chunk = chunk;
    this.wakeReader();
    await new Promise<void>((resolve) => {
      this.wakeWriter = resolve;
    });
  }

  /** Either side may call it. */
  end(): void {
    this.isOver = true;
    this.wakeReader();
    this.wakeWriter();
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    while (!this.isOver) {
      if (this.chunk) {
        yield this.chunk;
        this.chunk = undefined;
        this.wakeWriter();
      } else {
        await new Promise<void>((resolve) => {
          this.wakeReader = resolve;
        });
      }
    }
  }
}
