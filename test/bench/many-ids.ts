// Streams one schedule of more payments than a Set can hold through the validator, with no file on disk.
// The last payment repeats the id of the one before it, so both lie past the limit.
import { formatById } from '../../core/engine/known-formats.js';
import { validate } from '../../index.js';

const items = Number(process.argv[2]);
const RECORD = 851;
const [ID_FROM, ID_TO] = [258, 278];

async function* withLastIdRepeated() {
  let record = 0;
  let previousId = Buffer.alloc(0);
  for (const bytes of formatById('pam-spr').sample({
    items,
    seed: 1,
    kind: 'ach',
    version: '5.0.2',
    today: '2026-01-01',
  })) {
    const chunk = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < chunk.length; at += RECORD) {
      record++;
      if (record === items + 1) previousId = Buffer.from(chunk.subarray(at + ID_FROM, at + ID_TO));
      if (record === items + 2) previousId.copy(chunk, at + ID_FROM);
    }
    yield chunk;
  }
}

console.log(JSON.stringify(await validate(withLastIdRepeated())));
