import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** Takes files dropped anywhere on the page, where the browser would otherwise open them. True while one hovers. */
export function useFileDrop(onFiles: (files: File[]) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  const latest = useRef(onFiles);
  latest.current = onFiles;
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') latest.current([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, handle, listening);
    return () => listening.abort();
  }, []);
  return isDragging;
}

interface DropZoneProps {
  label: string;
  isDragging: boolean;
  onFiles(files: File[]): void;
  /** Controls that stand before the button. */
  children?: ComponentChildren;
}

export function DropZone({ label, isDragging, onFiles, children }: DropZoneProps): JSX.Element {
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    onFiles([...(input.files ?? [])]);
    // The same file may be chosen again once it is corrected.
    input.value = '';
  };
  return (
    <section class={`drop-zone ${isDragging ? 'dragging' : ''}`} aria-label={label}>
      <div>
        <strong>Drop payment or reporting files here</strong>
        <p>fedfile recognises the format, and gives its verdict in seconds.</p>
      </div>
      <div class="drop-controls">
        {children}
        <label class="button primary">
          Choose files
          <input type="file" multiple class="unseen" onChange={choose} />
        </label>
      </div>
    </section>
  );
}
