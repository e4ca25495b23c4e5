import { expect, it } from 'vitest';
import { functionName, without } from '../aws/iam.js';
import { payroll } from './files.js';

/**
 * For what is not staged here: a ledger entry of several parts that fails, and a version that is purged between the two
 * functions. `test/functions/actions.test.ts` shows that the handlers need them.
 */
const UNREHEARSED = ['validate s3:AbortMultipartUpload ledger', 'deliver s3:ListBucket inbox'];

export function grants(site) {
  it('a role that lacks an action fails its upload, and the rehearsal', async () => {
    const { principals } = site.iam;
    const whole = principals.get('validate');
    principals.set('validate', without(whole, 'dynamodb:UpdateItem'));
    const submission = await site
      .submit('payroll/denied.spr', await payroll())
      .finally(() => principals.set('validate', whole));
    expect(submission).toMatchObject({ status: 'failed', cause: expect.stringContaining('AccessDenied') });
    expect(site.iam.denials).toContainEqual(expect.stringMatching(/^validate dynamodb:UpdateItem /));
    expect(site.assertNothingDenied).toThrow();
  });

  it('without any other action of a function or a sender, one of the calls above would have been denied', async () => {
    const { iam, stack } = site;
    const spare = [];
    for (const by of [...stack.all('Lambda::Function').map(functionName), 'sender-payroll']) {
      const principal = iam.principals.get(by);
      const needs = [...(iam.granted.get(by)?.values() ?? [])];
      for (const statement of principal.policies.flatMap(({ Statement }) => Statement)) {
        const [resource] = [statement.Resource].flat();
        for (const action of [statement.Action].flat()) {
          const need = needs.find(
            (one) =>
              one.action === action &&
              one.arn.startsWith(resource.replace(/\*$/, '')) &&
              (resource.endsWith('*') || one.arn === resource),
          );
          const isNeeded = need && !(await iam.ask(without(principal, action, statement), need));
          if (!isNeeded) spare.push(`${by} ${action} ${/inbox|results|ledger/.exec(resource) ?? ''}`.trim());
        }
      }
    }
    expect(spare).toEqual(UNREHEARSED);
  });
}
