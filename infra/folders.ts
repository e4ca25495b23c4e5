import { AnyPrincipal, Effect, PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import { checkListedFolders } from './limits.js';

/**
 * Denies everyone an upload outside the senders' folders. CloudFormation cannot delete a policy that is still attached,
 * so a sender who is dropped from the profile keeps theirs, and only a denial takes their folder away.
 */
export function refuseOtherFolders(inbox: IBucket, senders: readonly string[]): void {
  checkListedFolders(senders);
  const listed = senders.map((name) => inbox.arnForObjects(`${name}/*`));
  inbox.addToResourcePolicy(
    new PolicyStatement({
      sid: 'RefuseUnlistedFolders',
      effect: Effect.DENY,
      principals: [new AnyPrincipal()],
      actions: ['s3:PutObject'],
      ...(listed.length > 0 ? { notResources: listed } : { resources: [inbox.arnForObjects('*')] }),
    }),
  );
}
