import type { Having, Indexable } from '../../compiler/unchecked.js';
import type { Minus } from '../../keys/keys.js';
import type { Absorbed } from './empty.js';
import type { AllKeys, KeySets, KeySetsOf, RegionKeys, RegionKeysOf, Tagged } from './key-sets.js';
import type { Filled } from './overlay.js';
import type { Region } from '../rule/presence.js';
import type { AnyRule, Outcome } from '../rule/rule.js';

/**
 * @file The short path, which computes any flat operation on two objects whose keys are all literal
 * strings. It works on unions of keys, which is cheaper than going key by key.
 */

/**
 * The result of the operation `Using`, such as a union or an omit, on two objects whose keys are
 * all literal strings. `Possible` says which operands can be objects rather than falsy: `'both'`,
 * only the `'left'`, only the `'right'` or `'neither'`.
 *
 * The other parameters are local variables. `In` sorts the keys by which objects have them: both,
 * only the left or only the right. `Giving` says which of those groups get their value from where,
 * so `In[Giving['left']]` is the keys that can get the left's value.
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
 * The rule `Using` inverted. A rule says where a key's value comes from if the key is in `'both'`
 * operands, only the `'left'` or only the `'right'`; this lists those cases for each source of a
 * value. `none` has the cases that drop the key, and `kept` those that keep it.
 */
interface RegionsByOutcome<Using extends AnyRule> {
  left: RegionsWith<Using, 'left'>;
  right: RegionsWith<Using, 'right'>;
  resolved: RegionsWith<Using, 'resolved'>;
  kept: RegionsWith<Using, Exclude<Outcome, 'none'>>;
  none: RegionsWith<Using, 'none'>;
}

/**
 * The cases in which the rule `Using` can have a `Wanted` outcome for a key: when it is in `'both'`
 * operands, only in the `'left'` or only in the `'right'`.
 */
type RegionsWith<Using extends AnyRule, Wanted extends Outcome> = {
  [Each in 'both' | 'left' | 'right']: [Wanted & Using[Each]] extends [never] ? never : Each;
}['both' | 'left' | 'right'];

/**
 * An object with those keys of `All` that are among `Kept`. For each, `Owners` names the objects in
 * `Sides`, such as `'left'`, that supply its type. `AnyKey` is every key of `All`: if they are all
 * kept, the costly `as` clause is not needed.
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
