import type { TermLike } from '@rdfx/iri';
import type { ObjectTerm } from '@rdfx/term';
import type { Field, Kind, Lazy, Shape } from './model.js';

/** The values of a shape or a kind: `Infer<typeof Person>`. */
export type Infer<Of> =
  Of extends Lazy<() => infer Found>
    ? Infer<Found>
    : Of extends Shape<infer Value>
      ? Value
      : Of extends Kind<infer Value>
        ? Value
        : never;

/** What one field holds. */
export type FieldValue<Of extends Field> = {
  one: Infer<Of['target']>;
  optional: Infer<Of['target']>;
  many: Infer<Of['target']>[];
  ordered: Infer<Of['target']>[];
  localized: Record<string, string>;
}[Of['cardinality']];

/** An intersection as one object type, which is how an editor then shows it. */
export type Merged<Parts> = { [Name in keyof Parts]: Parts[Name] } & {};

/** The object that has these fields, and an `id`. */
export type ShapeValue<Fields extends Record<string, Field>> = Merged<
  { id: string } & {
    -readonly [Name in keyof Fields as Fields[Name]['cardinality'] extends 'optional' ? never : Name]: FieldValue<
      Fields[Name]
    >;
  } & {
    -readonly [Name in keyof Fields as Fields[Name]['cardinality'] extends 'optional' ? Name : never]?: FieldValue<
      Fields[Name]
    >;
  }
>;

/** What {@link encode} takes for a value: any `id` may be missing, arrays may be read-only, and terms of any library. */
export type Draft<Value> = Value extends readonly (infer Member)[]
  ? Member[] extends Value
    ? readonly Draft<Member>[]
    : Value
  : Value extends ObjectTerm
    ? TermLike
    : Value extends { id: string }
      ? { readonly id?: string | undefined } & {
          readonly [Name in keyof Value as Exclude<Name, 'id'>]:
            Draft<Value[Name]> | (undefined extends Value[Name] ? undefined : never);
        }
      : Value;
