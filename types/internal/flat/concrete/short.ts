import type { Having, Indexable } from '../../compiler/unchecked.js';
import type { Minus } from '../../keys/keys.js';
import type { Absorbed } from './empty.js';
import type { AllKeys, KeySets, KeySetsOf, RegionKeys, RegionKeysOf, Tagged } from './key-sets.js';
import type { Filled } from './overlay.js';
import type { Region } from '../rule/presence.js';
import type { AnyRule, Outcome } from '../rule/rule.js';

/** The short path: any rule on two objects with simple keys. */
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

/** The regions in which a rule has each outcome. The compiler works this out once for each rule. */
interface RegionsByOutcome<Using extends AnyRule> {
  left: RegionsWith<Using, 'left'>;
  right: RegionsWith<Using, 'right'>;
  resolved: RegionsWith<Using, 'resolved'>;
  kept: RegionsWith<Using, Exclude<Outcome, 'none'>>;
  none: RegionsWith<Using, 'none'>;
}

type RegionsWith<Using extends AnyRule, Wanted extends Outcome> = {
  [Each in 'both' | 'left' | 'right']: [Wanted & Using[Each]] extends [never] ? never : Each;
}['both' | 'left' | 'right'];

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
