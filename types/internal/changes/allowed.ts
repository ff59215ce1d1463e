/*
 * The changes that a base allows: those that leave a value of its type.
 *
 * 1. A leaf is replaced, so its change is a whole value.
 * 2. A branch that is surely there takes any of its keys, and an instance its required data.
 * 3. A branch that may be missing needs all its required keys.
 * 4. A union takes what each member takes, or what turns every member into one of them: `turning.ts`.
 *
 * `{ fan: { speed: 1 | 2 }; timer?: { ms: number } }` takes `{ fan?: { speed?: 1 | 2 }; timer?: { ms: number } }`.
 */
import type { CaseKey } from '../compiler/deferral.js';
import type { Anything } from '../compiler/anything.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { IsInhabited, IsOneMember } from '../compiler/unions.js';
import type { Present } from '../flat/rule/presence.js';
import type { AreNamed, KeyFlags, NamedKeys, OptionalKeys } from '../keys/keys.js';
import type { Callable, MayLackBranch, Primitive, RightMembers } from '../keys/kinds.js';
import type { IsAny, PrimitiveKey } from '../keys/operands.js';
import type { DataOf, Enterable, MayBeInstance } from './branches.js';
import type { IfPresent, NoMarker, RejectingMarkers, Remove, Replace } from './markers.js';
import type { Declared, EnteringInstances, Nested, TakingMarkers } from './modes.js';
import type { ForEveryMember, UnionChange } from './turning.js';

/** The two public types. */
export interface DeclaredCases<in out Base, in out Mode> {
  generic: Partial<Base>;
  [concrete: number]: IsAny<Base> extends true ? Base : DeferredChange<Base, never, Mode, 'base'>;
}

/** The changes to a whole base, which is merged into whatever its kind. */
export type BaseChanges<Base, Mode> =
  IsOneMember<Base, Base> extends true
    ? ChangeOfPresent<Base, Mode>
    : UnionChange<Base, Base, false, Mode>;

/**
 * A part of `DeepChanges` (the `Mode` `'plain'`) or `DeepChangesWithMarkers` (`'marked'`), while it
 * depends on a type parameter. The compiler writes it into declarations. `Part` is `'value'` for
 * what gives a `Value` when it is merged over an `Old`, `'base'` for the changes to a `Value` that
 * is there, or `'ifPresent'` for the marker that holds those.
 *
 * @see {@link DeepChanges} for the type to write yourself.
 * @example
 * type Timer = DeferredChange<{ ms: number }, undefined, 'plain', 'value'>;
 * const timer: Timer = { ms: 900 };
 * //=> { ms: 900 }
 */
export type DeferredChange<Value, Old, Mode, Part = 'value'> = Itself<
  ChangePart<Value, Old, Mode, Part>
>[CaseKey<ChangePart<Value, Old, Mode, Part>>];

/** A lookup, unlike a conditional type, can be written to and has no variance to compare by. */
interface Itself<in out Type> {
  generic: Type;
  [concrete: number]: Type;
}

/** Inference measures a variance all the same. That is done with a generic `Part`, and ends here. */
type ChangePart<Value, Old, Mode, Part> = PartCases<Value, Old, Mode, Part>[CaseKey<Part>];

interface PartCases<in out Value, in out Old, in out Mode, in out Part> {
  generic: unknown;
  [concrete: number]: Part extends 'value'
    ? ChangeCases<Value, Old, Mode>[CaseKey<Value>]
    : Part extends 'base'
      ? BaseChanges<Value, Mode>
      : IfPresentFor<Value, Mode>;
}

interface ChangeCases<in out Value, in out Old, in out Mode> {
  generic:
    Value | (Mode extends Exclude<EnteringInstances, Declared> ? PartOfGeneric<Value, Old> : never);
  [concrete: number]: ConcreteChange<Value, Old, Mode>;
}

/** `Partial<T>` for a type parameter `T` that is surely an object, and surely there. */
type PartOfGeneric<Value, Old> = { object: Partial<Value>; other: never }[Old extends object
  ? 'object'
  : 'other'];

type ConcreteChange<Value, Old, Mode> = [Value] extends [Primitive | Callable]
  ? Value
  : Anything extends Value
    ? Value
    : Mode extends Nested
      ? | RejectingMarkers<RightMembers<Value, false>>
        | BranchChange<RightMembers<Value, true>, RightMembers<Old, true>, MayLackBranch<Old>, Mode>
        | ([Mode, MayBeInstance<Old>, Old] extends [EnteringInstances, true, Value]
            ? object & NoMarker & ForEveryMember<DataOf<Old>, Mode>
            : never)
      : RejectingMarkers<Value>;

