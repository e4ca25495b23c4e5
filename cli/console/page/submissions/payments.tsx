import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { HistoryLine } from '../../../../core/engine/history/index.js';
import { dollars, printable } from '../../../../core/values/index.js';
import { Badge, Section } from '../../../../web/parts/basics.js';
import { Table } from '../../../../web/parts/table.js';
import type { Advice } from '../../shapes.js';
import { get, post } from '../api.js';
import { Confirm } from '../confirm.js';
import { Loaded } from '../loaded.js';
import { useLoad } from '../use-load.js';

const COLUMNS = ['Payment', 'Status', 'Producer', 'For', 'Method', 'Amount'];
const SHOWN_AT_FIRST = 50;

function cellsOf({
  id,
  state,
  producer,
  period,
  contract,
  farms,
  method,
  amount,
}: HistoryLine): (JSX.Element | string)[] {
  const subject = contract ? `contract ${contract}` : `farm ${farms.join(', ')}`;
  return [
    id,
    <Badge key="state" state={state} />,
    printable(producer),
    printable(`${subject}, ${period}`),
    method ?? '',
    dollars(amount),
  ];
}

/** A worksheet's payments as the history has them, with the office's two everyday actions. */
export function Payments({ id, onChange }: { id: string; onChange(): void }): JSX.Element {
  const load = useLoad(id, () => get<HistoryLine[]>(['submissions', id, 'payments']));
  const [advice, setAdvice] = useState<readonly string[]>([]);
  const [showsAll, setShowsAll] = useState(false);
  const act = (action: string) => async (): Promise<void> => {
    const answer: Advice = await (await post('submissions', id, action)).json();
    setAdvice(answer.advice);
  };
  const refresh = (): void => {
    load.reload();
    onChange();
  };
  return (
    <Section title="Payments in the history">
      <Loaded load={load} what="the payments">
        {(lines) => (
          <>
            {lines.length === 0 && <p>This upload added no payments to the history.</p>}
            {lines.length > 0 && (
              <Table
                label="Payments"
                columns={COLUMNS}
                rows={(showsAll ? lines : lines.slice(0, SHOWN_AT_FIRST)).map(cellsOf)}
                isQuantity={(column) => column === 5}
              />
            )}
            <div class="buttons">
              {lines.length > SHOWN_AT_FIRST && !showsAll && (
                <button type="button" onClick={() => setShowsAll(true)}>
                  Show all {lines.length}
                </button>
              )}
              {lines.some(({ state }) => state === 'issued') && (
                <Confirm
                  verb="Mark as sent"
                  consequence="This records that the payment file of this upload has gone out. Held payments are not in that file, and stay held. It cannot be undone."
                  act={act('sent')}
                  onDone={refresh}
                />
              )}
              {lines.some(({ state }) => state !== 'cancelled') && (
                <Confirm
                  verb="Cancel payments"
                  consequence="This cancels every payment of this upload and withdraws it, so that a corrected sheet can pay them. Do not send its payment file afterwards. A MILC payment that was already sent becomes money that the producer owes, and a peanut payment that was sent cannot be cancelled. It cannot be undone."
                  act={act('cancel')}
                  onDone={refresh}
                />
              )}
            </div>
          </>
        )}
      </Loaded>
      {advice.map((line) => (
        <p key={line} class="repeats" role="alert">
          {printable(line)}
        </p>
      ))}
    </Section>
  );
}
