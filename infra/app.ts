import { App, Validations } from 'aws-cdk-lib';
import { AwsSolutionsChecks } from 'cdk-nag';
import { FedfileError } from '../core/values/index.js';
import { createStack } from './stack.js';

try {
  const app = new App({ autoSynth: false });
  createStack(app);
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  app.synth();
} catch (error) {
  if (!(error instanceof FedfileError)) throw error;
  console.error(`fedfile: ${error.message}`);
  process.exitCode = 2;
}
