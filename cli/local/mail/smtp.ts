import { Socket } from 'node:net';
import { createTransport } from 'nodemailer';
import { isLoopback } from '../../../functions/client/connect.js';
import type { Letter } from './letters.js';
import type { MailServer } from './server.js';

/** Why a letter did not go. */
export interface Refusal {
  /** The `server` takes no mail just now; or it takes this letter `later`, or `never`. */
  readonly kind: 'server' | 'later' | 'never';
  readonly reason: string;
}

export type Send = (letter: Letter, signal: AbortSignal) => Promise<Refusal | undefined>;

const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 30_000, socketTimeout: 60_000 } as const;
const LONGEST_REASON = 200;

function refusalOf(error: unknown): Refusal {
  const { message, response, responseCode = 0, command } = error as Error & Partial<SmtpFault>;
  const reason = (response ?? message).replace(/\s+/g, ' ').trim().slice(0, LONGEST_REASON).replace(/\.$/, '');
  // 421 closes the connection, and 530 asks for a login: neither is about the letter.
  const isOfLetter = (command === 'RCPT TO' || command === 'DATA') && ![0, 421, 530].includes(responseCode);
  return { kind: !isOfLetter ? 'server' : responseCode >= 500 ? 'never' : 'later', reason };
}

interface SmtpFault {
  response: string;
  responseCode: number;
  command: string;
}

export function smtpSend({ host, port, secure, from, auth }: MailServer): Send {
  // What stays on this machine needs no TLS, and a server here seldom has a certificate that could be trusted.
  const isLocal = isLoopback(host);
  const tls = { secure, ignoreTLS: isLocal, requireTLS: !isLocal && auth !== undefined };
  return async ({ id, to, subject, text, at }, signal) => {
    // Our own socket, so that a server that hangs can be hung up on.
    const socket = new Socket();
    const hangUp = (): void => void socket.destroy(new Error('The gateway is stopping'));
    socket.on('error', () => {});
    signal.addEventListener('abort', hangUp);
    try {
      const transport = createTransport({ host: host.replace(/[[\]]/g, ''), port, auth, socket, ...tls, ...TIMEOUTS });
      await transport.sendMail({
        from: { name: 'fedfile', address: from },
        to,
        subject,
        text,
        date: new Date(at),
        // The same for every try, so that a mailbox can tell a repeat.
        messageId: `<${id}@${from.split('@')[1]}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
      });
      return undefined;
    } catch (error) {
      socket.destroy();
      return refusalOf(error);
    } finally {
      signal.removeEventListener('abort', hangUp);
    }
  };
}
