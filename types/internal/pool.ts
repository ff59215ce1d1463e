import type { AreNamed, Name } from './keys.js';
import type { Absent, IsAny } from './operands.js';
import type { Holds, SideOf } from './presence.js';
import type { AcceptedByAll } from './unions.js';

/** One object with every key of an operand's members, and every value they hold under it. */
export type Pooled<Operand> =
  IsAny<Operand> extends true ? Operand : Pool<Exclude<Operand, Absent>>;

type Pool<Members, All = AcceptedByAll<KeyReceiver<Members>>> = {
  [Key in keyof All]: HeldByAny<Members, AreNamed<Key> extends true ? Name<Key> : Key>;
};

type KeyReceiver<Member> = Member extends unknown
  ? (keys: { [Key in keyof Member]-?: 0 }) => void
  : never;

type HeldByAny<Member, Key> = Member extends unknown ? Holds<SideOf<Member>, Key> : never;
