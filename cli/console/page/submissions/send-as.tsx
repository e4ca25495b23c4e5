import type { JSX } from 'preact';
import type { Uploads } from './use-uploads.js';

/** A sender decides what is made of a file and who is told, so where the profile names any, only they are offered. */
export function SendAs({
  uploads: { sender, setSender },
  senders,
}: {
  uploads: Uploads;
  senders?: readonly string[];
}): JSX.Element {
  if (!senders) {
    return (
      <label>
        Send as
        <input
          type="text"
          placeholder="default"
          value={sender}
          onInput={({ currentTarget }) => setSender(currentTarget.value)}
        />
      </label>
    );
  }
  return (
    <label>
      Send as
      <select value={sender} onChange={({ currentTarget }) => setSender(currentTarget.value)}>
        <option value="" disabled>
          Choose…
        </option>
        {senders.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  );
}
