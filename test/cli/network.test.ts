import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { createServer as createTlsServer } from 'node:tls';
import { promisify } from 'node:util';
import { afterAll, beforeAll, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { connect as connectToGateway } from '../../functions/client/index.js';
import { fedfile, temporaryFolder } from '../support/cli.js';
import { useGateway } from '../support/gateway.js';

/** A self-signed certificate for localhost, and its key, which guards nothing. */
const [CERTIFICATE, KEY] = ['localhost.crt', 'localhost.key'].map((name) => `test/cli/fixtures/${name}`);

const site = useGateway({ embedded: true });
const folder = temporaryFolder();
const tunnels = [];
const portOf = (server) => server.address().port;

function splice(socket, port) {
  const onward = connect(port, '127.0.0.1');
  pipeline(socket, onward, socket, () => {});
}

const secure = createTlsServer({ cert: readFileSync(CERTIFICATE), key: readFileSync(KEY) }, (socket) =>
  splice(socket, new URL(site.endpoint).port),
);
// Whatever it is asked for, it connects to the gateway on this machine.
const proxy = createServer().on('connect', ({ url, headers }, socket) => {
  tunnels.push(url);
  if (headers['proxy-authorization'] !== `Basic ${btoa('clerk:pass word')}`) {
    socket.on('error', () => {}).end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    return;
  }
  socket.write('HTTP/1.1 200 OK\r\n\r\n');
  splice(socket, portOf(secure));
});

beforeAll(() => Promise.all([secure, proxy].map((server) => once(server.listen(0, '127.0.0.1'), 'listening'))));
afterAll(() => {
  for (const server of [secure, proxy]) server.close();
});
beforeEach(() => {
  tunnels.length = 0;
});

const target = () => `localhost:${portOf(secure)}`;
const behindProxy = (more = {}) => ({
  https_proxy: '',
  no_proxy: '',
  HTTPS_PROXY: `http://clerk:pass%20word@127.0.0.1:${portOf(proxy)}`,
  NO_PROXY: '',
  AWS_CA_BUNDLE: CERTIFICATE,
  ...more,
});
const status = (env) => fedfile(['status', '--endpoint', `https://${target()}`], { env: behindProxy(env) });

it('sends a file of several parts through the proxy, trusting the bundle', async () => {
  const path = join(folder, 'large.txt');
  writeFileSync(path, Buffer.alloc(9 << 20, 'a letter\n'));
  const sent = await fedfile(['submit', path, '--wait', '--json', '--endpoint', `https://${target()}`], {
    env: behindProxy(),
  });
  expect([sent.stderr, JSON.parse(sent.stdout)]).toMatchObject(['', { status: 'rejected', bytes: 9 << 20 }]);
  expect([...new Set(tunnels)]).toEqual([target()]);
});

it.each([
  [{ NO_PROXY: 'example.gov, LOCALHOST' }, false],
  [{ no_proxy: '.localhost' }, false],
  [{ NO_PROXY: '*' }, false],
  [{ HTTPS_PROXY: '' }, false],
  [{ NO_PROXY: 'host,localhost:1' }, true],
])('with %j, uses the proxy: %s', async (env, isProxied) => {
  expect([(await status(env)).stderr, tunnels.length > 0]).toEqual(['', isProxied]);
});

it.each([
  [{ AWS_CA_BUNDLE: '' }, /^The certificate of the gateway at .* is not trusted .* AWS_CA_BUNDLE\.$/],
  [{ AWS_CA_BUNDLE: 'none.pem' }, /^Cannot read none\.pem, which AWS_CA_BUNDLE names: there is no such file/],
  [{ AWS_CA_BUNDLE: KEY }, /holds no certificate/],
  [{ HTTPS_PROXY: 'socks5://127.0.0.1:9' }, /^HTTPS_PROXY is not an address like/],
  [{ HTTPS_PROXY: 'clerk:secret@127.0.0.1:9' }, /^Cannot reach the proxy 127\.0\.0\.1:9 \(ECONNREFUSED\)/],
])('says in one line what is wrong with %j', async (env, cause) => {
  const { status: exit, stderr } = await status(env);
  expect([exit, stderr.replace(/^fedfile: (.*)\n$/, '$1')]).toEqual([2, expect.stringMatching(cause)]);
});

it('says that the proxy refused, without the password', async () => {
  const host = `127.0.0.1:${portOf(proxy)}`;
  expect((await status({ HTTPS_PROXY: `http://clerk:wrong@${host}` })).stderr).toBe(
    `fedfile: The proxy ${host} refused a connection to localhost (HTTP 407).\n`,
  );
});

it("assumes a role through the proxy too, in the caller's region", async () => {
  const config = join(folder, 'config');
  const keys = 'aws_access_key_id=test\naws_secret_access_key=test';
  writeFileSync(
    config,
    `[profile own]\n${keys}\n[profile clerk]\nsource_profile=own\nrole_arn=arn:aws-us-gov:iam::000000000000:role/clerk\n`,
  );
  const settings = {
    AWS_PROFILE: 'clerk',
    AWS_CONFIG_FILE: config,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_ENDPOINT_URL: `https://${target()}`,
  };
  const unset = { AWS_ACCESS_KEY_ID: undefined, AWS_SECRET_ACCESS_KEY: undefined, AWS_REGION: undefined };
  const env = behindProxy({ ...settings, ...unset, AWS_DEFAULT_REGION: 'us-gov-west-1' });
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  let heard = '';
  secure.once('secureConnection', (socket) =>
    socket.on('data', (chunk) => {
      heard += chunk;
    }),
  );
  // The emulators have no roles to give.
  await expect(connectToGateway({ stack: 'fedfile' })).rejects.toThrow();
  expect([tunnels[0], heard]).toEqual([target(), expect.stringMatching(/us-gov-west-1\/sts\/.*Action=AssumeRole/s)]);
});

const FEDERAL = { AWS_USE_FIPS_ENDPOINT: 'true', AWS_USE_DUALSTACK_ENDPOINT: 'true' };

it('reaches a local gateway directly, whatever the proxy, FIPS and dual-stack settings', async () => {
  const env = behindProxy({ ...FEDERAL, AWS_CA_BUNDLE: 'none.pem' });
  const sent = await fedfile(['submit', 'examples/payroll.spr', '--wait', '--endpoint', site.endpoint], { env });
  expect([sent.status, sent.stderr, tunnels]).toEqual([0, '', []]);
});

it('runs the embedded gateway under them too', async () => {
  const env = { ...process.env, ...behindProxy(FEDERAL) };
  const { stdout } = await promisify(execFile)(process.execPath, ['dist/demo.js', 'examples/payroll.spr'], { env });
  expect([stdout, tunnels]).toEqual([expect.stringContaining('ACCEPTED'), []]);
});
