export { collect, type Source, sourceOfBytes } from './source.js';
