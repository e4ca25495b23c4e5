// A user's CDK app, compiled and run by .ci/package against the installed package.
import { App, Stack } from 'aws-cdk-lib';
import { Template } from 'aws-cdk-lib/assertions';
import { FedfileGateway, type FedfileGatewayProps } from 'fedfile/cdk';

const props: FedfileGatewayProps = { profile: 'node_modules/fedfile/examples/profile.json' };
const stack = new Stack(new App({ outdir: 'cdk.out' }), 'fedfile');
new FedfileGateway(stack, 'Gateway', props);
Template.fromStack(stack).resourceCountIs('AWS::Lambda::Function', 4);
