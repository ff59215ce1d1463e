import type { Refusal } from '../arguments/refusals.js';
import type { CaseKey, Invariant, IsDeferred } from '../compiler/deferral.js';
import type { AreNamed } from '../keys/keys.js';
import type { Callable, KindOf, Primitive } from '../keys/kinds.js';
import type { IsTuple } from './rules.js';

/**
 * @file Keeps the option `arrays` of `createDeepPatch` from breaking tuples. It would join them
 * too, so with it each tuple in the first three levels of a `Config` needs the rule `'replace'`.
 *
 * `{ axis: { range: [number, number] } }` needs `at: { axis: { range: 'replace' } }`.
 */

/**
 * An extra requirement on the options of `createDeepPatch` if `Config` contains tuples: either
 * `arrays` joins nothing, or `at` has `'replace'` for each tuple. It requires nothing if there is
 * no tuple, or `Config` is generic.
 *
 * @example ({ arrays: 'concat' } extends ArraysOption<{ range: [1, 2] }> ? true : false) //:: false
 */
export type ArraysOption<Config> = ArraysCases<Config>[CaseKey<Config>];

interface ArraysCases<in out Config> {
  /** Makes a user's generic type that holds the options unassignable to one of another `Config`. */
  generic: { readonly [Symbol.species]?: Invariant<Config> };
  [concrete: number]: Guarding<TuplePaths<Config, []>, Config>;
}

/**
 * The options that keep the tuples at `Paths`, lists of keys, from being joined; `unknown` if there
 * are no paths, or a type parameter defers them. `When` is any type parameter that is concrete in a
 * call; it keeps the test for deferral from being answered here.
 */
type Guarding<Paths, When> =
  IsDeferred<[Paths] extends [never] ? 0 : 1, When> extends true
    ? unknown
    : [Paths] extends [never]
      ? unknown
      : { readonly arrays?: 'replace' | undefined } | { readonly at: Replacing<Paths> };

/**
 * The path to each tuple in the first three levels of `Value`, as a list of keys with `'*'` for an
 * index signature. `Path` is the keys so far.
 */
type TuplePaths<Value, Path extends unknown[]> = Value extends Primitive | Callable
  ? never
  : Value extends readonly unknown[]
    ? IsTuple<Value> extends true
      ? Path
      : never
    : Path['length'] extends 3
      ? never
      : UnlessLeaf<Value, PathsUnder<Value, keyof Value, Path>>;

/**
 * The paths to the tuples under each `Key` of `Branch`, each starting with `Path`, the keys that
 * lead to `Branch`. The test for primitives also skips a property of type `any`.
 */
type PathsUnder<Branch, Key extends keyof Branch, Path extends unknown[]> = Key extends unknown
  ? [Branch[Key]] extends [Primitive | Callable]
    ? never
    : TuplePaths<Branch[Key], [...Path, AreNamed<Key> extends true ? Key : '*']>
  : never;

/**
 * `Paths`, the paths to the tuples in `Value`, or `never` if `Value` is never merged key by key, as
 * a `Map` or a `Date`. Telling that reads every property, so it is done only if there are paths.
 */
type UnlessLeaf<Value, Paths> = [Paths] extends [never]
  ? never
  : KindOf<Value> extends 'leaf'
    ? never
    : Paths;

/**
 * A tree of rules with `'replace'` at the end of each of `Paths`, lists of keys, or at a key on the
 * way. Where a path has `'*'`, for a dictionary, any rule for a named key beside it needs the same
 * `'replace'`s, as a key that has its own rules does not get those under `'*'`.
 */
type Replacing<Paths> = {
  readonly [Key in First<Paths>]: ReplacingUnder<Paths, Key>;
} & ('*' extends First<Paths> ? { readonly [key: string]: ReplacingUnder<Paths, '*'> } : unknown);

/**
 * The rule that `Key` needs to protect the tuples at `Paths`: `'replace'`, or if no path ends at
 * `Key`, also a tree of rules for the rest of the paths. The `Refusal` is a sentence that is only
 * there to be printed in the error.
 */
type ReplacingUnder<Paths, Key> = [Key] extends Paths
  ? 'replace' | [Refusal<Key, 'holdsTuple'>]
  : 'replace' | Replacing<After<Paths, Key>>;

type First<Path> = Path extends [infer Key extends PropertyKey, ...unknown[]] ? Key : never;

/** The rest of each path that starts with `Key`. */
type After<Path, Key> = Path extends [Key, ...infer Rest] ? Rest : never;
