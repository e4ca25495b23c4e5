import { html, Markup } from './markup.js';

const STYLE = `
*{box-sizing:border-box}
body{margin:0;color:#1b1f24;background:#fff;font:16px/1.5 system-ui,-apple-system,"Segoe UI",Roboto,sans-serif}
main{max-width:62rem;margin:0 auto;padding:2rem 1.25rem 3rem;overflow-wrap:break-word}
h1{font-size:1.6rem;line-height:1.25;margin:0 0 .5rem}
h2{font-size:1.2rem;margin:2rem 0 .5rem}
h3,h4{font-size:1rem;margin:1.25rem 0 .5rem}
p{margin:.4rem 0}
a{color:#0b4f9e}
:focus-visible{outline:3px solid #0b4f9e;outline-offset:2px}
code,pre{font-family:ui-monospace,"Cascadia Mono",Consolas,"DejaVu Sans Mono",monospace;font-size:.875em}
table{width:100%;border-collapse:collapse;font-variant-numeric:tabular-nums}
th,td{padding:.35rem 1rem .35rem 0;border-bottom:1px solid #d0d5db;text-align:left;vertical-align:top}
thead th{border-bottom:2px solid #1b1f24}
.quantity{text-align:right;white-space:nowrap}
@media screen and (max-width:40rem){
main{padding:1rem .75rem}
table{font-size:.8rem}
th,td{padding-right:.5rem}
}
.wide{overflow-x:auto}
@page{margin:15mm}
@media print{
body{font-size:10pt}
main{max-width:none;padding:0}
a{color:inherit;text-decoration:none}
h1,h2,h3,h4{break-after:avoid}
tr{break-inside:avoid}
}`;

/** A printable page that needs no other file. Its policy lets no script run and nothing load. */
export function page(title: string, body: Markup, ownStyle = ''): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(STYLE + ownStyle)}</style>
</head>
<body>
<main>
${body}
</main>
</body>
</html>
`.text;
}
