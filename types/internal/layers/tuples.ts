/*
 * The option `arrays` joins tuples too, so with it each tuple in the first three levels of a `Config`
 * needs the rule `'replace'`.
 *
 * `{ axis: { range: [number, number] } }` needs `at: { axis: { range: 'replace' } }`.
 */
import type { Refusal } from '../arguments/refusals.js';
import type { CaseKey, IsDeferred } from '../compiler/deferral.js';
import type { AreNamed } from '../keys/keys.js';
import type { Callable, KindOf, Primitive } from '../keys/kinds.js';
import type { IsTuple } from './rules.js';

/** What the options must be besides: nothing if there is no tuple, or `Config` is generic. */
export type ArraysOption<Config> = ArraysCases<Config>[CaseKey<Config>];

interface ArraysCases<in out Config> {
  generic: {};
  [concrete: number]: Guarding<TuplePaths<Config, []>, Config>;
}

type Guarding<Paths, When> =
  IsDeferred<[Paths] extends [never] ? 0 : 1, When> extends true
    ? unknown
    : [Paths] extends [never]
      ? unknown
      : { readonly arrays?: 'replace' | undefined } | { readonly at: Replacing<Paths> };

/** The keys down to each tuple, with `'*'` for an index signature. */
type TuplePaths<Value, Path extends unknown[]> = Value extends Primitive | Callable
  ? never
  : Value extends readonly unknown[]
    ? IsTuple<Value> extends true
      ? Path
      : never
    : Path['length'] extends 3
      ? never
      : UnlessLeaf<Value, PathsUnder<Value, keyof Value, Path>>;

/** The first test also skips `any`. */
type PathsUnder<Branch, Key extends keyof Branch, Path extends unknown[]> = Key extends unknown
  ? [Branch[Key]] extends [Primitive | Callable]
    ? never
    : TuplePaths<Branch[Key], [...Path, AreNamed<Key> extends true ? Key : '*']>
  : never;

/** `KindOf` reads every value, so it is asked only about an object that holds a tuple. */
type UnlessLeaf<Value, Paths> = [Paths] extends [never]
  ? never
  : KindOf<Value> extends 'leaf'
    ? never
    : Paths;

/** A tree of rules with `'replace'` at the end of each path, or above it. */
type Replacing<Paths> = {
  readonly [Key in First<Paths>]: ReplacingUnder<Paths, Key>;
} & ('*' extends First<Paths>
  ? // A named entry of a dictionary does not get the rules under `'*'`.
    { readonly [key: string]: ReplacingUnder<Paths, '*'> }
  : unknown);

type ReplacingUnder<Paths, Key> = [Key] extends Paths
  ? 'replace' | [Refusal<Key, 'holdsTuple'>]
  : 'replace' | Replacing<After<Paths, Key>>;

type First<Path> = Path extends [infer Key extends PropertyKey, ...unknown[]] ? Key : never;

type After<Path, Key> = Path extends [Key, ...infer Rest] ? Rest : never;
