import type { Name, NamedKeys, SignatureKeys } from '../keys/keys.js';
import type { Matched } from '../keys/signatures.js';

/** The keys among `Key` that no member of an operand has. */
export type Misspelt<Type, Key> = Key extends unknown
  ? false extends IsUnknown<Type, Key>
    ? never
    : Key
  : never;

/** For each member of an operand, whether neither a name nor an index signature covers a key. */
export type IsUnknown<Member, Key> = Member extends unknown
  ? Name<Key> extends Name<NamedKeys<Member>>
    ? false
    : [Matched<Key, SignatureKeys<Member>>] extends [never]
      ? IsInferred<Member>
      : false
  : never;

/**
 * False while `Member` still stands for its constraint, as it does for a literal with a method or
 * an untyped parameter, which is inferred last. Only the constraint names this symbol.
 */
export type IsInferred<Member> = typeof Symbol.hasInstance extends NamedKeys<Member> ? false : true;
