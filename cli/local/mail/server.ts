import { FedfileError } from '../../../core/values/index.js';

export interface MailServer {
  /** For messages. It holds no password. */
  readonly name: string;
  readonly host: string;
  readonly port: number;
  /** TLS from the first byte. */
  readonly secure: boolean;
  readonly from: string;
  readonly auth?: { readonly user: string; readonly pass: string };
}

const PORTS: Readonly<Record<string, number>> = { 'smtp:': 25, 'smtps:': 465 };
const LOGIN = 'FEDFILE_SMTP_USER and FEDFILE_SMTP_PASSWORD';

function loginIn({ FEDFILE_SMTP_USER: user, FEDFILE_SMTP_PASSWORD: pass }: NodeJS.ProcessEnv): MailServer['auth'] {
  if (user && pass) return { user, pass };
  if (user || pass) throw new FedfileError(`Set both of ${LOGIN}, or neither.`);
  return undefined;
}

/** No error repeats the address, which may hold a password. */
export function mailServerAt(address: string, from = 'fedfile@localhost', env = process.env): MailServer {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.username || url?.password) {
    throw new FedfileError(`--smtp takes no login, which others on this machine could read. Set ${LOGIN}.`);
  }
  const port = url && PORTS[url.protocol] && Number(url.port || PORTS[url.protocol]);
  if (!url || !port || !/^[\w.:[\]-]+$/.test(url.hostname) || url.pathname.length > 1 || url.search || url.hash) {
    throw new FedfileError('Write --smtp as smtp://HOST:PORT or smtps://HOST:PORT, such as smtp://127.0.0.1:1025.');
  }
  if (!/^[\w.+'-]+@[\w.-]+$/.test(from)) {
    throw new FedfileError('Write --mail-from as one address, such as fedfile@example.gov.');
  }
  const name = `${url.protocol}//${url.hostname}:${port}`;
  return { name, host: url.hostname, port, secure: url.protocol === 'smtps:', from, auth: loginIn(env) };
}
