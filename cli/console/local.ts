import type { Profile } from '../../core/engine/index.js';
import { recordCategories } from '../../functions/catalogue/categories.js';
import type { LocalStack } from '../local/stack.js';
import { print } from '../terminal.js';
import { type RunningConsole, startConsole } from './server.js';

/** Starts the console of a local gateway. Whatever goes wrong with it, the gateway goes on. */
export async function startLocalConsole(
  { gateway, endpoint }: LocalStack,
  profile: Profile,
  port?: number,
): Promise<RunningConsole | undefined> {
  await recordCategories(gateway, [], profile);
  try {
    const served = await startConsole({ gateway, endpoint, port }).catch((error: Error) => {
      print(`${error.message} It takes another.`);
      return startConsole({ gateway, endpoint, port: 0 });
    });
    print(`Console: ${served.address}`);
    return served;
  } catch (error) {
    print(`There is no console. ${(error as Error).message}`);
    return undefined;
  }
}
