export { collect, type Source, sourceOfBytes, toldApart } from './source.js';
