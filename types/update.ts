import type { Combine } from './internal/combine.js';
import type { Fold, Repeated } from './internal/fold.js';
import type { AreNamed, Name, NamedKeys, RequiredKeys } from './internal/keys.js';
import type { IsAny, Keyed } from './internal/operands.js';
import type { UnionRule } from './internal/rule.js';
import type { AsObject, Source } from './internal/sources.js';

/**
 * A target after a source, an object or `[key, value]` pairs, is written into
 * it: their `Union`, with the target's `readonly` kept.
 *
 * @example
 * type Saved = Update<{ readonly id: number; name: null }, { name: string; saved: true }>;
 * //:: { readonly id: number; name: string; saved: true }
 */
export type Update<Target extends Keyed, From extends Source> = Target | From extends unknown
  ? Written<Target, AsObject<From>>
  : never;

/**
 * `Update` folded over a target and its sources.
 *
 * @example
 * type Saved = UpdateAll<[{ a: 1 }, { b: 2 }, [['c', 3]]]>;
 * //:: { a: 1; b: 2; c: 3 }
 */
export type UpdateAll<List extends readonly [Keyed, ...Source[]]> =
  Repeated<List> | 0 extends unknown
  ? Fold<'update', List>
  : never;

type Written<Target, From> = Target extends unknown
  ? WithModifiers<Target, Combine<UnionRule, Target, From>>
  : never;

// A key of an intersection is `readonly` only if every part says so. Hence the
// three parts: the target's keys, the new keys, and a `readonly` list of the
// required keys, which takes off `?` and nothing else.
type WithModifiers<Target, Result> = Result extends unknown
  ? IsAny<Result> extends true
    ? Result
    : {
        [
          Key in keyof (Kept<Target, keyof Result> & Added<Result, Target> & Sure<Result>)
        ]: Result[Key & keyof Result];
      }
  : never;

type Kept<Target, ResultKey> = { [Key in keyof Target as Key extends ResultKey ? Key : never]: 0 };

type Added<Result, Target> = {
  [
    Key in keyof Result as AreNamed<Key> extends true
      ? Name<Key> extends Name<NamedKeys<Target>>
        ? never
        : Key
      : Key extends keyof Target
        ? never
        : Key
  ]: 0;
};

type Sure<Result> = { readonly [Key in RequiredKeys<Result> & PropertyKey]: 0 };
