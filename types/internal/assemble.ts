import type { OutcomesOf, Plan, PlanOf, Span } from './plan.js';
import type { Holds, Region, SideOf } from './presence.js';
import type { AnyRule } from './rule.js';

/** The general path: any rule on any two object types, member by member. */
export type Assemble<
  Using extends AnyRule,
  Left,
  Right,
  Scene extends Region,
> = Left extends unknown
  ? Right extends unknown
    ? Build<PlanOf<Using, Left, Right, Survivable<Using, Left, Right, Scene>>>
    : never
  : never;

/** A rule that throws on a shared key cannot return if two objects surely share one. */
type Survivable<Using extends AnyRule, Left, Right, Scene> = [Using['both']] extends [never]
  ? [SideOf<Left>['sure'] & SideOf<Right>['sure']] extends [never]
    ? Scene
    : Exclude<Scene, 'both'>
  : Scene;

type Build<Of extends Plan> = [Of['scene']] extends [never]
  ? never
  : { -readonly [Key in keyof Of['keys']]: ValueOf<Of, Span<Of, Key>> };

type ValueOf<Of extends Plan, Read extends [unknown]> = Read extends unknown
  ? Chosen<Of, Read[0], OutcomesOf<Of, Read[0]>>
  : never;

type Chosen<Of extends Plan, Key, Outcome> = Outcome extends 'left' | 'right'
  ? Holds<Of[Outcome], Key>
  : Outcome extends 'resolved'
    ? Of['rule']['resolved']
    : never;
