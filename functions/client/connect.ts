import { GetQueueAttributesCommand, GetQueueUrlCommand } from '@aws-sdk/client-sqs';
import { defaultProvider } from '@aws-sdk/credential-provider-node';
import { FedfileError } from '../../core/values/index.js';
import { errorName, httpStatusOf } from '../aws/errors.js';
import {
  type AwsSettings,
  type Clients,
  clientConfig,
  closeClients,
  createClients,
  type Gateway,
  gatewayOf,
  REQUEST_TIMEOUTS,
} from '../gateway.js';
import {
  BUCKETS,
  DEFAULT_STACK,
  LOCAL_PORT,
  type Names,
  namesFrom,
  QUEUES,
  STACK_OUTPUTS,
  TABLE,
  TOPIC,
} from '../resources.js';
import { httpsAgentFromEnvironment } from './network.js';

/** Which gateway to talk to. Whatever is left out comes from the usual AWS settings. */
export interface Address {
  readonly endpoint?: string;
  readonly stack?: string;
}

const LOCAL_REGION = 'us-east-1';

export function isLoopback(hostname: string): boolean {
  return /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostname);
}

/** An emulator takes any credentials, so none are looked for. */
export function emulatorSettings(endpoint: string): AwsSettings {
  const { AWS_REGION, AWS_DEFAULT_REGION, AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY } = process.env;
  const credentials = { accessKeyId: AWS_ACCESS_KEY_ID || 'test', secretAccessKey: AWS_SECRET_ACCESS_KEY || 'test' };
  return { endpoint, region: AWS_REGION || AWS_DEFAULT_REGION || LOCAL_REGION, credentials };
}

function accountSettings(endpoint?: string): AwsSettings {
  // The AWS command line reads AWS_DEFAULT_REGION, and the SDK does not.
  const region = process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || undefined;
  const httpsAgent = httpsAgentFromEnvironment();
  // Single sign-on and assumed roles make calls of their own, which must take the same way out.
  const requestHandler = { ...REQUEST_TIMEOUTS, httpsAgent };
  return {
    endpoint,
    region,
    httpsAgent,
    credentials: httpsAgent && defaultProvider({ clientConfig: { requestHandler } }),
  };
}

function settingsFor(endpoint: string | undefined): AwsSettings {
  if (!endpoint) return accountSettings();
  if (!URL.canParse(endpoint) || !/^https?:\/\//.test(endpoint)) {
    throw new FedfileError(`"${endpoint}" is not an address like http://127.0.0.1:${LOCAL_PORT}.`);
  }
  const { hostname, protocol } = new URL(endpoint);
  if (!isLoopback(hostname)) return accountSettings(endpoint);
  return { ...emulatorSettings(endpoint), httpsAgent: protocol === 'https:' ? httpsAgentFromEnvironment() : undefined };
}

class NoGateway extends Error {}

/** An answer that no AWS service or emulator would give: the SDK cannot parse it, or it names no error. */
function isForeign(error: unknown): boolean {
  if (error instanceof NoGateway || /^HPE_|^EPROTO$/.test(String((error as NodeJS.ErrnoException).code))) return true;
  return (
    httpStatusOf(error) !== undefined && ['Error', 'SyntaxError', 'TypeError', 'Unknown'].includes(errorName(error))
  );
}

/** The names of a gateway that was made under the local names; undefined where there is none. */
export async function localNames({ sqs }: Clients): Promise<Names | undefined> {
  const urlOf = async (QueueName: string): Promise<string> =>
    (await sqs.send(new GetQueueUrlCommand({ QueueName }))).QueueUrl ?? '';
  try {
    const uploads = await urlOf(QUEUES.uploads.localName);
    const { Attributes } = await sqs.send(
      new GetQueueAttributesCommand({ QueueUrl: uploads, AttributeNames: ['QueueArn'] }),
    );
    const [, partition, , region, account] = Attributes?.QueueArn?.split(':') ?? [];
    if (!account) throw new NoGateway();
    return {
      inbox: BUCKETS.inbox.localName,
      results: BUCKETS.results.localName,
      ledger: BUCKETS.ledger.localName,
      table: TABLE.localName,
      uploads,
      deliveries: await urlOf(QUEUES.deliveries.localName),
      // A gateway of the first release has none.
      mail: await urlOf(QUEUES.mail.localName).catch((error: unknown) => {
        if (errorName(error) === 'QueueDoesNotExist') return undefined;
        throw error;
      }),
      topic: `arn:${partition}:sns:${region}:${account}:${TOPIC.localName}`,
    };
  } catch (error) {
    if (httpStatusOf(error) === undefined || isForeign(error)) throw error;
    return undefined;
  }
}

