import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { counted, grouped } from '../../../../core/values/index.js';
import { findFrom, type Match, type Sheet } from './sheet.js';
import { usePaper } from './use-paper.js';

const LINE_PX = 20;
/** Enough for the tallest screen. */
const LINES_DRAWN = 140;
const LINES_ABOVE = 20;
/** Browsers cap an element's height, so a longer report scrolls more than one line for each line's height. */
const TALLEST_PX = 8_000_000;

function marked(content: string, match: Match | undefined): ComponentChildren {
  if (!match) return content;
  const end = match.column + match.length;
  return [
    content.slice(0, match.column),
    <mark key="match">{content.slice(match.column, end)}</mark>,
    content.slice(end),
  ];
}

/** Draws only the lines in view, so that a report's length costs nothing. */
export function Viewer({ sheet }: { sheet: Sheet }): JSX.Element {
  const { lines, pageStarts, width } = sheet;
  const screen = useRef<HTMLElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [top, setTop] = useState(0);
  const [search, setSearch] = useState<{ text: string; match?: Match }>();
  usePaper(sheet);

  const height = Math.min(TALLEST_PX, lines.length * LINE_PX);
  const inView = screen.current?.clientHeight ?? 0;
  const stretch = height < TALLEST_PX ? 1 : (lines.length * LINE_PX - inView) / (height - inView);
  const topLine = Math.min(lines.length - 1, Math.floor((top * stretch) / LINE_PX));
  const first = Math.max(0, topLine - LINES_ABOVE);
  const match = search?.match;

  const scrollTo = (line: number): void => {
    if (!screen.current) return;
    screen.current.scrollTop = (line * LINE_PX) / stretch;
    setTop(screen.current.scrollTop);
  };
  const find = (step: 1 | -1): void => {
    const text = field.current?.value ?? '';
    if (text === '') {
      field.current?.focus();
      return;
    }
    const isInView = match && match.line >= topLine && match.line <= topLine + inView / LINE_PX;
    const found = findFrom(
      sheet,
      text,
      isInView && text === search?.text ? match : { line: topLine, column: -1 },
      step,
    );
    setSearch({ text, match: found });
    if (found) scrollTo(found.line - inView / LINE_PX / 3);
  };
  useLayoutEffect(
    () => screen.current?.querySelector('mark')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    [match],
  );
  useEffect(() => {
    // The browser's own search would see only the lines that are drawn.
    const takeFindKeys = (event: KeyboardEvent): void => {
      if (event.key !== 'F3' && !(event.key === 'f' && (event.ctrlKey || event.metaKey))) return;
      event.preventDefault();
      if (event.key === 'F3') find(event.shiftKey ? -1 : 1);
      else field.current?.select();
    };
    addEventListener('keydown', takeFindKeys);
    return () => removeEventListener('keydown', takeFindKeys);
  });

  const onSubmit = (event: Event): void => {
    event.preventDefault();
    find(1);
  };
  const outcome = match
    ? `Found in line ${grouped(match.line + 1)}${match.wrapped ? ', after going round' : ''}.`
    : 'Not found.';
  return (
    <div class="viewer">
      <form class="toolbar" aria-label="Find and move" onSubmit={onSubmit}>
        <input ref={field} type="search" aria-label="Text to find" placeholder="Text to find" />
        <button type="submit" class="primary">
          Find next
        </button>
        <button type="button" onClick={() => find(-1)}>
          Find previous
        </button>
        <span role="status">{search && outcome}</span>
        <button type="button" onClick={() => scrollTo(0)}>
          Top
        </button>
        <button type="button" onClick={() => scrollTo(lines.length)}>
          End
        </button>
        <button type="button" onClick={() => print()}>
          Print
        </button>
      </form>
      <section
        ref={screen}
        class="screen"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can scroll only what has the focus
        tabIndex={0}
        aria-label="Report text"
        onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      >
        <div class="scroll" style={{ height: `${height}px`, minWidth: `${width + 12}ch` }}>
          <div style={{ transform: `translateY(${first * LINE_PX - top * (stretch - 1)}px)` }}>
            {lines.slice(first, first + LINES_DRAWN).map((content, at) => (
              <div
                key={first + at}
                class={pageStarts.has(first + at) ? 'line page-start' : 'line'}
                data-number={first + at + 1}
              >
                {marked(content, match?.line === first + at ? match : undefined)}
              </div>
            ))}
          </div>
        </div>
      </section>
      <p class="quiet">
        Line {grouped(topLine + 1)} of {grouped(lines.length)} · {counted(pageStarts.size + 1, 'page')} ·{' '}
        {counted(width, 'column')}
      </p>
    </div>
  );
}
