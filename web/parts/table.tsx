import type { ComponentChildren, JSX } from 'preact';

interface TableProps {
  label: string;
  columns: readonly string[];
  rows: readonly (readonly ComponentChildren[])[];
  isQuantity?: (column: number) => boolean;
}

/** On a narrow screen each row becomes a block, with its columns' names beside the values. */
export function Table({ label, columns, rows, isQuantity }: TableProps): JSX.Element {
  const alignment = (column: number): string | undefined => (isQuantity?.(column) ? 'quantity' : undefined);
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {columns.map((name, column) => (
            <th key={name} scope="col" class={alignment(column)}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {columns.map((name, column) => (
              <td key={name} data-column={name} class={alignment(column)}>
                {cells[column]}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
