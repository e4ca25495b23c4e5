import { deployed } from '../pipeline/environment.js';
import { fail } from '../pipeline/fail.js';
import { handlerOf, type Step } from '../pipeline/handler.js';

export const step: Step = { run: fail };
export const handler = deployed((services) => handlerOf(step, services));
