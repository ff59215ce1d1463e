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

/**
 * @file The changes that a base allows, computed from its type alone: those that leave a value of
 * that type. A branch is a plain object, which is merged, and a leaf is any other value.
 *
 * 1. A leaf is replaced, so its change is a complete value.
 * 2. A branch that is always there takes any of its keys, and an instance its required data.
 * 3. A branch that may be missing needs all its required keys.
 * 4. A union takes what each member takes, or what turns every member into one: see `UnionChange`.
 *
 * `{ fan: { speed: 1 | 2 }; timer?: { ms: number } }` takes `{ fan?: { speed?: 1 | 2 }; timer?: {
 * ms: number } }`.
 */

/**
 * The body of `DeepChanges` (the `Mode` `'plain'`) and `DeepChangesWithMarkers` (`'marked'`): the
 * allowed changes of a concrete `Base`, and `Partial<Base>` for a generic one.
 *
 * @example DeclaredCases<{ a: 1 }, 'plain'>[number] //:: { a?: 1 }
 */
export interface DeclaredCases<in out Base, in out Mode> {
  generic: Partial<Base>;
  [concrete: number]: IsAny<Base> extends true ? Base : DeferredChange<Base, never, Mode, 'base'>;
}

/**
 * All the changes that leave a `Base` when they are merged into one, where it is the first argument
 * of a call. Unlike a nested value, that is never replaced, even if it is a class instance.
 *
 * @example BaseChanges<{ a: 1; b?: { c: 2 } }, 'plain'> //:: { a?: 1; b?: { c: 2 } }
 */
export type BaseChanges<Base, Mode> =
  IsOneMember<Base, Base> extends true
    ? ChangeOfPresent<Base, Mode>
    : UnionChange<Base, Base, false, Mode>;

/**
 * A part of `DeepChanges` (the `Mode` `'plain'`) or `DeepChangesWithMarkers` (`'marked'`). The
 * compiler writes it into declarations where that part depends on a type parameter. By `Part`, it
 * is:
 *
 * - `'value'`: the changes that give a `Value` when they are merged over an `Old`.
 * - `'base'`: the changes to a `Value` that is always there.
 * - `'ifPresent'`: the `ifPresent` marker that contains those.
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

/**
 * Gives `Type` back when it is indexed by a `CaseKey`, an index that is deferred while `Type` is
 * generic. A conditional type would defer too, but no value could then be assigned to it, and the
 * compiler would compare two of them by their type arguments rather than by what they stand for.
 */
interface Itself<in out Type> {
  generic: Type;
  [concrete: number]: Type;
}

/**
 * By `Part`, the changes that give a `Value` over an `Old` (`'value'`), those to a `Value` that is
 * always there (`'base'`), or an `ifPresent` of those (`'ifPresent'`). For a generic `Part` it is
 * `unknown`. The compiler passes one when it measures variance, and so skips the costly recursion.
 */
type ChangePart<Value, Old, Mode, Part> = PartCases<Value, Old, Mode, Part>[CaseKey<Part>];

interface PartCases<in out Value, in out Old, in out Mode, in out Part> {
  generic: unknown;
  [concrete: number]: Part extends 'value'
    ? ChangeCases<Value, Old, Mode>[CaseKey<Value>]
    : Part extends 'base'
      ? BaseChanges<Value, Mode>
      : IfPresentFor<Value, Mode>;
}

/**
 * The changes that give a `Value` when merged over an `Old`. If `Value` is generic, that is a
 * complete `Value`, or in a call of a deep function also a `Partial` if `Old` is always an object.
 */
interface ChangeCases<in out Value, in out Old, in out Mode> {
  generic:
    Value | (Mode extends Exclude<EnteringInstances, Declared> ? PartOfGeneric<Value, Old> : never);
  [concrete: number]: ConcreteChange<Value, Old, Mode>;
}

/**
 * `Partial<Value>` for a generic `Value`, if the old value `Old` is always an object, and else
 * `never`.
 */
type PartOfGeneric<Value, Old> = { object: Partial<Value>; other: never }[Old extends object
  ? 'object'
  : 'other'];

/**
 * The changes that give a `Value`, which is not generic, when merged over an `Old`. For primitives,
 * functions and `unknown`, and always in `patch`, that is a complete `Value`. The deep modes take a
 * complete value for a member that is never merged, such as an array, nested changes for a plain
 * object, and changes to the required data properties for a class instance.
 */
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

/**
 * The changes that give one of the plain objects `Branch` when merged over one of the plain objects
 * `Old`. `MayBeMissing` is `true` if the old value may be no plain object, so a change must be
 * complete.
 */
type BranchChange<Branch, Old, MayBeMissing, Mode> = [Branch] extends [never]
  ? never
  : [IsOneMember<Branch | Old, Branch | Old>] extends [true]
    ? UnlessMarker<
        Branch,
        MayBeMissing extends true ? WholeBranch<Branch> : ChangeOfPresent<Branch, Mode>
      >
    : NoMarker & UnionChange<Branch, Old, MayBeMissing, MayBeMissing extends true ? 'plain' : Mode>;

