/** The one address that functions and people are given. It judges each call, and passes what is allowed to the emulators. */
import { once } from 'node:events';
import { Agent, createServer, request as send } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { callOf } from './calls.js';
import { emulated } from './resources.js';

function refuse(response, { service }, status, code) {
  const message = `The rehearsal answers ${code}.`;
  const error = `<Error><Code>${code}</Code><Message>${message}</Message></Error>`;
  const json = JSON.stringify({ __type: code, message });
  const bodies = { s3: error, dynamodb: json, sqs: json };
  response.writeHead(status).end(bodies[service] ?? `<ErrorResponse>${error}</ErrorResponse>`);
}

function deny(response, call) {
  if (call.service === 'dynamodb') refuse(response, call, 400, 'AccessDeniedException');
  else refuse(response, call, 403, 'AccessDenied');
}

function describeStack(response, { outputs }) {
  const members = Object.entries(outputs).map(
    ([key, value]) => `<member><OutputKey>${key}</OutputKey><OutputValue>${value}</OutputValue></member>`,
  );
  const stacks = `<Stacks><member><Outputs>${members.join('')}</Outputs></member></Stacks>`;
  response.end(
    `<DescribeStacksResponse><DescribeStacksResult>${stacks}</DescribeStacksResult></DescribeStacksResponse>`,
  );
}

/** The body that the emulators get. The wait before a retry is left out. */
function bodyFor({ operation, input }, body) {
  if (operation === 'ChangeMessageVisibility') return Buffer.from(JSON.stringify({ ...input, VisibilityTimeout: 0 }));
  if (operation !== 'Publish') return body;
  return Buffer.from(String(new URLSearchParams({ ...input, TopicArn: emulated(input.TopicArn) })));
}

/** `site.intercept(call)` may hold an allowed call back, or fail it by giving `true`. */
export async function startFront(emulators, site) {
  const agent = new Agent({ keepAlive: true });

  async function pass(request, response, call, body) {
    const headers = { ...request.headers, 'content-length': body.length };
    delete headers.expect;
    const onward = send(emulators, { method: request.method, path: request.url, headers, agent }).end(body);
    const [answer] = await once(onward, 'response');
    if (answer.statusCode === 404 && call.needIfMissing && !(await site.iam.allows(call.by, [call.needIfMissing]))) {
      answer.resume();
      return deny(response, call);
    }
    // A caller may hang up, as one that needs only the start of an object does.
    await pipeline(answer, response.writeHead(answer.statusCode, answer.headers)).catch(() => {});
  }

  async function serve(request, response) {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const call = callOf(site.stack, request, body);
    if (!(await site.iam.allows(call.by, call.needs))) return deny(response, call);
    site.calls.push(call);
    if (await site.intercept(call)) return refuse(response, call, 400, 'RehearsedFault');
    if (call.operation === 'DescribeStacks') return describeStack(response, site.stack);
    await pass(request, response, call, bodyFor(call, body));
  }

  const server = createServer({ keepAliveTimeout: 0 }, (request, response) =>
    serve(request, response).catch((error) => {
      site.errors.push(error.message);
      response.destroy();
    }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    endpoint: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.close().closeAllConnections();
      agent.destroy();
    },
  };
}
