import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Stage } from 'aws-cdk-lib';
import { Code } from 'aws-cdk-lib/aws-lambda';
import type { Construct } from 'constructs';
import { FedfileError } from '../core/values/index.js';
import type { FunctionId } from '../functions/resources.js';

const BUNDLE = 'index.mjs';
export const HANDLER = 'index.handler';

/** The package ships its functions built. This path holds from infra/ and from dist/ alike. */
export function bundlePath(id: FunctionId): string {
  return fileURLToPath(new URL(`../dist/functions/${id}/${BUNDLE}`, import.meta.url));
}

/** A function's built bundle with `extraFiles` beside it. Unlike the environment, a bundle has room for a profile. */
export function functionCode(scope: Construct, id: FunctionId, extraFiles: Iterable<[string, Uint8Array]>): Code {
  const bundle = bundlePath(id);
  if (!existsSync(bundle)) throw new FedfileError(`The ${id} function is not built. Run "npm run build".`);

  const folder = join(Stage.of(scope)?.outdir ?? 'cdk.out', `fedfile.${scope.node.addr}`);
  rmSync(folder, { recursive: true, force: true });
  for (const [name, bytes] of new Map<string, Uint8Array>([[BUNDLE, readFileSync(bundle)], ...extraFiles])) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
    // The zip keeps modes, and Lambda runs as a user who could not read a private file.
    chmodSync(path, 0o644);
  }
  return Code.fromAsset(folder);
}
