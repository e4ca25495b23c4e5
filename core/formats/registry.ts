import { fmsAchTape } from './fms-ach-tape/index.js';
import { fmsCheckTape } from './fms-check-tape/index.js';
import { fsaMilc } from './fsa-milc/index.js';
import { fsaPeanutDcp } from './fsa-peanut-dcp/index.js';
import { fsaPeanutDma } from './fsa-peanut-dma/index.js';
import { hmda2000 } from './hmda-2000/index.js';
import { hmda2018 } from './hmda-2018/index.js';
import { nacha } from './nacha/index.js';
import { pamSpr } from './pam-spr/index.js';
import { paymentSheet } from './payment-sheet/index.js';
import { sps440 } from './sps-440/index.js';

/** Every format, in the order that they are listed. Of two that recognise a file equally well, the first has it. */
// biome-ignore format: one format to a line
export const REGISTERED = [
  pamSpr,
  sps440,
  fmsAchTape,
  fmsCheckTape,
  fsaPeanutDma,
  hmda2000,
  fsaMilc,
  fsaPeanutDcp,
  paymentSheet,
  nacha,
  hmda2018,
] as const;
