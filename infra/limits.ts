/** AWS's quotas that a long profile meets. Left to AWS, each would fail a deployment half-way, in words of its own. */
import { CfnResource, Stack } from 'aws-cdk-lib';
import { FedfileError } from '../core/values/index.js';

const FILTERS_PER_TOPIC = 200;
const VALUES_PER_FILTER = 150;
const RESOURCES_PER_STACK = 500;
/** Of a bucket policy's 20,480 bytes, what its other statements leave. */
const FOLDER_LIST_BYTES = 19_000;
/** A folder's ARN in a list, less the folder's name: in GovCloud, and with the inbox's name of 50 characters. */
const BYTES_PER_FOLDER = '"arn:aws-us-gov:s3::://*",'.length + 50;

const SPLIT = 'Share the senders among several stacks.';

/** Takes, for each address whose subscription has a filter, the senders whose mail it is sent. */
export function checkFilters(filters: ReadonlyMap<string, readonly string[]>): void {
  if (filters.size > FILTERS_PER_TOPIC) {
    throw new FedfileError(
      `The senders have ${filters.size} email addresses, and SNS filters notices for at most ${FILTERS_PER_TOPIC}. Give each sender one mailing list.`,
    );
  }
  for (const [address, { length }] of filters) {
    if (length <= VALUES_PER_FILTER) continue;
    throw new FedfileError(
      `${address} is listed for ${length} senders, and an SNS filter takes at most ${VALUES_PER_FILTER}. List it under the profile's own emails, to be sent every sender's mail.`,
    );
  }
}

export function checkListedFolders(senders: readonly string[]): void {
  let bytes = 0;
  const fitting = senders.findIndex((name) => {
    bytes += BYTES_PER_FOLDER + name.length;
    return bytes > FOLDER_LIST_BYTES;
  });
  if (fitting < 0) return;
  throw new FedfileError(
    `The profile has ${senders.length} senders, and with unlistedFolders set to "reject" the inbox's policy has room to name ${fitting} of them. ${SPLIT}`,
  );
}

export function checkStackSize(stack: Stack, senders: number): void {
  const own = stack.node.findAll().filter((one) => CfnResource.isCfnResource(one) && Stack.of(one) === stack);
  // The CDK command adds one, for its metadata.
  const resources = own.length + 1;
  if (resources <= RESOURCES_PER_STACK) return;
  throw new FedfileError(
    `With ${senders} senders the stack has ${resources} resources, and CloudFormation takes ${RESOURCES_PER_STACK}. Each sender is one, and so is each email subscription. ${SPLIT}`,
  );
}
