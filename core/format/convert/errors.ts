import type { Report } from '../../findings/report.js';
import { listed } from '../../values/words.js';
import { type ConvertSettings, settingName } from './settings.js';

/** The file cannot be converted as asked. The message says why, naming any setting that is missing. */
export class ConversionError extends Error {
  override name = 'ConversionError';
}

/** The fault is in the request, not in the file: there is no such conversion, or a setting is missing or wrong. */
export class RequestError extends ConversionError {}

/** The conversion is refused for findings, which the user should be shown. */
export class FindingsError extends ConversionError {
  constructor(
    message: string,
    readonly report: Report,
  ) {
    super(message);
  }
}

/** Asks for all that a target lacks at once, by flag and by profile key. */
export function missingSettings(target: string, names: readonly (keyof ConvertSettings)[]): RequestError {
  return new RequestError(`Converting this file to ${target} needs ${listed(names.map(settingName), 'and')}.`);
}

/** `demand` completes "It must be …". */
export function wrongSetting(name: keyof ConvertSettings, demand: string): RequestError {
  return new RequestError(`${settingName(name)} must be ${demand}.`);
}
