import type { AreNamed, Name, Spellings } from './keys.js';

/**
 * @file Which keys an index signature covers, and whether two index signatures can cover the same
 * key. A pattern is a template literal key type, such as `data-${string}`.
 */

/**
 * The keys among `Names` that an index signature with the key type `Signature` covers. A numeric
 * key counts as both a number and a string.
 *
 * @example Matched<'1' | 'a', number> //:: '1'
 */
export type Matched<Names, Signature> = Names extends unknown
  ? [Extract<Spellings<Names>, Signature>] extends [never]
    ? never
    : Names
  : never;

/**
 * Whether some key could match both of two index signatures, given by their key types. Two patterns
 * are taken to overlap unless they begin or end differently. A branded type overlaps only with its
 * base type.
 *
 * @example [Overlap<`a${string}`, `${string}z`>, Overlap<`a${string}`, `b${string}`>]
 *   //:: [true, false]
 */
export type Overlap<One, Other> = [Matched<One, Other> | Matched<Other, One>] extends [never]
  ? [Extract<One | Other, object | symbol>] extends [never]
    ? [BeginAlike<Name<One>, Name<Other>>, EndAlike<Ending<One>, Ending<Other>>] extends [
        true,
        true,
      ]
      ? true
      : false
    : false
  : true;

/**
 * Whether two patterns can start with the same text, compared letter by letter up to the first
 * placeholder.
 */
type BeginAlike<One, Other> = [One, Other] extends [
  `${infer First}${infer Rest}`,
  `${infer OtherFirst}${infer OtherRest}`,
]
  ? AreNamed<First | OtherFirst> extends true
    ? First extends OtherFirst
      ? BeginAlike<Rest, OtherRest>
      : false
    : [MayBegin<First, OtherFirst>, MayBegin<OtherFirst, First>] extends [true, true]
      ? true
      : false
  : true;

/**
 * Whether text that matches the placeholder `Pattern` can start with `Letter`. It is `false` only
 * for `${number}` and a letter that no number starts with.
 */
type MayBegin<Letter extends string, Pattern> = Pattern extends `${number}`
  ? AreNamed<Letter> extends true
    ? `${Letter}0` extends `${number}`
      ? true
      : false
    : true
  : true;

/** The literal text that a pattern ends with; for `number`, any digit. */
type Ending<Pattern> = Pattern extends number
  ? `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
  : AreNamed<Pattern & string> extends true
    ? Pattern & string
    : Pattern extends `${string}${infer Rest}`
      ? Ending<Rest>
      : '';

/** Whether one of two literal endings is a suffix of the other, so that a key can have both. */
type EndAlike<One extends string, Other extends string> = [
  Extract<One, `${string}${Other}`> | Extract<Other, `${string}${One}`>,
] extends [never]
  ? false
  : true;
