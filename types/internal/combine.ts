import type { Assemble } from './assemble.js';
import type { DeepRule } from './deep-rule.js';
import type { DeepObjects } from './deep.js';
import type { IsAny, MayBeAbsent, Objects } from './operands.js';
import type { PlainUnion } from './plain-union.js';
import type { Region, Regions } from './presence.js';
import type { AnyRule, UnionRule } from './rule.js';

/**
 * A rule applied to two operands.
 *
 * 1. `any` gives `any`.
 * 2. Absent members are set aside, and leave only the scene behind.
 * 3. Each pair of object members gives one object type.
 *
 * While an operand is a type parameter the index below waits, and the compiler
 * reads keys from its constraint, `known`: the same steps on the operands'
 * constraints. Each public type wraps this in a test that waits as well, so
 * that the waiting type has a name that users can import.
 */
export type Combine<Using extends AnyRule, Left, Right> = {
  known: OnConstraints<Using, Left, Right>;
  [settled: number]: Settled<Using, Left, Right>;
}[Left | Right extends unknown ? never : 'known'];

type OnConstraints<Using extends AnyRule, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Settled<Using, Left, Right>
    : never
  : never;

type Settled<Using extends AnyRule, Left, Right> = true extends IsAny<Left> | IsAny<Right>
  ? Left | Right
  : // Reading the left's values now keeps a long chain from nesting all its reads later.
    Left[keyof Left] extends unknown
    ? ByRule<Using, Objects<Left>, Objects<Right>, Regions[PresenceOf<Left>][PresenceOf<Right>]>
    : never;

type PresenceOf<Operand> = MayBeAbsent<Operand> extends true ? 'maybe' : 'surely';

type ByRule<Using extends AnyRule, Left, Right, Scene extends Region> = Using extends UnionRule
  ? 'right' extends Scene
    ? Assemble<Using, Left, Right, Scene>
    : PlainUnion<Left, Right, Scene>
  : Using extends DeepRule
    ? DeepObjects<Using, Left, Right, Scene>
    : Assemble<Using, Left, Right, Scene>;
