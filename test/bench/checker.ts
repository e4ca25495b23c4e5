import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startBrowser } from '../support/browser.js';
import { add, CLI, folder, sampleFile, validating } from './kit.js';
import { measure } from './measure.js';

const ROUNDS = 5;
/** As many as make 100 MB. */
const FILES = { 'pam-spr': 118_000, nacha: 1_050_000, 'hmda-2018': 260_000 };

/** Resolves to the time from the choosing of a file to its verdict, and the longest that the page's thread was held up. */
const WATCH = `new Promise((resolve) => addEventListener('change', () => {
  const start = performance.now();
  let [last, stall] = [start, 0];
  const timer = setInterval(() => {
    const now = performance.now();
    [last, stall] = [now, Math.max(stall, now - last)];
    const verdict = document.querySelector('.verdict');
    if (!verdict) return;
    clearInterval(timer);
    resolve({ seconds: (now - start) / 1000, stall: stall / 1000, text: verdict.textContent });
  }, 4);
}, true))`;

/** Each round opens the page afresh, as a user would, so that no code is warm. */
export async function benchChecker() {
  const path = join(folder, 'checker.html');
  execFileSync(process.execPath, [CLI, 'checker', '-o', path]);
  const browser = await startBrowser();
  let longestStall = 0;
  for (const [id, items] of Object.entries(FILES)) {
    const file = sampleFile(id, items);
    const { command } = measure({ command: validating(file, items) }, ROUNDS);
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      const page = await browser.newPage({ offline: true });
      await page.goto(pathToFileURL(path).href);
      await page.evaluate(`void (window.watching = ${WATCH})`);
      await page.getByLabel('Choose files').setInputFiles(file);
      const { seconds, stall, text } = await page.evaluate('window.watching');
      assert.match(text, new RegExp(`Accepted.* ${items.toLocaleString('en-US')} `));
      times.push(seconds);
      longestStall = Math.max(longestStall, stall);
      await page.close();
    }
    add(
      `the checker, 100 MB of ${id}`,
      { seconds: times.sort((a, b) => a - b)[ROUNDS >> 1], mebibytes: 0 },
      command,
      'command',
      4,
    );
  }
  add("the checker's page, longest stall", { seconds: longestStall, mebibytes: 0 });
  await browser.close();
}
