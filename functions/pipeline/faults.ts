import { FedfileError } from '../../core/values/index.js';
import { errorName, httpStatusOf } from '../aws/errors.js';

const LONGEST_MESSAGE = 300;

/**
 * A fault as a sentence for logs and notices. Only our own messages, AWS's and the network's are repeated:
 * JavaScript's may quote the value that it stumbled on, which could be a payee's.
 */
export function faultInWords(error: unknown): string {
  if (error instanceof FedfileError) return error.message.slice(0, LONGEST_MESSAGE);
  const { message, code } = error as NodeJS.ErrnoException;
  const isOutage = httpStatusOf(error) !== undefined || /^E[A-Z]+$/.test(code ?? '');
  const detail = isOutage ? `: ${message.slice(0, LONGEST_MESSAGE).replace(/\.$/, '')}` : '';
  return `The gateway met ${errorName(error)}${detail}.`;
}

/** Where it was thrown, without its message. */
export function framesOf(error: unknown): string[] {
  const lines = error instanceof Error ? (error.stack?.replace(error.message, '').split('\n') ?? []) : [];
  return lines.filter((line) => line.startsWith('    at ')).map((line) => line.trim());
}
