import type { JSX } from 'preact';
import { size } from '../../parts/words.js';
import { EXAMPLE_PAYROLL, EXAMPLE_SHEET } from '../examples.js';
import { MOST_FILE_BYTES, type ReadingOptions } from '../messages.js';
import { save } from './save.js';
import type { Work } from './use-worker.js';

interface StartersProps {
  work: Work;
  onFiles(files: readonly File[]): void;
  onOptions(options: ReadingOptions): void;
}

/** What stands under the drop zone: the page's promise, things to try, and the options that few files need. */
export function Starters({ work, onFiles, onOptions }: StartersProps): JSX.Element {
  const saveTemplate = async (): Promise<void> => {
    const file = await work.run('template', undefined);
    if (file) save(file);
  };
  const readOptions = (event: Event): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const value = (name: string): string | undefined => String(form.get(name)).trim() || undefined;
    onOptions({ sheet: value('sheet'), specVersion: value('specVersion') });
  };
  return (
    <div class="starters">
      <p class="quiet">
        Your files never leave this computer. Each may have up to {size(MOST_FILE_BYTES)}. Drop several together to find
        repeated payments, match returns or compare a summary with its schedule.
      </p>
      <div class="buttons">
        <button type="button" onClick={() => onFiles([new File([EXAMPLE_SHEET], 'example-payments.csv')])}>
          Try an example sheet
        </button>
        <button type="button" onClick={() => onFiles([new File([EXAMPLE_PAYROLL], 'example-payroll.spr')])}>
          Try a file with faults
        </button>
        <button type="button" disabled={Boolean(work.progress)} onClick={saveTemplate}>
          Get the Excel template
        </button>
      </div>
      <details>
        <summary>Options</summary>
        <form class="filters" onSubmit={readOptions}>
          <label>
            Sheet of the workbook
            <input name="sheet" />
          </label>
          <label>
            Version, or HMDA filing year
            <input name="specVersion" />
          </label>
          <button type="submit">Apply</button>
        </form>
      </details>
    </div>
  );
}
