export { ConversionError, FindingsError, RequestError } from './convert/errors.js';
export { convertRules } from './convert/rules.js';
export type { ScratchFile } from './convert/scratch.js';
export {
  type ConvertSettings,
  flagOf,
  SETTING_NAMES,
  SETTINGS,
  settingName,
  settingsNamedIn,
} from './convert/settings.js';
export type { Format } from './format.js';
export { type ResultFile, textFile } from './result-file.js';
