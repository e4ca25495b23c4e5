// A user's program, compiled and run by .ci/package against the installed package.
import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { convert, type Finding, formats, type Profile, type Report, validate } from 'fedfile';

const profile: Profile = { inputSystems: ['ANOTHER SYSTEM'] };
const report: Report = await validate('payroll.spr', { profile });
const [finding]: Finding[] = report.findings;
assert.equal(finding.rule, 'spr/known-input-system');

// @ts-expect-error: the types are real, not `any`.
assert.notEqual(report.status === 'fine', true);

const { files } = await convert('payroll.spr', { to: 'csv' });
for (const file of files) await writeFile(file.name, file);
assert.equal((await readFile('payments.csv', 'utf8')).trimEnd().split('\n').length, 7);
assert.equal(formats().length, 11);
