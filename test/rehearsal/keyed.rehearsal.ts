import { ACCOUNT } from './aws/template.js';
import { rehearse } from './scenes/index.js';
import { useSite } from './site.js';

const region = 'us-gov-west-1';
const kmsKeyArn = `arn:aws-us-gov:kms:${region}:${ACCOUNT}:key/1234abcd-12ab-34cd-56ef-1234567890ab`;

rehearse(
  useSite({
    region,
    context: { kmsKeyArn, fips: 'true', stackName: 'agency' },
    env: { AWS_USE_FIPS_ENDPOINT: 'true' },
  }),
);
