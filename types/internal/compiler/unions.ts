/**
 * Whether a type has a member. `[Type] extends [never]` would wait for a user's
 * type parameter and stall the whole result. This counts one as inhabited: two
 * tags that disagree reduce an intersection to `never`, whose keys are all keys.
 * The test waits for `When` alone, so pass a parameter that users make concrete.
 */
export type IsInhabited<Type, When> = string extends keyof (When | 0 extends unknown
  ? { tag: (Type extends unknown ? 1 : never) | 0 } & { tag: 1 }
  : never)
  ? false
  : true;

/**
 * Whether a type has exactly one member. A union keeps a test from
 * distributing, for less than a tuple.
 */
export type IsSingle<Type> = true | IsOneMember<Type, Type> extends true & IsOneMember<Type, Type>
  ? true
  : false;

/** `IsSingle` at less cost: pass the type twice. It gives `never` for `never`. */
export type IsOneMember<Member, Undistributed> = Member extends unknown
  ? Undistributed | Member extends Member
    ? true
    : false
  : never;

/** The type that every one of these functions accepts. */
export type AcceptedByAll<Receivers> = [Receivers] extends [(value: infer Value) => void]
  ? Value
  : never;

/** Unlike assignability, this tells `readonly` and optional keys apart. */
export type IsIdentical<One, Other> =
  (<Probe>() => Probe extends One ? 1 : 0) extends <Probe>() => Probe extends Other ? 1 : 0
    ? true
    : false;