/**
 * `Changes`, the changes to `Branch`, made to reject a marker such as `remove()` in their place. A
 * type of only optional keys already rejects a value that shares none (the weak type check). That
 * fails for `{}`, `… & object` and a dictionary of `any`, so those exclude markers explicitly.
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
 * The changes to an object `Branch` that is always there and is no union. If it has both named keys
 * and an index signature, the compiler checks a named key's change against the signature too. So in
 * the functions' arguments the signature is widened by what the named keys take; a separate check
 * rejects those extra values under other keys.
 */
type ChangeOfPresent<Branch, Mode> =
  AreNamed<keyof Branch> extends true
    ? InPlace<Branch, Mode, true>
    : [NamedKeys<Branch>] extends [never]
      ? InPlace<Branch, Mode>
      : Mode extends Declared
        ? InPlace<Branch, Mode>
        : WithNamesInSignatures<InPlace<Branch, Mode>, NamedKeys<Branch>> & object;

/** `Changes`, with each index signature widened by the types of the keys `Named`. */
type WithNamesInSignatures<Changes, Named> = {
  [Key in keyof Changes]:
    Changes[Key] | (AreNamed<Key> extends true ? never : Changes[Extract<Named, keyof Changes>]);
};

/**
 * The changes under which the object type `Branch` stays that type. Every key is optional, and
 * takes a change to its value, `undefined`, or a marker if `Mode` allows those. `AllNamed` is
 * whether `Branch` has no index signature.
 *
 * @example InPlace<{ a: { b: 1 } }, 'plain'> //:: { a?: { b?: 1 } }
 */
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

/**
 * `undefined` if `Key` is that of an index signature, whose value may be missing, and else `never`.
 * `AllNamed` is `true` for an object without signatures, which skips the test.
 */
type MaybeMissing<Key extends PropertyKey, AllNamed> = AllNamed extends true
  ? never
  : AreNamed<Key> extends true
    ? never
    : undefined;

/**
 * The markers that a property of type `Value` takes. `Missing` is `never` for a required key, which
 * takes no `Remove`. `[…][0]` drops this alias's name from the result. With the name, comparing two
 * results would make the compiler measure its variance through all nested types, which is slow.
 */
type MarkersFor<Value, Missing, Mode> = [
  | Replace<Value>
  | ([Missing] extends [never] ? never : Remove)
  | DeferredChange<Value, never, Mode, 'ifPresent'>,
][0];

/**
 * The `ifPresent` marker that a property of type `Value` takes. If `Value` has no object, the
 * marker does nothing. The functions then take any `ifPresent`, as it may be meant for another
 * member of a union, while the type `DeepChangesWithMarkers` takes none.
 */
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

/**
 * The changes to the objects in `Member`, one member of a type parameter's constraint. They let a
 * `T extends { n: number }` take `{ n: 1 }`, just as the compiler allows `value.n = 1`.
 */
interface OfConstraint<in out Member, in out Mode> {
  changes: [keyof Member] extends [never] ? never : BaseChanges<Enterable<Member>, Mode>;
}

/**
 * The values under `Key` that change nothing: `undefined`. In the functions' arguments, a key such
 * as `valueOf` also takes `Object`'s own method, because every object literal inherits it.
 *
 * @example Skipped<'valueOf', 'deep'> //:: Object['valueOf'] | undefined
 */
export type Skipped<Key, Mode> =
  // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- its members are the point
  undefined | (Mode extends Declared ? never : Object[Key & keyof Object]);

/**
 * `Changes`, with `& object` if a primitive could pass for changes to `Branch`, as a string does
 * for `{ length?: number }`. Being a conditional type, it also leaves the result without an alias
 * name. With one, comparing two results would start a slow measuring of the alias's variance.
 */
type NoPrimitive<Branch, Changes> = FitsPrimitive<Branch> extends true ? Changes & object : Changes;

/**
 * Whether a primitive may be assignable to `Partial<Branch>`, so that its changes need `& object`.
 * A dictionary is tested rather than always given that: with `& object`, a value type whose keys
 * are all optional would accept anything, even a marker, as the weak type check is skipped.
 */
type FitsPrimitive<Branch> =
  AreNamed<keyof Branch> extends true
    ? [keyof Branch & PrimitiveKey] extends [never]
      ? false
      : true
    : IsInhabited<string extends Partial<Branch> ? 1 : never, keyof Branch>;

/**
 * The change for an object `Branch` that may be missing: it needs all required keys, at every
 * depth, and takes no markers.
 */
type WholeBranch<Branch> = NoPrimitive<
  Branch,
  {
    [Key in keyof Branch]: DeferredChange<Branch[Key], Branch[Key] | undefined, 'plain'>;
  }
>;
