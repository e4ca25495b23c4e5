export { amend, type Checked, type CheckOptions, check, settingsOf } from './check.js';
export { crossCheck } from './cross-check.js';
export { describeFormats, type FormatInfo, formatById, registry, versionFor } from './known-formats.js';
export { parseProfile } from './profile/parse.js';
export { type Profile, senderProfile } from './profile/profile.js';
export { alreadySentIn, asEarlier, paymentIndexOf } from './repeats.js';
export { allRules } from './rules.js';
