import type { AreNamed, Name } from '../keys/keys.js';
import type { Absent, IsAny, Keyed } from '../keys/operands.js';
import type { Holds, SideOf } from './presence.js';
import type { AcceptedByAll, IsInhabited, IsSingle } from '../compiler/unions.js';

/** One object with every key of an operand's members, and every value they hold under it. */
export type Pooled<Operand> =
  IsAny<Operand> extends true ? Operand : Pool<Exclude<Operand, Absent>>;

type Pool<Members, All = AcceptedByAll<KeyReceiver<Members>>> = {
  [Key in keyof All as IsInhabited<Held<Members, Key>, Key> extends true ? Key : never]: Held<
    Members,
    Key
  >;
};

type Held<Members, Key extends PropertyKey> = HeldByAny<
  Members,
  AreNamed<Key> extends true ? Name<Key> : Key
>;

type KeyReceiver<Member> = Member extends unknown
  ? (keys: { [Key in keyof Member]-?: 0 }) => void
  : never;

type HeldByAny<Member, Key> = Member extends unknown ? Holds<SideOf<Member>, Key> : never;

/**
 * The keys of a union's members, all optional; no keys for a single object.
 * Demanding these of every member stops one from passing as another.
 */
export type Siblings<Operand> =
  IsSingle<Extract<Operand, Keyed>> extends true ? {} : Partial<Pooled<Extract<Operand, Keyed>>>;
