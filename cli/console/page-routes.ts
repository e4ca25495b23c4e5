import { Hono } from 'hono';
import { html } from '../../core/write/index.js';
import { readBuilt } from '../built.js';

const ASSETS = { 'main.js': 'text/javascript', 'main.css': 'text/css', 'icon.svg': 'image/svg+xml' };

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
      context.body(await readBuilt(`console/${name}`), 200, { 'Content-Type': `${type}; charset=utf-8` }),
    );
  }
  return routes;
}
