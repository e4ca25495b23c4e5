import type { Run } from '../../../format/format.js';
import { ReferenceTable } from '../../../format/worksheet/reference-table.js';
import { skip } from '../check/not-checked.js';
import { edits } from '../rules.js';
import { readPanel } from './panel.js';
import { PriorYears } from './prior-year.js';
import { PANEL_EDITS, References } from './references.js';

/** Reads the tables that the profile names, and lists what cannot be checked without the others. */
export async function loadReferences(run: Run): Promise<References> {
  const references = new References();
  const { geography } = references;
  const { findings } = run;
  const [msa, counties, tracts, panel, priorYear] = ['msa', 'counties', 'tracts', 'panel', 'priorYear'].map((name) => {
    const source = run.tables[name];
    return source && new ReferenceTable(name, source);
  });

  if (msa) await geography.readMsas(msa);
  else
    skip(
      findings,
      [edits.V280, edits.V290, edits.Q029],
      "the profile's msa table, to look up each MSA and its counties",
    );
  if (counties) await geography.readCounties(counties);
  else skip(findings, [edits.V295], "the profile's counties table, to look up each county");
  if (tracts) await geography.readTracts(tracts);
  else skip(findings, [edits.V300], "the profile's tracts table, to look up each tract");
  if (!geography.knowsSmallCounties) {
    const rules = panel ? [edits.V300, edits.Q029, edits.Q030] : [edits.V300];
    skip(findings, rules, "the column small of the profile's counties table, to tell where a tract may be NA");
  }
  if (panel) references.panel = await readPanel(panel);
  else skip(findings, PANEL_EDITS, "the profile's panel table");
  if (priorYear) references.priorYears = await PriorYears.read(priorYear, run);
  return references;
}
