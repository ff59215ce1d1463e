import type { Having, Indexable } from '../../compiler/unchecked.js';
import type { Minus } from '../../keys/keys.js';
import type { Absorbed } from './empty.js';
import type { AllKeys, KeySets, KeySetsOf, RegionKeys, RegionKeysOf, Tagged } from './key-sets.js';
import type { Filled } from './overlay.js';
import type { Region } from '../rule/presence.js';
import type { AnyRule, Outcome } from '../rule/rule.js';

/**
 * @file The short path, which applies any rule to two objects whose keys are all literal strings.
 * It works on unions of keys, from `RegionKeysOf`, which is cheaper than going key by key.
 */

/**
 * The result of the rule `Using` on two objects for which `IsShort` holds. `Possible` says which
 * operands can be there rather than falsy. The other parameters are local variables: `In` has the
 * keys in each region and `Giving` the regions with each outcome, so `In[Giving['left']]` is the
 * keys that can get the left's value.
 *
 * @example ShortResult<OmitRule, { a: 1; b: 1 }, { b?: 2 }, 'both'> //:: { a: 1; b?: 1 }
 */
export type ShortResult<
  Using extends AnyRule,
  LeftObject,
  RightObject,
  Possible extends Region,
  Left extends KeySets = KeySetsOf<LeftObject, Using['leftSkip']>,
  Right extends KeySets = KeySetsOf<RightObject, Using['rightSkip']>,
  In extends RegionKeys = RegionKeysOf<Left, Right, Possible>,
  Giving extends Having<Outcome | 'kept'> = RegionsByOutcome<Using>,
> = FilledIfKept<
  AllKeys<LeftObject, RightObject, Minus<In['anywhere'], In[Giving['none']]>>,
  keyof LeftObject | keyof RightObject,
  In[Giving['kept']],
  { left: Left['values']; right: Right['values']; resolved: Record<string, Using['resolved']> },
  | Tagged<In[Giving['left']], 'left'>
  | Tagged<In[Giving['right']], 'right'>
  | Tagged<In[Giving['resolved']], 'resolved'>
>;

/**
 * A rule inverted: for each outcome, the regions in which the rule has it. `kept` is for any
 * outcome but `'none'`. The compiler resolves this once for each rule.
 */
interface RegionsByOutcome<Using extends AnyRule> {
  left: RegionsWith<Using, 'left'>;
  right: RegionsWith<Using, 'right'>;
  resolved: RegionsWith<Using, 'resolved'>;
  kept: RegionsWith<Using, Exclude<Outcome, 'none'>>;
  none: RegionsWith<Using, 'none'>;
}

/** The regions, of `'both'`, `'left'` and `'right'`, in which the rule has a `Wanted` outcome. */
type RegionsWith<Using extends AnyRule, Wanted extends Outcome> = {
  [Each in 'both' | 'left' | 'right']: [Wanted & Using[Each]] extends [never] ? never : Each;
}['both' | 'left' | 'right'];

/**
 * `Filled`, with only the keys `Kept`. `AnyKey` is every key of `All`: if they are all kept, no key
 * remapping is needed.
 */
type FilledIfKept<All, AnyKey, Kept, Sides extends Indexable, Owners extends Indexable> = [
  AnyKey,
] extends [Kept]
  ? Filled<All, Sides, Owners>
  : {
      -readonly [Key in keyof All as Key extends Kept ? Key : never]: Absorbed<
        Sides[Owners[Key]][Key],
        Owners[Key]
      >;
    };
