/** Stands in for the one use that the core makes of `node:crypto`. The browser's own SHA-256 cannot be had at once. */
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

interface Hash {
  update(text: string): Hash;
  digest(encoding: 'hex'): string;
}

export function createHash(_algorithm: 'sha256'): Hash {
  const state = sha256.create();
  const hash: Hash = {
    update(text) {
      state.update(text);
      return hash;
    },
    digest: () => bytesToHex(state.digest()),
  };
  return hash;
}
