import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProgram } from '../../../cli/commands/index.js';
import { ADDRESS, BLAIR, NO_BANK, peanuts } from '../../core/formats/farm-kit/support.js';
import { payroll } from './files.js';

/** Every command that talks to a gateway, such as `history cancel`. */
function gatewayCommands(parent = createProgram(), path = []) {
  return parent.commands.flatMap((command) => {
    const own = [...path, command.name()];
    return command.options.some(({ long }) => long === '--stack') ? [own.join(' ')] : gatewayCommands(command, own);
  });
}

export function commands(site) {
  const { operate } = site;

  it('submit, status and withdraw', async () => {
    const { id, status } = await operate(
      'submit',
      site.saved('operator.spr', await payroll()),
      '--sender',
      'payroll',
      '--wait',
    );
    expect([status, (await operate('status', id)).history.length]).toEqual(['accepted', 3]);
    for (const filter of [[], ['--sender', 'payroll'], ['--status', 'accepted']]) {
      expect((await operate('status', ...filter)).submissions[0].id).toBe(id);
    }
    expect((await operate('withdraw', id)).status).toBe('withdrawn');
  });

  it('history', async () => {
    const farm = { producer: 'CASEY TESTER', tin: '900000303', farm: '9030', ...NO_BANK, ...ADDRESS };
    const { id } = await site.submit('office/casey.csv', peanuts(farm));
    const [check] = await operate('history', 'sent', '--submission', id);
    const path = join(site.folder, 'substitute.spr');
    const lost = [
      '--reason',
      'lost',
      '--not-cashed',
      '--payee-statement',
      '-o',
      path,
      '--profile',
      join(site.folder, 'profile.json'),
    ];
    const substitute = (await operate('history', 'reissue', check.id, ...lost)).at(-1);
    expect((await site.submit('office/substitute.spr', readFileSync(path))).status).toBe('accepted');
    await operate('history', 'sent', substitute.id);
    await site.submit('office/casey-2.csv', peanuts({ ...farm, acres: '60' }));
    await operate('history', 'refund', substitute.id, '--amount', '10');
    const events = (await operate('history', 'list', '--farm', farm.farm)).map(({ event }) => event);
    expect(events).toEqual(expect.arrayContaining(['issued', 'sent', 'replaced', 'refunded']));

    const unsent = await site.submit('office/blair.csv', peanuts({ ...BLAIR, farm: '9031' }));
    await operate('history', 'cancel', '--submission', unsent.id);
    expect(await site.status(unsent.id)).toMatchObject({ status: 'withdrawn', cancelled: true });
  });

  it('reports', async () => {
    const listing = ['--category', 'Loans', '--code', '4067', '--title', 'Delinquencies'];
    const { id } = await operate('reports', 'publish', 'examples/delinquencies.prt', ...listing);
    await operate('reports', 'release', id);
    expect(JSON.stringify(await operate('reports', 'categories'))).toContain('Loans');
    for (const filter of [[], ['--category', 'Loans'], ['--sender', 'default']]) {
      expect((await operate('reports', 'list', ...filter)).reports[0].id).toBe(id);
    }
    expect(JSON.stringify(await operate('reports', 'versions', id))).toContain('versionId');
    for (const args of [
      ['show', id],
      ['find', id, 'delinq'],
      ['download', id, '--original'],
    ]) {
      expect(await site.run('operator', 'reports', ...args)).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/delinq/i),
      });
    }
  });

  it('are all rehearsed', () => {
    const wasRun = (command) => site.commandsRun.some((line) => line.startsWith(`${command} `));
    // The console has a scene of its own.
    expect(gatewayCommands().filter((command) => !wasRun(command))).toEqual(['console']);
  });
}
