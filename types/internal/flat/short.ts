import type { Indexable, Unchecked } from '../compiler/unchecked.js';
import type { Minus } from '../keys/keys.js';
import type { AllKeys, KeySets, KeySetsOf, RegionKeys, RegionKeysOf, Tagged } from './key-sets.js';
import type { Filled } from './overlay.js';
import type { AnyRule, Outcome } from './rule.js';

/** The short path: any rule on two objects with simple keys, as `[Using, Left, Right, Possible]`. */
export type ShortResult<Given extends Unchecked> = FromKeySets<
  Given[0],
  Given[1],
  Given[2],
  KeySetsOf<Given[1], Given[0]['leftSkip']>,
  KeySetsOf<Given[2], Given[0]['rightSkip']>,
  Given[3]
>;

type FromKeySets<
  Using extends AnyRule,
  LeftObject,
  RightObject,
  Left extends KeySets,
  Right extends KeySets,
  Possible,
  In extends RegionKeys = RegionKeysOf<Left, Right, Possible>,
> = FilledIfKept<
  AllKeys<LeftObject, RightObject, Minus<In['anywhere'], In[Giving<Using, 'none'>]>>,
  In[Giving<Using, 'left' | 'right' | 'resolved'>],
  { left: Left['values']; right: Right['values']; resolved: Record<string, Using['resolved']> },
  | Tagged<In[Giving<Using, 'left'>], 'left'>
  | Tagged<In[Giving<Using, 'right'>], 'right'>
  | Tagged<In[Giving<Using, 'resolved'>], 'resolved'>
>;

/** The regions in which a rule has an outcome. The compiler works this out once for each rule. */
type Giving<Using extends AnyRule, Wanted extends Outcome> = {
  [Each in 'both' | 'left' | 'right']: [Wanted & Using[Each]] extends [never] ? never : Each;
}['both' | 'left' | 'right'];

type FilledIfKept<
  All,
  Kept,
  Sides extends Indexable,
  Owners extends Indexable,
> = keyof All extends Kept
  ? Filled<All, Sides, Owners>
  : { -readonly [Key in keyof All as Key extends Kept ? Key : never]: Sides[Owners[Key]][Key] };
