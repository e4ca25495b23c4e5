import { ListObjectVersionsCommand } from '@aws-sdk/client-s3';

/**
 * Adds the version to moto's events, which lack it as S3's never do. Without it the gateway cannot tie an object to its
 * submission, and each upload that takes its turn beside another waits a minute for an event that has already come.
 */
export function withEventVersions({ s3, sqs }) {
  const messageOfVersion = new Map();

  async function versionOf(messageId, { bucket, object }) {
    const key = decodeURIComponent(object.key.replaceAll('+', ' '));
    const { Versions = [] } = await s3.send(new ListObjectVersionsCommand({ Bucket: bucket.name, Prefix: key }));
    const alike = Versions.filter(({ Key, ETag }) => Key === key && ETag === `"${object.eTag}"`).map(
      (one) => one.VersionId,
    );
    // Of the same bytes sent twice, the oldest version that no other event has.
    const version =
      alike.find((one) => messageOfVersion.get(one) === messageId) ??
      alike.findLast((one) => !messageOfVersion.has(one));
    messageOfVersion.set(version, messageId);
    return version;
  }

  const middleware = (next) => async (args) => {
    const answer = await next(args);
    for (const message of answer.output.Messages ?? []) {
      const event = JSON.parse(message.Body);
      for (const record of event.Records ?? [])
        record.s3.object.versionId ??= await versionOf(message.MessageId, record.s3);
      if (event.Records) message.Body = JSON.stringify(event);
    }
    return answer;
  };
  // Outside the SDK's check of each body's digest.
  sqs.middlewareStack.add(middleware, { step: 'initialize', priority: 'high' });
}
