import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createStack } from '../../../infra/stack.js';
import { newApp } from '../../infra/synth.js';

/** The emulators' one account. */
export const ACCOUNT = '000000000000';

/** What `cdk deploy` would send: the template, and the folder of each asset by its key. All else works from these. */
export function synthesize(context) {
  const app = newApp(context);
  const { stackName } = createStack(app);
  const { directory } = app.synth();
  const read = (kind) => JSON.parse(readFileSync(join(directory, `${stackName}.${kind}.json`), 'utf8'));
  const { files } = read('assets');
  const assetFolder = (key) => join(directory, files[key.replace('.zip', '')].source.path);
  return { stackName, template: read('template'), assetFolder };
}

export function pseudoParameters(stackName, region) {
  const partition = region.startsWith('us-gov-') ? 'aws-us-gov' : 'aws';
  return {
    'AWS::AccountId': ACCOUNT,
    'AWS::Partition': partition,
    'AWS::Region': region,
    'AWS::StackName': stackName,
    'AWS::StackId': `arn:${partition}:cloudformation:${region}:${ACCOUNT}:stack/${stackName}/0b5c7a10-5d2e-11f0-8f3a-0e1d2c3b4a59`,
    'AWS::URLSuffix': 'amazonaws.com',
  };
}

/** Works out a value's intrinsic functions. `lookUp(name, attribute)` gives a `Ref`, or with an attribute a `GetAtt`. */
export async function resolved(value, lookUp) {
  if (typeof value !== 'object' || value === null) return value;
  const entries = [];
  for (const [name, inner] of Object.entries(value)) entries.push([name, await resolved(inner, lookUp)]);
  if (Array.isArray(value)) return entries.map(([, inner]) => inner);
  const [name = '', given] = entries[0] ?? [];
  if (name === 'Ref') return lookUp(given);
  if (name === 'Fn::GetAtt') return lookUp(...given);
  if (name === 'Fn::Join') return given[1].join(given[0]);
  if (name === 'Fn::Split') return given[1].split(given[0]);
  if (name === 'Fn::Select') return given[1][given[0]];
  if (name === 'Fn::Sub') {
    const parts = given.split(/\$\{(.+?)\}/).map((part, at) => (at % 2 ? lookUp(...part.split('.')) : part));
    return (await Promise.all(parts)).join('');
  }
  if (name.startsWith('Fn::')) throw new Error(`The rehearsal does not know ${name}.`);
  return Object.fromEntries(entries);
}
