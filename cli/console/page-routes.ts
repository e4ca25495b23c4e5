import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Hono } from 'hono';
import { html } from '../../core/write/index.js';

const ASSETS = { 'main.js': 'text/javascript', 'main.css': 'text/css', 'icon.svg': 'image/svg+xml' };

/** The built page lies beside the built command; code that runs from source finds it in `dist`. */
function assetUrl(name: string): URL {
  const beside = new URL(`console/${name}`, import.meta.url);
  return existsSync(beside) ? beside : new URL(`../../dist/console/${name}`, import.meta.url);
}

export function pageRoutes(token: string, gatewayName: string): Hono {
  const page = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>fedfile</title>
<link rel="icon" href="/icon.svg?token=${token}">
<link rel="stylesheet" href="/main.css?token=${token}">
<script type="module" src="/main.js?token=${token}"></script>
</head>
<body>
<div id="app" data-gateway="${gatewayName}"></div>
<noscript>The console needs JavaScript.</noscript>
<div id="paper"></div>
</body>
</html>
`;
  const routes = new Hono().get('/', (context) => context.html(page.text));
  for (const [name, type] of Object.entries(ASSETS)) {
    routes.get(`/${name}`, async (context) =>
      context.body(await readFile(assetUrl(name), 'utf8'), 200, { 'Content-Type': `${type}; charset=utf-8` }),
    );
  }
  return routes;
}
