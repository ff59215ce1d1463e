import type { Lookup } from '../compiler/unchecked.js';
import type { CaseKey, IsDeferred, WhileGeneric } from '../compiler/deferral.js';
import type { Pair, Source } from '../flat/lists/pairs.js';
import type { Siblings } from '../flat/lists/pool.js';
import type { AreNamed, NamedKeys } from '../keys/keys.js';
import type { Absent, IsAny, Keyed, NoBuiltIn } from '../keys/operands.js';
import type { Argument } from './argument.js';
import type { Unfit } from './expected.js';
import type { LiteralKey } from './key-list.js';
import type { OrMerged } from './merged.js';
import type { Message } from './refusals.js';
import type {
  Allowed,
  AllowedWrites,
  DeclaredBySome,
  IsPlainlyAssignable,
  IsReadonly,
} from './writes.js';

/**
 * @file Checks the sources of `update(target, ...sources)`, which are objects or iterables of
 * `[key, value]` pairs. A source may add keys, but a value for a key that the target has must be
 * assignable to that property, which may not be `readonly`.
 */

/**
 * The constraint of the `Sources` of `update`: `Target` must allow every write. `Fault` is the
 * sources that it does not allow. If there is one, each source is checked against the target's
 * property types, which words the error.
 *
 * That also rescues a literal such as `'dark'`, which is first widened to `string` and fails: in
 * the second check the target's type is its contextual type. While the target or the list is
 * generic, any source is accepted.
 *
 * @example SourcesFor<{ a: number }, [{ a: string }]> //:: [{ a: number }]
 */
export type SourcesFor<
  Target,
  Sources,
  Fault = SourceFaults<Target, Sources[number & keyof Sources]>,
> = {
  generic: readonly AnySource<Target>[];
  [concrete: number]: IsDeferred<Fault, Target> extends true
    ? { [Index in keyof Sources]: WithGenericValues<Target, Sources[Index]> }
    : [Fault] extends [never]
      ? readonly (AnySource<Target> | object)[]
      : { [Index in keyof Sources]: ExplainedSource<Target, Sources[Index]> };
}[CaseKey<Target | Sources>];

/**
 * What the source `From` is checked against when a type parameter among the values defers the usual
 * check: the target's declared types, which the compiler can still compare. A source that is itself
 * generic only needs `AnySource`.
 */
type WithGenericValues<Target, From> = WhileGeneric<
  From,
  AnySource<Target>,
  DeclaredFor<Target, From>
>;

/** The shape of the source `From`, with each value replaced by the type that `Target` declares. */
type DeclaredFor<Target, From> = From extends readonly unknown[]
  ? { readonly [Index in keyof From]: DeclaredPair<Target, From[Index]> }
  : From extends Iterable<infer Item>
    ? Iterable<DeclaredPair<Target, Item>>
    : From extends object
      ? {
          [Key in keyof From]:
            | OrMerged<DeclaredBySome<Target, Key>, Key, From[Key]>
            | (AreNamed<Key> extends true ? never : undefined);
        } & Argument
      : Absent;

/**
 * The pair `Item` with the value type that `Target` declares for its key; any pair if the key is
 * generic.
 */
type DeclaredPair<Target, Item, Key = Lookup<[Item & {}, 0]>> = WhileGeneric<
  Key,
  Pair,
  Pair<PropertyKey, OrMerged<DeclaredBySome<Target, Key>, Key, Lookup<[Item & {}, 1]>>>
>;

/**
 * What the source `From` is checked against to word an error: `Demand`, its own shape with the
 * values that `Target` allows. If no value fits all the keys that a `{ [key]: value }` can reach,
 * the error would only say "not assignable to never", so a sentence about computed keys is given
 * instead.
 */
type ExplainedSource<Target, From, Demand = SourceDemand<Target, From, Siblings<From>>> = [
  string,
  Lookup<[Demand & {}, string]>,
] extends [keyof From, never]
  ? [From] extends [Demand]
    ? Demand
    : Message<'computedKey'>
  : Demand;

/**
 * A type from which the editor completes the keys of `Target`; no value is assignable to it. It
 * goes in the parameter's own type, as the editor ignores a rest parameter's constraint.
 *
 * @example ({ a: 1 } extends Completions<{ a: 1 }> ? true : false) //:: false
 */
export type Completions<Target> = { [Key in keyof NoInfer<Target>]-?: never } & Unfit;

/**
 * Accepts any source. As a contextual type it gives literals the target's property types, and makes
 * the compiler infer pairs as tuples.
 */
type AnySource<Target> =
  | Argument
  | (Keyed & Partial<Target>)
  | readonly []
  | Iterable<Pair<LiteralKey<NamedKeys<Target>>>>;

/**
 * The members of the source `From` that `Target` does not allow; `never` if either is `any`. The
 * cheap `IsPlainlyAssignable` is tried before the check of each key.
 */
type SourceFaults<Target, From> = IsAny<Target> | IsAny<From> extends false
  ? From extends Keyed
    ? IsPlainlyAssignable<Target, From> extends true
      ? AnyReadonly<Target, keyof From> extends false
        ? never
        : UnmetDemand<Target, From>
      : UnmetDemand<Target, From>
    : UnmetDemand<Target, From>
  : never;

/** For each member of `Target`, whether one of the keys `Key` is `readonly` in it. */
type AnyReadonly<Target, Key> = Target extends unknown
  ? IsReadonly<Target, Key & keyof Target>
  : never;

/** The members of the source `From` that are not assignable to their `SourceDemand`. */
type UnmetDemand<Target, From> = From extends SourceDemand<Target, From> ? never : From;

/**
 * What the source `From` must be assignable to: its own shape, with each value replaced by what
 * `Target` allows there. If `From` is one member of a union, `Others` has the keys of the other
 * members. They are checked too, or a wrong member could be assignable to what is asked of another.
 */
type SourceDemand<Target, From, Others = {}> = From extends Absent
  ? From
  : From extends readonly unknown[]
    ? { readonly [Index in keyof From]: PairDemand<Target, From[Index]> }
    : From extends Iterable<infer Item>
      ? Iterable<PairDemand<Target, Item>>
      : From extends Argument
        ? keyof Others extends never
          ? AllowedWrites<Target, From>
          : AllowedWrites<Target, From> & AllowedWrites<Target, Others>
        : IsPartialOfIterable<From> extends true
          ? AllowedWrites<
              Target,
              { [Key in keyof From as number extends Key ? never : Key]: From[Key] }
            >
          : Source;

/**
 * Whether `From`, which is not iterable, still declares an iterator, as
 * `Partial<CSSStyleDeclaration>` does. It is checked as an object, without the number index
 * signature that is left of the items.
 */
type IsPartialOfIterable<From> = [typeof Symbol.iterator, From] extends [
  keyof From,
  object & Omit<NoBuiltIn, typeof Symbol.iterator>,
]
  ? true
  : false;

/** What `Item` must be assignable to: a pair of its key and a value that `Target` allows there. */
type PairDemand<Target, Item> = Item extends Pair
  ? Pair<Item[0], Allowed<Target, Item[0], Item[1]>>
  : Pair;
