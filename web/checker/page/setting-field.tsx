import type { JSX } from 'preact';
import { type ConvertSettings, flagOf, SETTING_NAMES, SETTINGS, settingName } from '../../../core/format/index.js';
import { capitalized } from '../../../core/values/index.js';

export type Setting = keyof ConvertSettings;

const LABELS: Readonly<Partial<Record<Setting, string>>> = {
  alc: 'ALC',
  paymentType: 'Type of payment',
  companyId: 'Company ID',
  fileIdModifier: 'File ID modifier',
  skipInvalid: 'Leave out the invalid payments',
  skipUnsupported: 'Leave out what this kind of file cannot hold',
  recount: 'Correct the count of rows',
};

const labelOf = (name: Setting): string => LABELS[name] ?? capitalized(flagOf(name).slice(2).replaceAll('-', ' '));

/** The core names a setting by its flag; here it is a field of the form. */
export function withFieldNames(message: string): string {
  return SETTING_NAMES.reduce((text, name) => {
    const label = `"${labelOf(name)}"`;
    const named = text.replaceAll(`give ${settingName(name)}`, `${SETTINGS[name].value ? 'fill in' : 'tick'} ${label}`);
    return named.replaceAll(settingName(name), label).replace(new RegExp(`${flagOf(name)}(?![\\w-])`, 'g'), label);
  }, message);
}

/** A setting's help starts with the targets that it is for. */
export function settingsFor(target: string): Setting[] {
  return SETTING_NAMES.filter((name) => SETTINGS[name].help.split(':')[0]?.split(', ').includes(target));
}

interface FieldProps {
  name: Setting;
  value: string | boolean | undefined;
  onChange(value: string | boolean): void;
}

export function SettingField({ name, value, onChange }: FieldProps): JSX.Element {
  const { value: kind, help } = SETTINGS[name];
  if (!kind) {
    return (
      <label class="tick">
        <input
          type="checkbox"
          name={name}
          checked={value === true}
          onChange={({ currentTarget }) => onChange(currentTarget.checked)}
        />
        {labelOf(name)}
      </label>
    );
  }
  return (
    <div class="field">
      <label>
        {labelOf(name)}
        <input
          name={name}
          type={kind === 'date' ? 'date' : 'text'}
          value={String(value ?? '')}
          aria-describedby={`${name}-help`}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
      </label>
      <span id={`${name}-help`} class="quiet">
        {capitalized(help.replace(/^[^:]*: |, as YYYY-MM-DD/g, ''))}
      </span>
    </div>
  );
}
