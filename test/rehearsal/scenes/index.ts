import { describe } from 'vitest';
import { commands } from './commands.js';
import { consolePage } from './console.js';
import { faults } from './faults.js';
import { grants } from './grants.js';
import { ledger } from './ledger.js';
import { mail } from './mail.js';
import { senders } from './senders.js';
import { uploads } from './uploads.js';

export function rehearse(site) {
  // The grants come last, as they are held against the calls of all the others.
  for (const [name, scene] of Object.entries({
    mail,
    uploads,
    ledger,
    faults,
    senders,
    commands,
    console: consolePage,
    grants,
  })) {
    describe(name, () => scene(site));
  }
}
