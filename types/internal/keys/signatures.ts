import type { AreNamed, Name, Spellings } from './keys.js';

/** The names among `Names` that an index signature matches. */
export type Matched<Names, Signature> = Names extends unknown
  ? [Extract<Spellings<Names>, Signature>] extends [never]
    ? never
    : Names
  : never;

/**
 * Whether a key could match two index signatures. Two patterns are taken to
 * share keys unless they begin or end differently; a brand shares only with its base.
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

/** False only for a letter that no number starts with, against `${number}`. */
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

type EndAlike<One extends string, Other extends string> = [
  Extract<One, `${string}${Other}`> | Extract<Other, `${string}${One}`>,
] extends [never]
  ? false
  : true;
