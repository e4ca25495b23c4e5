/** Each verdict and effect has its own words and its own border, so the page reads the same in black and white. */
export const REPORT_STYLE = `
.verdict{margin:.75rem 0;padding:.75rem 1rem;border:2px solid var(--ink);border-left-width:10px;background:var(--wash)}
.verdict strong{font-size:1.35rem;color:var(--ink);margin-right:.5rem}
.accepted{--ink:#14602e;--wash:#eef8f0}
.partial,.invalid{--ink:#8a3f00;--wash:#fff4e6}
.rejected,.reject{--ink:#a3151d;--wash:#fdf0f0}
.warning{--ink:#634d00;--wash:#fffbe3}
.note{--ink:#3d4753;--wash:#f3f5f7}
dl{display:grid;grid-template-columns:max-content 1fr;gap:.1rem 1.25rem;margin:.75rem 0}
dt,.faint,.scale{color:#515a66}
dd{margin:0}
.faint{font-size:.875rem}
.badge{display:inline-block;padding:0 .5rem;border:2px solid var(--ink);border-radius:4px;color:var(--ink);background:var(--wash);font-size:.875rem;font-weight:600;white-space:nowrap}
.badge.reject{border-style:double;border-width:4px}
.badge.warning{border-style:dashed}
.badge.note{border-style:dotted}
.contents{width:auto;min-width:60%}
.category{font-size:1.1rem;margin-top:1.75rem}
.group{margin-top:1.25rem;border-top:1px solid #d0d5db}
.group :is(h3,h4){margin-top:.9rem}
.group :is(h3,h4) code{font-size:1em}
.group ul{list-style:none;margin:0;padding:0}
.group li{margin:.6rem 0;break-inside:avoid}
.fix{padding-left:.75rem;border-left:4px solid #0b4f9e}
.ruler,.short-ruler{margin:.35rem 0;padding:.5rem .75rem;overflow-x:auto;border:1px solid #d0d5db;background:#f7f8fa;line-height:1.35;font-variant-ligatures:none}
.cells{padding:.5rem .75rem;border:1px solid #d0d5db;background:#f7f8fa;font:.8rem/1.8 ui-monospace,Consolas,monospace}
:is(.ruler,.short-ruler,.cells) mark{outline:2px solid #1b1f24;background:#ffe58a;color:inherit}
.short-ruler{display:none;font-size:.8rem}
@media screen and (max-width:58rem){
.ruler:has(+.short-ruler){display:none}
.short-ruler{display:block}
}
@media screen and (max-width:30rem){
dl{display:block}
}
@media print{
.ruler{overflow:visible;font-size:7.5pt}
.group .faint,ul+.fix{break-before:avoid}
}`;
