import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const here = (name) => fileURLToPath(new URL(name, import.meta.url));

// Extra certificates slow every start of Node, which would flatter our ratios.
const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...env } = process.env;

/** Runs Node once. `expect` gets the output and throws if the work was not done. It runs outside the time. */
function runOnce({ args, expect = undefined, status = 0, memory = true }) {
  const started = performance.now();
  const result = spawnSync(process.execPath, memory ? ['--require', here('peak-memory.cjs'), ...args] : args, {
    env,
    stdio: ['ignore', expect ? 'pipe' : 'ignore', 'pipe', 'pipe'],
    maxBuffer: 1 << 26,
  });
  const seconds = (performance.now() - started) / 1000;
  if (result.status !== status)
    throw new Error(`node ${args.join(' ')} exited with ${result.status ?? result.signal}: ${result.stderr}`);
  expect?.(result.stdout.toString());
  return { seconds, mebibytes: Number(result.output[3]) / 1024 };
}

/** The median time and the highest peak memory of each job. The jobs take turns, so that noise falls on all alike. */
export function measure(jobs, rounds) {
  const runs = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) runs[name].push(runOnce(job));
  }
  const summary = (results) => ({
    seconds: results.map(({ seconds }) => seconds).sort((a, b) => a - b)[results.length >> 1],
    mebibytes: Math.max(...results.map(({ mebibytes }) => mebibytes)),
  });
  return Object.fromEntries(Object.entries(runs).map(([name, results]) => [name, summary(results)]));
}
