import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Problem } from '../../../web/parts/basics.js';

interface ConfirmProps {
  /** Such as "Withdraw". */
  verb: string;
  /** What it will do, in a sentence or two. */
  consequence: string;
  act(): Promise<unknown>;
  onDone(): void;
}

/** A button that asks before it changes anything. */
export function Confirm({ verb, consequence, act, onDone }: ConfirmProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  const open = (): void => {
    setState({});
    dialog.current?.showModal();
  };
  const proceed = async (): Promise<void> => {
    setState({ isBusy: true });
    try {
      await act();
      dialog.current?.close();
      onDone();
    } catch (error) {
      setState({ error: (error as Error).message });
    }
  };
  return (
    <>
      <button type="button" onClick={open}>
        {verb}…
      </button>
      <dialog ref={dialog} aria-label={verb}>
        <p>{consequence}</p>
        {state.error && <Problem message={state.error} />}
        <div class="actions">
          <button type="button" onClick={() => dialog.current?.close()}>
            Go back
          </button>
          <button type="button" class="primary" disabled={state.isBusy} onClick={proceed}>
            {verb}
          </button>
        </div>
      </dialog>
    </>
  );
}
