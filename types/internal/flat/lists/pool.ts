import type { Absent, IsAny, Keyed } from '../../keys/operands.js';
import type { PropertyOf } from '../rule/properties.js';
import type { AcceptedByAll, IsInhabited, IsSingle } from '../../compiler/unions.js';

/** One object with every key of an operand's members, and every value they hold under it. */
export type Pooled<Operand> =
  IsAny<Operand> extends true ? Operand : Pool<Exclude<Operand, Absent>>;

type Pool<Members, All = AcceptedByAll<KeyReceiver<Members>>> = {
  [
    Key in keyof All as IsInhabited<PropertyOf<Members, Key>, Key> extends true ? Key : never
  ]: PropertyOf<Members, Key>;
};

type KeyReceiver<Member> = Member extends unknown
  ? (keys: { [Key in keyof Member]-?: 0 }) => void
  : never;

/**
 * The keys of a union's members, all optional; no keys for a single object.
 * Demanding these of every member stops one from passing as another.
 */
export type Siblings<Operand> =
  IsSingle<Extract<Operand, Keyed>> extends true ? {} : Partial<Pooled<Extract<Operand, Keyed>>>;
