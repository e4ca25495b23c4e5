import type { ComponentChildren, JSX } from 'preact';
import { Problem } from '../../../web/parts/basics.js';
import type { Load } from './use-load.js';

interface LoadedProps<Data> {
  load: Load<Data>;
  /** Completes "Loading …". */
  what: string;
  children: (data: Data) => ComponentChildren;
}

/** Shows the data once it is there, and says so while it is not. */
export function Loaded<Data>({ load: { data, error, reload }, what, children }: LoadedProps<Data>): JSX.Element {
  return (
    <>
      {error !== undefined && <Problem message={error} retry={reload} />}
      {data === undefined && error === undefined && (
        <p class="loading" role="status">
          Loading {what}…
        </p>
      )}
      {data !== undefined && children(data)}
    </>
  );
}
