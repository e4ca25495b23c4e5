import type { Excerpt } from '../../findings/findings.js';
import type { Finding } from '../../findings/report.js';
import type { Effect } from '../../findings/rule.js';
import { grouped } from '../../values/money.js';
import { capitalized, counted } from '../../values/words.js';
import { html, type Markup } from '../../write/markup.js';
import { type FindingGroup, placeInWords } from '../outline.js';
import { markedCells } from './cells.js';
import { ruler } from './ruler.js';

type Excerpts = ReadonlyMap<number, Excerpt>;

const FEW = 3;

const EFFECT_IN_WORDS: Readonly<Record<Effect, string>> = {
  reject: 'Rejects the file',
  invalid: 'Invalid item',
  warning: 'Warning',
  note: 'Note',
};

function badge(effect: Effect): Markup {
  return html`<span class="badge ${effect}">${EFFECT_IN_WORDS[effect]}</span>`;
}

function nameOf({ rule, code }: Finding): string {
  return code ? `${rule} ${code}` : rule;
}

function totalOf({ findings, dropped }: FindingGroup): number {
  return findings.length + dropped;
}

function fixOf({ fix }: Finding): Markup {
  return html`<p class="fix"><b>Fix:</b> ${fix}</p>`;
}

/** The faulty record, with what the finding is about marked. */
export function excerptMarkup(finding: Finding, excerpts: Excerpts): Markup | undefined {
  const { record = 0, start, end = start } = finding;
  const excerpt = excerpts.get(record);
  if (!excerpt) return undefined;
  return excerpt.cells ? markedCells(excerpt, finding) : ruler(excerpt, start && end ? { start, end } : undefined);
}

function item(finding: Finding, excerpts: Excerpts, ownFix: boolean): Markup {
  const place = capitalized(placeInWords(finding));
  return html`<li><p>${place !== '' && html`<b>${place}:</b> `}${finding.message}</p>${excerptMarkup(finding, excerpts)}${ownFix && fixOf(finding)}</li>\n`;
}

function section(group: FindingGroup, index: number, level: number, excerpts: Excerpts): Markup {
  const { first, findings, dropped } = group;
  const sharesFix = findings.every((finding) => finding.fix === first.fix);
  const fix = sharesFix && fixOf(first);
  // Under a long list, the fix would be missed.
  const isLong = findings.length > FEW;
  const times = totalOf(group) > 1 && `, ${counted(totalOf(group), 'time')}`;
  return html`<section class="group" id="group-${index + 1}">
<h${level}>${badge(first.effect)} <code>${nameOf(first)}</code>${times}</h${level}>
${first.loweredFrom && html`<p>The profile lowered this rule from <b>${first.loweredFrom}</b> to a warning. The agency may still apply it.</p>`}
${isLong && fix}
<ul>
${findings.map((finding) => item(finding, excerpts, !sharesFix))}</ul>
${!isLong && fix}
${dropped > 0 && html`<p>And ${grouped(dropped)} more; findings.csv lists them all.</p>`}
<p class="faint">Source: ${[...new Set(findings.map(({ source }) => source))].join('; ')}</p>
</section>
`;
}

/** A line for each rule, which links to its findings. */
function contents(groups: readonly FindingGroup[]): Markup {
  const rows = groups.map(
    (group, index) =>
      html`<tr><td>${badge(group.first.effect)}</td><td><a href="#group-${index + 1}"><code>${nameOf(group.first)}</code></a></td><td class="quantity">${grouped(totalOf(group))}</td></tr>\n`,
  );
  return html`<table class="contents">
<thead><tr><th scope="col">Effect</th><th scope="col">Rule</th><th scope="col" class="quantity">Findings</th></tr></thead>
<tbody>
${rows}</tbody>
</table>
`;
}

/** The findings by rule, under the format's own headings where it has any. */
export function findingsSection(groups: readonly FindingGroup[], excerpts: Excerpts): Markup {
  const sections = groups.map((group, index) => {
    const { category } = group.first;
    const isNew = category !== undefined && category !== groups[index - 1]?.first.category;
    return html`${isNew && html`<h3 class="category">${capitalized(category)}</h3>\n`}${section(group, index, category ? 4 : 3, excerpts)}`;
  });
  return html`<h2>Findings</h2>
${groups.length === 0 && html`<p>None.</p>`}${groups.length > FEW && contents(groups)}${sections}`;
}
