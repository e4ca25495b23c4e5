export { amend, type Checked, type CheckOptions, check } from './check.js';
export { crossCheck } from './cross-check.js';
export { describeFormats, type FormatInfo, formatById, registry, versionFor } from './known-formats.js';
export { parseProfile } from './profile/parse.js';
export { type Profile, senderProfile } from './profile/profile.js';
export { paymentIndexOf, repeatedRecords } from './repeats.js';
export { allRules } from './rules.js';
