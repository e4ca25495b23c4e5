export { REISSUE_REASONS, STATES } from '../../formats/farm-kit/history/words.js';
