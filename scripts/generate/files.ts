import { registry } from '../../core/engine/known-formats.js';
import { commonRules } from '../../core/engine/rules.js';
import { pageWith } from './markdown.js';
import { profileReference } from './profile-reference.js';
import { formatReference, ruleTable } from './reference.js';
import { jsonSchemas } from './schemas.js';

/** Every file that is made from the code, with what it should hold. */
export function generatedFiles(): [path: string, content: string][] {
  const schemas = jsonSchemas();
  return [
    ...Object.entries(schemas).map(([name, schema]): [string, string] => [
      `schemas/${name}.schema.json`,
      `${JSON.stringify(schema, null, 2)}\n`,
    ]),
    ...registry.map((format) => pageWith(`docs/formats/${format.id}.md`, formatReference(format))),
    pageWith('docs/profile.md', profileReference(schemas.profile)),
    pageWith('docs/reports.md', ['## Rules common to all formats', ruleTable(commonRules())]),
  ];
}
