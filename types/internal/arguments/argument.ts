import type { Absent, Keyed, NoBuiltIn, UpdateTarget } from '../keys/operands.js';

/** The constraint of a function's operands. It takes the same values as `Operand`. */
export type Argument = ObjectArgument | Absent;

export type ObjectArgument = Keyed | OpenObject;
export type TargetArgument = UpdateTarget | OpenObject;

/**
 * `Keyed` has only optional keys. So while an argument is not inferred, the compiler calls every key
 * of a literal excess; and it refuses `{ a: 1 } & Conditional<T>` for sharing none. An index
 * signature turns both checks off, and an interface fits one only if it holds `any`. That keeps nested
 * keys from completing, so `patch` and the masks, which have signatures of their own, do without it.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a constraint
type OpenObject = OneObject<NoBuiltIn & { [key: string]: any }>;

type OneObject<Parts> = { [Key in keyof Parts]: Parts[Key] };

/** A list of operands. The second member makes a literal a tuple. */
export type ArgumentList = Iterable<Argument> | readonly [Argument?, ...Argument[]];
