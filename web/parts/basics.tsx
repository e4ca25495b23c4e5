import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { capitalized, printable } from '../../core/values/index.js';

/** The small parts that every page is made of. */

let isFirstPage = true;

/** A page's title. After a move to another page it takes the focus, so that a screen reader starts there. */
export function Heading({ title }: { title: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${printable(title)} · fedfile`;
    if (!isFirstPage) heading.current?.focus();
    isFirstPage = false;
  }, [title]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {printable(title)}
    </h1>
  );
}

const TONES: Readonly<Record<string, string>> = {
  accepted: 'good',
  certified: 'good',
  current: 'good',
  sent: 'good',
  partial: 'caution',
  invalid: 'caution',
  warning: 'caution',
  held: 'caution',
  rejected: 'bad',
  reject: 'bad',
  mismatched: 'bad',
  failed: 'bad',
};

export function Badge({ state }: { state: string }): JSX.Element {
  return <span class={`badge ${TONES[state] ?? ''}`}>{capitalized(state.replaceAll('-', ' '))}</span>;
}

export function Problem({ message, retry }: { message: string; retry?: () => void }): JSX.Element {
  return (
    <div class="problem" role="alert">
      <p>{message}</p>
      {retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Empty({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="empty">
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

export function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="card">
      <h2>{title}</h2>
      {children}
    </section>
  );
}