async function stackNames(settings: AwsSettings, StackName: string): Promise<Names | undefined> {
  const { CloudFormationClient, DescribeStacksCommand } = await import('@aws-sdk/client-cloudformation');
  const client = new CloudFormationClient(clientConfig(settings, 'CLOUDFORMATION'));
  try {
    const { Stacks } = await client.send(new DescribeStacksCommand({ StackName }));
    const outputs = Object.fromEntries((Stacks?.[0]?.Outputs ?? []).map((one) => [one.OutputKey, one.OutputValue]));
    return namesFrom(STACK_OUTPUTS, outputs, (key) => new FedfileError(`The stack ${StackName} has no output ${key}.`));
  } catch (error) {
    // CloudFormation has no such stack, or the endpoint has no CloudFormation. Its throttling is a 400 too.
    if ([400, 404].includes(httpStatusOf(error) ?? 0) && errorName(error) !== 'Throttling') return undefined;
    throw error;
  } finally {
    client.destroy();
  }
}

/** Puts a failure to reach or to be let into a gateway in one plain line. Any other error is returned as it is. */
export function connectionError(error: unknown, endpoint: string | undefined): unknown {
  if (!(error instanceof Error) || error instanceof FedfileError) return error;
  const { code } = error as NodeJS.ErrnoException;
  if (errorName(error) === 'CredentialsProviderError' || error.message === 'Region is missing') {
    const lacking = error.message === 'Region is missing' ? 'name no region' : 'hold no credentials';
    const local = `--endpoint http://127.0.0.1:${LOCAL_PORT}`;
    return new FedfileError(`The AWS settings ${lacking}. For "fedfile local", add ${local}.`, { cause: error });
  }
  const where = endpoint ? `the gateway at ${endpoint}` : 'AWS';
  if (/SELF_SIGNED_CERT|^UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code ?? '')) {
    const remedy = "If a proxy signs it, name your agency's certificates in AWS_CA_BUNDLE.";
    return new FedfileError(`The certificate of ${where} is not trusted (${code}). ${remedy}`, { cause: error });
  }
  if (!/^(ECONN|ENOTFOUND|EAI_|ETIMEDOUT|E\w+UNREACH|EPIPE)/.test(code ?? '') && error.name !== 'TimeoutError')
    return error;
  const hint = endpoint ? ' Is "fedfile local" running?' : '';
  return new FedfileError(`Cannot reach ${where} (${code ?? 'no answer'}).${hint}`, { cause: error });
}

/** Finds a gateway. The caller closes its clients. */
export async function connect({ endpoint, stack }: Address): Promise<Gateway> {
  const settings = settingsFor(endpoint);
  const clients = createClients(settings);
  try {
    const fromStack = (): Promise<Names | undefined> => stackNames(settings, stack ?? DEFAULT_STACK);
    const fromLocal = (): Promise<Names | undefined> => localNames(clients);
    for (const find of stack ? [fromStack] : endpoint ? [fromLocal, fromStack] : [fromStack, fromLocal]) {
      const names = await find();
      if (names) return gatewayOf(clients, names);
    }
    const where = endpoint ? `at ${endpoint}` : 'in this AWS account and region';
    throw new FedfileError(`There is no gateway ${where}: no stack is named ${stack ?? DEFAULT_STACK}.`);
  } catch (error) {
    closeClients(clients);
    if (!endpoint || !isForeign(error)) throw error;
    const advice = 'Give the address that "fedfile local" prints after "ready at", not that of its console.';
    throw new FedfileError(`Something answers at ${endpoint}, but it is not a fedfile gateway. ${advice}`, {
      cause: error,
    });
  }
}
