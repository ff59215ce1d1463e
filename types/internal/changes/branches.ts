/* Which members of a key's type a change can go into. */
import type { Callable, KindOf } from '../keys/kinds.js';
import type { RequiredKeys } from '../keys/keys.js';

/** Whether a change surely finds a branch or an instance, and may find an instance. */
export type MayBeInstance<Old> =
  'leaf' extends KindOf<Old> ? false : 'methods' extends KindOf<Old> ? true : false;

/** The members that `ifPresent` enters. */
export type Enterable<Member> = Member extends unknown
  ? KindOf<Member> extends 'leaf'
    ? never
    : Member
  : never;

/**
 * The part of a member that a partial change may name. An instance with methods is replaced by a
 * change that names a method or a field that is not set, so only its required data is safe.
 */
export type DataOf<Member> = Member extends unknown
  ? KindOf<Member> extends 'methods'
    ? Pick<Member, DataKeys<Member, RequiredKeys<Member>>>
    : Member
  : never;

type DataKeys<Member, Key> = Key extends keyof Member
  ? 0 extends 1 & Member[Key]
    ? Key
    : Member[Key] extends Callable
      ? never
      : Key
  : never;
