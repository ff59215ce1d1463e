import type { Absent, Keyed, NoBuiltIn, UpdateTarget } from '../keys/operands.js';
import type { Message } from './refusals.js';

/** @file The constraints of the functions' operands: objects or falsy values, but no built-ins. */

/**
 * The constraint of a function's operand: a non-built-in object, or a falsy value. It accepts the
 * same values as the public `Operand`, and adds `OpenObject` to avoid false errors.
 *
 * @example ({ a: 1 } | null extends Argument ? true : false) //:: true
 */
export type Argument = ObjectArgument | Absent;

/** `Argument` without the falsy values: the constraint of the base of `patch` and `deepPatch`. */
export type ObjectArgument = Keyed | OpenObject;
/** The constraint of the object that `update` and `deepUpdate` write into. */
export type TargetArgument = UpdateTarget | OpenObject;

/**
 * The constraint of the first argument of `patch`, `update` and their deep forms: `Accepted`, or an
 * error sentence if `Base` may be `null` or `undefined`. This is `Checked`, inlined because every
 * call pays for it.
 *
 * @example BaseArgument<{ a: 1 } | null, object> //:: Message<'nullBase'>
 */
export type BaseArgument<Base, Accepted> = {
  accepted: Accepted;
  [fault: number]: Message<'nullBase'>;
}[Extract<Base, null | undefined> extends never ? 'accepted' : never];

/**
 * `NoBuiltIn` with a string index signature, which turns off two checks that give false errors for
 * the all-optional `Keyed`: the excess property check on a literal that is not inferred yet, and
 * the weak type check on `{ a: 1 } & Conditional<T>`. The signature also stops the editor from
 * completing nested keys, so the changes of `patch` and the masks do not use it.
 */
type OpenObject = { [Key in keyof (NoBuiltIn & Indexed)]: (NoBuiltIn & Indexed)[Key] };

/**
 * An index signature that every object satisfies. Only with `any` are interfaces assignable to one.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a constraint
type Indexed = { [key: string]: any };

/**
 * Accepts any operand, as `Argument` does, but leaves the keys `Key` out of its `any` index
 * signature. The call's expected type gives those properties a contextual type, and in a union with
 * `any` that would be lost.
 *
 * @example ({ a: 1 } extends ArgumentWithout<'a'> ? true : false) //:: true
 */
export type ArgumentWithout<Key extends PropertyKey> =
  | Keyed
  | Absent
  | OneObject<
      NoBuiltIn & { [_ in Key]?: {} | null | void } & (string extends Key ? unknown : Indexed)
    >;

/** Flattens an intersection into one object type. */
type OneObject<Parts> = { [Key in keyof Parts]: Parts[Key] };

/**
 * The constraint of an iterable of operands, as `unionAll` takes. The tuple member makes the
 * compiler infer an array literal as a tuple. The outer `[…][0]` keeps this alias's name out of
 * messages.
 *
 * @example (Set<{ a: 1 }> extends ArgumentList ? true : false) //:: true
 */
export type ArgumentList<Item = Argument> = [Iterable<Item> | readonly [Item?, ...Item[]]][0];
