import type { JSX } from 'preact';

/** Those without a value are left out. */
export function Facts({ facts }: { facts: Readonly<Record<string, string | null | undefined>> }): JSX.Element {
  return (
    <dl>
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function RepeatsAlert({ message }: { message: string }): JSX.Element {
  return (
    <p class="repeats" role="alert">
      <strong>Some of these payments may be paid twice.</strong> {message}
    </p>
  );
}
