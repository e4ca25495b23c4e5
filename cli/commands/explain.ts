import type { Command } from 'commander';
import { allRules, registry } from '../../core/engine/index.js';
import type { Effect, Rule } from '../../core/findings/index.js';
import { agreeingVariants } from '../../core/findings/index.js';
import { FedfileError } from '../../core/values/index.js';
import { paintFor, print } from '../terminal.js';

const EFFECTS: Readonly<Record<Effect, string>> = {
  reject: 'the file fails',
  invalid: 'this payment or row fails; the others go through',
  warning: 'nothing fails, but you should review it',
  note: 'tells how the file was read',
};

function rulesNamed(name: string): Rule[] {
  const wanted = name.toLowerCase();
  const found = allRules().filter(
    ({ id, code }) =>
      `/${id.toLowerCase()}`.endsWith(`/${wanted}`) || `${code?.toLowerCase()}-`.startsWith(`${wanted}-`),
  );
  if (found.length > 0) return found;
  const format = registry.find(({ id }) => id === wanted);
  if (format) return [...format.rules];
  const near = [...new Set(allRules().map(({ id }) => id))].filter((id) =>
    id.toLowerCase().includes(wanted.split('/').at(-1) ?? ''),
  );
  const hint =
    near.length > 0 ? `Did you mean ${near.slice(0, 5).join(', ')}?` : "Give a format's id to list its rules.";
  throw new FedfileError(`There is no rule or code "${name}". ${hint}`);
}

function explain(name: string, { json }: { json?: boolean }): void {
  const code = name.toUpperCase();
  const answer = registry.map((format) => format.explainCode?.(code)).find(Boolean);
  const isRule = allRules().some((rule) => rule.code === code);
  if (answer && !isRule) {
    print(json ? JSON.stringify([{ code, ...answer }]) : `${code}\n  means: ${answer.summary}\n  fix:   ${answer.fix}`);
    return;
  }
  const rules = rulesNamed(name);
  if (json) {
    print(
      JSON.stringify(
        rules.map(({ id, code, effect, summary, fix, source }) => ({ id, code, effect, summary, fix, source })),
      ),
    );
    return;
  }
  const paint = paintFor(process.stdout);
  const blocks = agreeingVariants(rules, 'summary').map((variants) => {
    const { id, code, effect, summary, fix } = variants[0];
    return [
      paint('strong', code ? `${id} ${code}` : id),
      `  checks: ${summary}`,
      `  effect: ${paint(effect, effect)} (${EFFECTS[effect]})`,
      `  fix:    ${fix}`,
      `  source: ${[...new Set(variants.map(({ source }) => source))].join('; ')}`,
    ].join('\n');
  });
  print(blocks.join('\n\n'));
}

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('say what a rule checks, where it comes from and how to fix it')
    .argument('<rule-or-code>', "a rule's id, an agency's code, or a format's id for all its rules")
    .option('--json', 'print the rules as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  fedfile explain spr/routing-number\n  fedfile explain G4M5\n  fedfile explain V613',
    )
    .action(explain);
}