type BranchChange<Branch, Old, MayBeMissing, Mode> = [Branch] extends [never]
  ? never
  : [IsOneMember<Branch | Old, Branch | Old>] extends [true]
    ? UnlessMarker<
        Branch,
        MayBeMissing extends true ? WholeBranch<Branch> : ChangeOfPresent<Branch, Mode>
      >
    : NoMarker & UnionChange<Branch, Old, MayBeMissing, MayBeMissing extends true ? 'plain' : Mode>;

/**
 * The compiler refuses a marker for an all-optional type with which it shares no key. That check is
 * off for `{}`, for `… & object` and for a dictionary of `any`, so those need `NoMarker`.
 */
type UnlessMarker<Branch, Changes> =
  AreNamed<keyof Branch> extends true
    ? [keyof Branch] extends [never]
      ? RejectingMarkers<Changes>
      : FitsPrimitive<Branch> extends true
        ? Changes & NoMarker
        : Changes
    : IsInhabited<Extract<IsAny<Branch[keyof Branch]>, true>, keyof Branch> extends true
      ? Changes & NoMarker
      : Changes;

/**
 * The compiler holds a named key against the index signature beside it too, so there the signature
 * also takes what the names take. The mirror keeps the other keys to their own type.
 */
type ChangeOfPresent<Branch, Mode> =
  AreNamed<keyof Branch> extends true
    ? InPlace<Branch, Mode, true>
    : [NamedKeys<Branch>] extends [never]
      ? InPlace<Branch, Mode>
      : Mode extends Declared
        ? InPlace<Branch, Mode>
        : WithNamesInSignatures<InPlace<Branch, Mode>, NamedKeys<Branch>> & object;

type WithNamesInSignatures<Changes, Named> = {
  [Key in keyof Changes]:
    Changes[Key] | (AreNamed<Key> extends true ? never : Changes[Extract<Named, keyof Changes>]);
};

export type InPlace<Branch, Mode, AllNamed = AreNamed<keyof Branch>> = NoPrimitive<
  Branch,
  {
    [Key in keyof Branch]?:
      | DeferredChange<Branch[Key], Branch[Key] | MaybeMissing<Key, AllNamed>, Mode>
      | (Mode extends TakingMarkers
          ? MarkersFor<
              Lookup<[Present<Branch> & {}, Key]>,
              OptionalKeys<KeyFlags<Branch>, Key> | MaybeMissing<Key, AllNamed>,
              Mode
            >
          : never)
      | Skipped<Key, Mode>;
  }
>;

/** A dictionary's entry may be missing. */
type MaybeMissing<Key extends PropertyKey, AllNamed> = AllNamed extends true
  ? never
  : AreNamed<Key> extends true
    ? never
    : undefined;

/** `Missing` is `never` if the key is sure. The tuple hides this name; see `NoPrimitive`. */
type MarkersFor<Value, Missing, Mode> = [
  | Replace<Value>
  | ([Missing] extends [never] ? never : Remove)
  | DeferredChange<Value, never, Mode, 'ifPresent'>,
][0];

/** On a key that holds no object `ifPresent` does nothing, which one member of a union may need. */
type IfPresentFor<Value, Mode> = {
  generic: IfPresent<
    Partial<Value> | (Value extends unknown ? OfConstraint<Value, Mode> : never)['changes']
  >;
  [concrete: number]: [Enterable<Value>] extends [never]
    ? Mode extends Declared
      ? never
      : IfPresent<unknown>
    : IfPresent<DeferredChange<Enterable<Value>, never, Mode, 'base'>>;
}[CaseKey<Value>];

/** A type parameter takes the changes of its constraint, as an assignment does. */
interface OfConstraint<in out Member, in out Mode> {
  changes: [keyof Member] extends [never] ? never : BaseChanges<Enterable<Member>, Mode>;
}

/**
 * `undefined`, which is skipped. For a key such as `valueOf` also `Object`'s own, which every
 * literal inherits.
 */
export type Skipped<Key, Mode> =
  // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- its members are the point
  undefined | (Mode extends Declared ? never : Object[Key & keyof Object]);

/**
 * A string would fit `{ length?: number }`. The test also keeps every name off the result: to compare
 * two types that bear one, the compiler would explore all the types here.
 */
type NoPrimitive<Branch, Changes> = FitsPrimitive<Branch> extends true ? Changes & object : Changes;

/**
 * Few dictionaries do. In an intersection, an entry whose keys are all optional would take any
 * value, and so a marker.
 */
type FitsPrimitive<Branch> =
  AreNamed<keyof Branch> extends true
    ? [keyof Branch & PrimitiveKey] extends [never]
      ? false
      : true
    : IsInhabited<string extends Partial<Branch> ? 1 : never, keyof Branch>;

type WholeBranch<Branch> = NoPrimitive<
  Branch,
  {
    [Key in keyof Branch]: DeferredChange<Branch[Key], Branch[Key] | undefined, 'plain'>;
  }
>;
