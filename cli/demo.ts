/** `npm start`: sends the examples, or the files named, through an embedded gateway, and keeps their results. */
import { join, relative, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Source } from '../core/read/index.js';
import { printable } from '../core/values/index.js';
import { fileSource } from '../disk/file-source.js';
import { writeFiles } from '../disk/write-file.js';
import type { Gateway, Submission } from '../functions/client/index.js';
import type { Mail } from '../functions/mail/mail.js';
import type { Client } from './gateway/connection.js';
import { mailText, reportText, submissionText } from './gateway/show.js';
import { runCommand } from './program.js';
import { showingProgress } from './progress.js';
import { exitOnInterrupt, print } from './terminal.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const EXAMPLES = ['payroll.spr', 'payroll-faulty.spr'].map((name) => join(ROOT, 'examples', name));
const WAIT_SECONDS = 1800;
// npm runs scripts from the project's root, and says here where the user was.
const here = process.env.INIT_CWD ?? process.cwd();

async function keepResults(gateway: Gateway, client: Client, { id }: Submission): Promise<void> {
  const folder = join(ROOT, '.fedfile', 'results', id);
  const names = (await client.listResults(gateway, id)).map(({ name }) => name);
  await writeFiles(
    names.map((name) => ({ path: join(folder, name), open: () => client.downloadResult(gateway, id, name) })),
  );
  print(`\nThe results are copied to ${printable(relative(here, folder))}:\n  ${names.join(', ')}`);
}

async function demo(paths: readonly string[]): Promise<void> {
  exitOnInterrupt();
  const sources: Source[] = [];
  for (const path of paths.length > 0 ? paths : EXAMPLES) sources.push(await fileSource(resolve(here, path)));
  const [client, { startLocalStack }] = await Promise.all([
    import('../functions/client/index.js'),
    import('./local/stack.js'),
  ]);
  const mails: Mail[] = [];
  const site = { profile: {}, tables: {} };
  const { gateway, endpoint, stop } = await startLocalStack({
    port: 0,
    site,
    onMail: (mail) => void mails.push(mail),
  });
  try {
    print(`The gateway is running at ${endpoint}, on embedded S3, SQS, SNS and DynamoDB.`);
    for (const [at, source] of sources.entries()) {
      const isRepeat = sources.findIndex(({ name }) => name === source.name) < at;
      const key = `${isRepeat ? `demo/${at + 1}` : 'demo'}/${source.name}`;
      print(`\n--- Uploading s3://${gateway.names.inbox}/${printable(key)}\n`);
      const receipt = await client.upload(gateway, key, showingProgress(source).open());
      const submission = await client.waitForSubmission(gateway, receipt, WAIT_SECONDS);
      // An upload with a temporary name is set aside unread, and has no mail yet.
      const hasMail = submission.verdict !== undefined || submission.status === 'failed';
      while (hasMail && !mails.some(({ submissionId }) => submissionId === submission.id)) await sleep(20);
      if (!hasMail) print(submissionText(submission, await client.getHistory(gateway, submission.id)));
      if (submission.results) print(reportText(await client.getReport(gateway, submission.id)));
      for (const mail of mails.splice(0)) print(`\n${mailText(mail)}`);
      if (submission.results) await keepResults(gateway, client, submission);
      if (submission.status === 'failed') process.exitCode = 2;
    }
  } finally {
    await stop();
    for (const mail of mails) print(`\n${mailText(mail)}`);
  }
}

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
void runCommand(() => demo(process.argv.slice(2)));
