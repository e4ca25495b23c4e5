export { Unreadable } from './content.js';
export { collect, type Source, sourceOfBytes } from './source.js';
