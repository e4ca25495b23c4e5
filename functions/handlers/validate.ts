import { loadSite } from '../../disk/profile-file.js';
import { deployed } from '../pipeline/environment.js';
import { handlerOf, type Step } from '../pipeline/handler.js';
import { validate } from '../pipeline/validate.js';

export const step: Step = { run: validate, queue: 'uploads' };
export const handler = deployed((services) => handlerOf(step, services), loadSite);
