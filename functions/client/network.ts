/** The way out of an agency's network. The `aws` command reads these settings, and the SDK does not. */
import { readFileSync } from 'node:fs';
import type { ClientRequest } from 'node:http';
import { Agent, type AgentOptions } from 'node:https';
import { isIP, type Socket } from 'node:net';
import { type ConnectionOptions, connect } from 'node:tls';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { FedfileError } from '../../core/values/index.js';
import { fileError } from '../../disk/file-error.js';

type Destination = Parameters<HttpsProxyAgent<string>['connect']>[1];

const variable = (name: string): string => process.env[name.toLowerCase()] || process.env[name] || '';

/** As for the `aws` command, a name covers its subdomains, with or without a leading dot. */
function isExempt(host: string, port: number): boolean {
  const spellings = [host, `${host}:${port}`].map((text) => `.${text.toLowerCase()}`);
  return variable('NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/)
    .some((name) => name === '*' || spellings.some((text) => text.endsWith(`.${name.replace(/^\*?\./, '')}`)));
}

/** Its errors name the proxy by its host alone, since its address may hold a password. */
class Tunnel extends HttpsProxyAgent<string> {
  constructor(
    proxy: URL,
    private readonly ca: AgentOptions['ca'],
  ) {
    super(proxy, { keepAlive: true, ca });
  }

  override async connect(request: ClientRequest, destination: Destination): Promise<Socket> {
    const { host = '', port } = destination;
    const trusting = { ...destination, ca: this.ca };
    if (isExempt(host, port)) {
      return connect({
        ...(trusting as ConnectionOptions),
        path: undefined,
        servername: isIP(host) ? undefined : host,
      });
    }
    let status = 0;
    request.once('proxyConnect', ({ statusCode }: { statusCode: number }) => {
      status = statusCode;
    });
    const socket = await super.connect(request, trusting).catch(({ code }: NodeJS.ErrnoException) => {
      const message = `Cannot reach the proxy ${this.proxy.host} (${code ?? 'no answer'}), which HTTPS_PROXY names.`;
      // The code tells the SDK whether to try again.
      throw Object.assign(new FedfileError(message), { code });
    });
    if (status === 200) return socket;
    throw new FedfileError(`The proxy ${this.proxy.host} refused a connection to ${host} (HTTP ${status}).`);
  }
}

function proxyOf(text: string): URL {
  const address = text.includes('://') ? text : `http://${text}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  throw new FedfileError('HTTPS_PROXY is not an address like http://proxy.example.gov:3128.');
}

function authoritiesIn(path: string): string {
  let text: string;
  try {
    text = readFileSync(path, 'latin1');
  } catch (error) {
    throw fileError('read', `${path}, which AWS_CA_BUNDLE names`, error);
  }
  if (/-----BEGIN [A-Z0-9 ]*CERTIFICATE-----/.test(text)) return text;
  throw new FedfileError(`${path}, which AWS_CA_BUNDLE names, holds no certificate in PEM form.`);
}

/** Honours `HTTPS_PROXY`, `NO_PROXY` and `AWS_CA_BUNDLE`. Undefined where the SDK's own agent will do. */
export function httpsAgentFromEnvironment(): Agent | undefined {
  const [proxy, bundle] = [variable('HTTPS_PROXY'), process.env.AWS_CA_BUNDLE];
  const ca = bundle ? authoritiesIn(bundle) : undefined;
  if (proxy) return new Tunnel(proxyOf(proxy), ca);
  return ca ? new Agent({ keepAlive: true, ca }) : undefined;
}
