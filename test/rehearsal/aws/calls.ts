/**
 * What AWS asks of IAM for each call, after the services' authorization references. A *need* is one such question:
 * `{ action, arn, owner, context }`, where `owner` is the stack's resource whose own policy has a say.
 */

const S3_ACTIONS = {
  HeadObject: 'GetObject',
  ListObjectsV2: 'ListBucket',
  CreateMultipartUpload: 'PutObject',
  UploadPart: 'PutObject',
  CompleteMultipartUpload: 'PutObject',
};

const [READ, WRITE] = [['kms:Decrypt'], ['kms:GenerateDataKey', 'kms:Decrypt']];
/** What each service asks of a customer's key, in the caller's name. DynamoDB decrypts the table's key for any call. */
const KEY_USES = {
  GetObject: READ,
  PutObject: ['kms:GenerateDataKey'],
  CreateMultipartUpload: WRITE,
  UploadPart: WRITE,
  CompleteMultipartUpload: READ,
  SendMessage: WRITE,
  ReceiveMessage: READ,
  Publish: WRITE,
};

/** The customer's key of a bucket, table, queue or topic. AWS's own keys need no grant. */
function keyOf({ BucketEncryption, SSESpecification, KmsMasterKeyId }) {
  const ofBucket = BucketEncryption?.ServerSideEncryptionConfiguration[0].ServerSideEncryptionByDefault.KMSMasterKeyID;
  const key = ofBucket ?? SSESpecification?.KMSMasterKeyId ?? KmsMasterKeyId;
  return key?.includes('alias/aws/') ? undefined : key;
}

export function keyNeeds(owner, operation, context) {
  const arn = keyOf(owner);
  const actions = owner.Type === 'AWS::DynamoDB::Table' ? READ : (KEY_USES[operation] ?? []);
  return arn ? actions.map((action) => ({ action, arn, context })) : [];
}

function s3Operation(method, key, query) {
  if (!key) return method === 'GET' && query.get('list-type') === '2' ? 'ListObjectsV2' : undefined;
  if (query.has('uploads')) return 'CreateMultipartUpload';
  if (query.has('uploadId')) {
    return { PUT: 'UploadPart', POST: 'CompleteMultipartUpload', DELETE: 'AbortMultipartUpload' }[method];
  }
  if ([...query.keys()].some((name) => !['x-id', 'versionId'].includes(name))) return undefined;
  return { GET: 'GetObject', HEAD: 'HeadObject', PUT: 'PutObject', DELETE: 'DeleteObject' }[method];
}

function s3Call(stack, { method, url, headers }) {
  const [path, search] = url.split('?');
  const query = new URLSearchParams(search);
  const [, bucket, ...parts] = path.split('/').map(decodeURIComponent);
  const [owner, key] = [stack.find(bucket), parts.join('/')];
  const operation = headers['x-amz-copy-source'] ? undefined : s3Operation(method, key, query);
  if (!operation || !owner) return undefined;
  const context = query.has('prefix') ? { 's3:prefix': query.get('prefix') } : {};
  const need = (action, arn = key ? `${owner.Arn}/${key}` : owner.Arn) => ({
    action: `s3:${action}`,
    arn,
    owner,
    context,
  });
  const action = (S3_ACTIONS[operation] ?? operation) + (query.has('versionId') ? 'Version' : '');
  const comparesEtag = method === 'PUT' && headers['if-match'];
  return {
    operation,
    key,
    owner,
    needs: [need(action), ...(comparesEtag ? [need('GetObject')] : [])],
    // Without it, S3 calls a missing object forbidden.
    needIfMissing: action.startsWith('GetObject') ? need('ListBucket', owner.Arn) : undefined,
  };
}

function jsonCall(stack, service, { headers }, body) {
  const [operation, input] = [headers['x-amz-target'].split('.')[1], JSON.parse(body)];
  const owner = stack.find(input.QueueUrl ?? input.TableName ?? Object.keys(input.RequestItems ?? {})[0] ?? '');
  if (!owner) return undefined;
  const arn = input.IndexName ? `${owner.Arn}/index/${input.IndexName}` : owner.Arn;
  return { operation, input, owner, needs: [{ action: `${service}:${operation}`, arn, owner }] };
}

function formCall(stack, service, _request, body) {
  const input = Object.fromEntries(new URLSearchParams(String(body)));
  const owner = input.StackName === stack.name ? { Arn: stack.id } : stack.find(input.TopicArn ?? '');
  const operation = input.Action;
  return owner && { operation, input, owner, needs: [{ action: `${service}:${operation}`, arn: owner.Arn, owner }] };
}

/** The access key names the caller. A call that is not known here is an error, so none passes unjudged. */
export function callOf(stack, request, body) {
  const [, by, service] = /Credential=([^/]+)\/\d+\/[^/]+\/([^/]+)/.exec(request.headers.authorization) ?? [];
  const read = { sqs: jsonCall, dynamodb: jsonCall, sns: formCall, cloudformation: formCall }[service];
  const call = service === 's3' ? s3Call(stack, request) : read?.(stack, service, request, body);
  if (!call) throw new Error(`The rehearsal cannot judge ${by}'s ${request.method} ${request.url} to ${service}.`);
  const via = { 'kms:ViaService': `${service}.${stack.region}.amazonaws.com` };
  return { ...call, by, service, needs: [...call.needs, ...keyNeeds(call.owner, call.operation, via)] };
}
