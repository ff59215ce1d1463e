/**
 * @file Questions about the members of a union: whether it has none or one, and what they share.
 */

/**
 * Whether a type is not `never`, where a type parameter counts as not `never`. `[Type] extends [never]`
 * would be deferred for one. Here, `never` makes the two `tag`s disagree, which reduces the
 * intersection to `never`, whose `keyof` is every key.
 *
 * The answer is deferred only while `When` is generic. Pass a parameter that is concrete in users'
 * code, or the compiler would answer once, where the calling type is declared.
 *
 * @example IsInhabited<T, 0> //:: true
 */
export type IsInhabited<Type, When> = string extends keyof (When | 0 extends unknown
  ? { tag: (Type extends unknown ? 1 : never) | 0 } & { tag: 1 }
  : never)
  ? false
  : true;

/**
 * Whether a type has exactly one member: it is no union, and not `never`.
 *
 * @example IsSingle<1 | 2> //:: false
 */
export type IsSingle<Type> = true | IsOneMember<Type, Type> extends true & IsOneMember<Type, Type>
  ? true
  : false;

/**
 * A cheaper `IsSingle`, which takes the type twice and gives `never` for `never`.
 *
 * @example IsOneMember<1 | 2, 1 | 2> //:: false
 */
export type IsOneMember<Member, Undistributed> = Member extends unknown
  ? Undistributed | Member extends Member
    ? true
    : false
  : never;

/**
 * The intersection of the parameter types of a union of functions.
 *
 * @example AcceptedByAll<((value: 1 | 2) => void) | ((value: 2 | 3) => void)> //:: 2
 */
export type AcceptedByAll<Receivers> = [Receivers] extends [(value: infer Value) => void]
  ? Value
  : never;

/**
 * Whether two types are the same. Unlike assignability, this sees `readonly` and `any`.
 *
 * @example IsIdentical<{ readonly a: 1 }, { a: 1 }> //:: false
 */
export type IsIdentical<One, Other> =
  (<Probe>() => Probe extends One ? 1 : 0) extends <Probe>() => Probe extends Other ? 1 : 0
    ? true
    : false;
