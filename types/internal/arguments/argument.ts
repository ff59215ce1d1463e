import type { Absent, Keyed, NoBuiltIn, UpdateTarget } from '../keys/operands.js';
import type { Message } from './refusals.js';

/** The constraint of a function's operands. It takes the same values as `Operand`. */
export type Argument = ObjectArgument | Absent;

export type ObjectArgument = Keyed | OpenObject;
export type TargetArgument = UpdateTarget | OpenObject;

/**
 * The constraint of a first argument, which must be there: `Accepted`, or a sentence. This is
 * `Checked`, written out because every call pays for it.
 */
export type BaseArgument<Base, Accepted> = {
  accepted: Accepted;
  [fault: number]: Message<'nullBase'>;
}[Extract<Base, null | undefined> extends never ? 'accepted' : never];

/**
 * `Keyed` has only optional keys, which causes two false errors: excess keys in a literal that is
 * not inferred yet, and "no properties in common" for `{ a: 1 } & Conditional<T>`. An index
 * signature turns both off; it holds `any` so that interfaces fit. It also stops nested keys from
 * completing, so `patch` and the masks do not use it.
 */
type OpenObject = { [Key in keyof (NoBuiltIn & Indexed)]: (NoBuiltIn & Indexed)[Key] };

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a constraint
type Indexed = { [key: string]: any };

/**
 * `Argument` without the `any` under `Key`, where it would swallow the type that is expected of a
 * call in that property.
 */
export type ArgumentWithout<Key extends PropertyKey> =
  | Keyed
  | Absent
  | OneObject<
      NoBuiltIn & { [_ in Key]?: {} | null | void } & (string extends Key ? unknown : Indexed)
    >;

type OneObject<Parts> = { [Key in keyof Parts]: Parts[Key] };

/** A list of operands. The second member makes a literal a tuple; the outer one hides this name. */
export type ArgumentList<Item = Argument> = [Iterable<Item> | readonly [Item?, ...Item[]]][0];
