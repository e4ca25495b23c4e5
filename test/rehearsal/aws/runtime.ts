/** One instance of a function: its deployed folder under Lambda's runtime interface client, and the Runtime API for it. */
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const [CLIENT, NATIVE] = ['../node_modules/aws-lambda-ric/bin/index.mjs', './native-client.cjs'].map(pathOf);

/** The Node that the template's `Runtime` names. */
export function nodeFor(runtime) {
  const node = process.env.FEDFILE_LAMBDA_NODE;
  if (!node) throw new Error('FEDFILE_LAMBDA_NODE is not set. Run the rehearsal with .ci/rehearsal.');
  const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
  if (runtime === `nodejs${/\d+/.exec(version)}.x`) return node;
  throw new Error(`The template asks for ${runtime}, but FEDFILE_LAMBDA_NODE is Node ${version}.`);
}

export async function startInstance(lambda, { node, folder, env, onLog }) {
  const events = new EventEmitter();
  const server = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    if (request.url.endsWith('/next')) return events.emit('idle', response);
    const body = await text(request);
    response.writeHead(202).end();
    events.emit('outcome', request.url.endsWith('/response') ? { result: JSON.parse(body) } : { error: body });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  let idle = once(events, 'idle');
  const child = spawn(node, ['--require', NATIVE, CLIENT, lambda.Handler], {
    cwd: folder,
    env: {
      ...lambda.Environment?.Variables,
      ...env,
      AWS_LAMBDA_RUNTIME_API: `127.0.0.1:${server.address().port}`,
      AWS_LAMBDA_FUNCTION_NAME: lambda.Ref,
      AWS_LAMBDA_FUNCTION_MEMORY_SIZE: String(lambda.MemorySize),
      LAMBDA_TASK_ROOT: folder,
    },
  });
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', onLog);
  const exited = once(child, 'exit').then(([status]) => [{ error: `The runtime exited with ${status}.` }]);
  return {
    /** Gives `{ result }` or `{ error }`. */
    async invoke(event, seconds) {
      const outcome = once(events, 'outcome');
      idle.then(([response]) => {
        idle = once(events, 'idle');
        response.writeHead(200, {
          'lambda-runtime-aws-request-id': randomUUID(),
          'lambda-runtime-deadline-ms': Date.now() + seconds * 1000,
          'lambda-runtime-invoked-function-arn': lambda.Arn,
        });
        response.end(JSON.stringify(event));
      });
      return (await Promise.race([outcome, exited]))[0];
    },
    async stop() {
      child.kill();
      await exited;
      server.close().closeAllConnections();
    },
  };
}
