import { type App, Stack } from 'aws-cdk-lib';
import { type IKey, Key } from 'aws-cdk-lib/aws-kms';
import { FedfileError } from '../core/values/index.js';
import { DEFAULT_STACK } from '../functions/resources.js';
import { FedfileGateway } from './gateway.js';

/** A context value as text: `-c` gives strings, and a JSON file may give numbers and lists too. */
function setting(app: App, name: string): string | undefined {
  const value: unknown = app.node.tryGetContext(name);
  if (value === undefined) return undefined;
  if (typeof value === 'object' && !Array.isArray(value)) throw new FedfileError(`The setting ${name} must be text.`);
  return String(value);
}

function flag(app: App, name: string): boolean | undefined {
  const text = setting(app, name);
  if (text === undefined) return undefined;
  if (text !== 'true' && text !== 'false') throw new FedfileError(`${name} must be true or false, not "${text}".`);
  return text === 'true';
}

const listOf = (text: string | undefined): string[] | undefined => text?.split(/[\s,;]+/).filter(Boolean);

function importKey(stack: Stack, arn: string): IKey {
  // IAM policies cannot name a key by its alias or its bare id.
  if (!/^arn:[\w-]+:kms:[\w-]+:\d{12}:key\/[\w-]+$/.test(arn)) {
    throw new FedfileError(`kmsKeyArn must be a key's ARN, as arn:aws:kms:REGION:ACCOUNT:key/ID, not "${arn}".`);
  }
  return Key.fromKeyArn(stack, 'Key', arn);
}

/** The stack that `cdk deploy` makes: one gateway, set up from the app's context. */
export function createStack(app: App): Stack {
  const name = setting(app, 'stackName') ?? DEFAULT_STACK;
  if (!/^[A-Za-z][A-Za-z0-9-]{0,31}$/.test(name)) {
    throw new FedfileError(`stackName must be a letter, then at most 31 letters, digits and hyphens, not "${name}".`);
  }
  const stack = new Stack(app, name, {
    description: 'fedfile: checks federal payment and reporting files',
    // Indented, the template of the most senders would exceed CloudFormation's 1 MB.
    suppressTemplateIndentation: true,
  });
  const [keyArn, retentionDays] = [setting(app, 'kmsKeyArn'), setting(app, 'retentionDays')];
  new FedfileGateway(stack, 'Gateway', {
    profile: setting(app, 'profile'),
    emails: listOf(setting(app, 'emails')),
    alarmEmails: listOf(setting(app, 'alarmEmails')),
    encryptionKey: keyArn === undefined ? undefined : importKey(stack, keyArn),
    retentionDays: retentionDays === undefined ? undefined : Number(retentionDays),
    fips: flag(app, 'fips'),
    deletionProtection: flag(app, 'deletionProtection'),
  });
  return stack;
}
