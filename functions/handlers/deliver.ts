import { loadSite } from '../../disk/profile-file.js';
import { deliver } from '../pipeline/deliver.js';
import { deployed } from '../pipeline/environment.js';
import { handlerOf, type Step } from '../pipeline/handler.js';

export const step: Step = { run: deliver, queue: 'deliveries' };
export const handler = deployed((services) => handlerOf(step, services), loadSite);
