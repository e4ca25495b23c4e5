import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { TODAY } from './check.js';

/** Opens a checker from the disk, offline. `trouble` gathers every error, and every request for anything but the page. */
export async function openChecker(browser, path, viewport = { width: 1280, height: 860 }) {
  const context = await browser.newContext({ offline: true, viewport });
  const page = await context.newPage();
  const address = pathToFileURL(path).href;
  const trouble = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('dialog', (dialog) => trouble.push(`A script ran: ${dialog.message()}`));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  context.on(
    'request',
    (request) => request.url() === address || request.url().startsWith('blob:') || trouble.push(request.url()),
  );
  await page.clock.setFixedTime(new Date(`${TODAY}T12:00:00`));
  await page.goto(address);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const verdict = page.getByRole('region', { name: 'Verdict' });
  return {
    page,
    trouble,
    button,
    verdict,
    close: () => context.close(),
    async choose(...files) {
      const before = await verdict.elementHandles();
      await page.getByLabel('Choose files').setInputFiles(files);
      await before[0]?.waitForElementState('hidden');
      await verdict.waitFor();
    },
    async download(name) {
      const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
      // Chromium drops an eleventh download within one second.
      await page.waitForTimeout(110);
      return readFileSync(await download.path());
    },
  };
}
