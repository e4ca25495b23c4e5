export { Unreadable } from './content.js';
export { collect, type Source, sourceOfBytes, toldApart } from './source.js';
