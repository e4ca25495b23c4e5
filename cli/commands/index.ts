import type { Command } from 'commander';
import { programOf } from '../program.js';
import { addChecker } from './checker.js';
import { addConsole } from './console.js';
import { addConvert } from './convert.js';
import { addExplain } from './explain.js';
import { addFormats } from './formats.js';
import { addHistory } from './history.js';
import { addLocal } from './local.js';
import { addReports } from './reports.js';
import { addRetry } from './retry.js';
import { addSample } from './sample.js';
import { addStatus } from './status.js';
import { addSubmit } from './submit.js';
import { addValidate } from './validate.js';
import { addWithdraw } from './withdraw.js';

/** Each command loads what it needs only when it runs, so that the others never wait for the AWS SDK. */
export function createProgram(): Command {
  const local = [addValidate, addConvert, addFormats, addExplain, addSample, addChecker];
  const gateway = [addLocal, addSubmit, addStatus, addWithdraw, addRetry, addHistory, addReports, addConsole];
  return programOf([...local, ...gateway]);
}
