import type { Rule } from '../findings/rule.js';

/** The kind says how a value is decoded and padded. It makes no edit: only checks do. */
export type FieldKind = 'text' | 'digits' | 'cents' | 'filler';

/** Looks at the bytes from `from` up to, not including, `to`. It must allocate nothing. */
export type ByteTest = (bytes: Uint8Array, from: number, to: number) => boolean;

/** What a condition may ask of the record at hand. */
export interface FieldValues {
  readonly bytes: Buffer;
  readonly offset: number;
  readonly layout: { readonly fields: Readonly<Record<string, Field>> };
  /** Every byte as one character. */
  raw(field: Field): string;
  /** Without its trailing blanks. */
  text(field: Field): string;
  isBlank(field: Field): boolean;
  is(field: Field, value: string): boolean;
  failed(field: Field): boolean;
}

/** When a check applies. `State` is what the format knows of the file so far. */
export interface Condition<State> {
  /** For the reference pages, such as `IAT`. */
  readonly label: string;
  readonly holds: (state: State, row: FieldValues) => boolean;
}

/** An edit of one field by itself. */
export interface Check<State = unknown> {
  readonly rule: Rule;
  readonly passes: ByteTest;
  /** For the reference pages, such as `not blank`. */
  readonly demand: string;
  /** Completes "Routing number 021000022 …". It gets the raw value, which it must not quote. */
  readonly problem: (value: string) => string;
  readonly condition?: Condition<State>;
}

/** Marks a TIN or an account number. */
export const sensitive = { sensitive: true } as const;

/** The field's name in messages, where the one made from its key would not do. */
export function called(label: string): { readonly label: string } {
  return { label };
}

export type Trait<State> = Check<State> | typeof sensitive | { readonly label: string };

/** One line of a field table. Positions count from 1 and include the end, as the specifications do. */
export interface FieldSpec<State = unknown> {
  readonly kind: FieldKind;
  readonly start: number;
  readonly end: number;
  /** They run in order and stop at the first that fails, so the gravest comes first. */
  readonly checks: readonly Check<State>[];
  readonly sensitive: boolean;
  readonly label?: string;
}

/** A field in its record. */
export interface Field extends FieldSpec<never> {
  readonly name: string;
  readonly label: string;
  /** Its place in the record's table, from 1. */
  readonly number: number;
  /** Byte offsets in the record: from 0, and not including `to`. */
  readonly from: number;
  readonly to: number;
}

type FieldMaker = <State = unknown>(start: number, end: number, ...traits: Trait<State>[]) => FieldSpec<State>;

function maker(kind: FieldKind): FieldMaker {
  return (start, end, ...traits) => ({
    kind,
    start,
    end,
    checks: traits.filter((trait) => 'passes' in trait),
    sensitive: traits.some((trait) => 'sensitive' in trait),
    label: traits.find((trait) => 'label' in trait)?.label,
  });
}

/** Left-justified and blank-filled. */
export const text: FieldMaker = maker('text');
/** Right-justified and zero-filled; decoded as text, so that leading zeros stay. */
export const digits: FieldMaker = maker('digits');
/** Digits with two implied decimals. */
export const cents: FieldMaker = maker('cents');
/** Unused. Its characters are not looked at unless it has a check, but conversions keep them. */
export const filler: FieldMaker = maker('filler');

const ACRONYMS = /\b(aba|ach|alc|betc|dnp|ein|id|idv|irs|rfc|rtn|ssa|tas|tin|top|usps|va|zip)\b/g;

/** `payeeTin` becomes `Payee TIN`. */
function labelOf(name: string): string {
  const words = name
    .replace(/[A-Z]|\d+/g, (part) => ` ${part.toLowerCase()}`)
    .replace(ACRONYMS, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function placeField(name: string, spec: FieldSpec<never>, number: number): Field {
  const { kind, start, end, checks } = spec;
  const label = spec.label ?? labelOf(name);
  return { name, label, number, kind, start, end, from: start - 1, to: end, checks, sensitive: spec.sensitive };
}
