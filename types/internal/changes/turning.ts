/* Whether what one member of a union holds can stay when a change turns it into another. */
import type { HeldUnder, IsSure } from '../flat/held.js';
import type { Present } from '../flat/presence.js';
import type { SignatureKeys } from '../keys/keys.js';

/** For each old member, whether what it has under a key, or its lack of it, suits `Branch`. */
export type CanStay<Old, Branch, Key> = Old extends unknown
  ? [HeldUnder<Old, Key>] extends [HeldUnder<Branch, Key>]
    ? IsSure<Branch, Key> extends true
      ? IsSure<Old, Key>
      : true
    : false
  : never;

/** Those of `Key` that a change must give. */
export type NeededKeys<Branch, Key, Old, MayLack> = Key extends unknown
  ? false extends CanStay<Old | (MayLack extends true ? {} : never), Branch, Key>
    ? Key
    : never
  : never;

export type FitsSignatures<Old, Branch> = Old extends unknown
  ? [SignatureKeys<Branch>] extends [never]
    ? true
    : Present<{ [Key in keyof Old]: Old[Key] }> extends Pick<
          Branch,
          SignatureKeys<Branch> & keyof Branch
        >
      ? true
      : false
  : never;
