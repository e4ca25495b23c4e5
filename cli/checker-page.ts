import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { collect } from '../core/read/index.js';
import { FedfileError, grouped } from '../core/values/index.js';
import { html, Markup } from '../core/write/index.js';
import type { Site } from '../disk/profile-file.js';
import packageJson from '../package.json' with { type: 'json' };
import type { EmbeddedSite } from '../web/checker/messages.js';
import { readBuilt } from './built.js';

/** A browser holds each table whole, twice over. */
const MOST_TABLE_BYTES = 200_000_000;

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** No text in it can end its element. */
const embeddedJson = (data: unknown): Markup => new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'));

/** The page is passed around, so it leaves out what only the gateway uses: who sends, and who is told. */
async function embeddedSite({ profile, tables }: Site): Promise<EmbeddedSite> {
  const { senders: _senders, emails: _emails, tables: _paths, ...kept } = profile;
  const packed: Record<string, EmbeddedSite['tables'][string]> = {};
  for (const [key, { name, size = 0, open }] of Object.entries(tables)) {
    if (size > MOST_TABLE_BYTES) {
      throw new FedfileError(
        `The table ${name} has ${grouped(size)} bytes, and a checker holds ${grouped(MOST_TABLE_BYTES)} at most. Use a smaller file for it.`,
      );
    }
    packed[key] = { name, content: gzipSync(await collect(open())).toString('base64') };
  }
  return { profile: kept, tables: packed };
}

/** The whole checker as one page. Its policy lets it run its own script, and reach nothing. */
export async function checkerPage(site: Site, profileName?: string): Promise<string> {
  const [script, style, worker] = (await Promise.all(
    ['page.js', 'page.css', 'worker.js'].map((name) => readBuilt(`checker/${name}`)),
  )) as [string, string, string];
  const policy = [
    "default-src 'none'",
    // The core turns its own field tables into functions.
    `script-src ${hashOf(script)} 'unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    'worker-src blob:',
    'img-src data:',
    "connect-src 'none'",
    "form-action 'none'",
    "base-uri 'none'",
  ];
  const about = `Version ${packageJson.version}${profileName ? `, with the profile ${profileName}` : ''}`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy.join('; '))}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>fedfile</title>
<link rel="icon" href="data:,">
<style>${new Markup(style)}</style>
</head>
<body>
<div id="app" data-about="${about}"></div>
<noscript>The checker needs JavaScript. If this is a preview of an attachment, save the file and open it in a browser.</noscript>
<script type="application/json" id="site">${embeddedJson(await embeddedSite(site))}</script>
<script type="application/json" id="worker">${embeddedJson(worker)}</script>
<script>${new Markup(script)}</script>
</body>
</html>
`.text;
}
