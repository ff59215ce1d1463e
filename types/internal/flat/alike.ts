import type { Unchecked } from '../compiler/unchecked.js';
import type { IsInhabited, IsWhole } from '../compiler/unions.js';
import type { AreSimple } from '../keys/keys.js';

/**
 * A union as one object if its members agree on all the keys of `Right`, so that a pick
 * of those keys does not hover as several equal members.
 */
export type AsOneIfAlike<Left, Right> =
  IsWhole<Left, Left> extends true
    ? Left
    : [IsWhole<Right, Right>, keyof Right] extends [true, keyof Left]
      ? IsInhabited<Unlike<Left, Common<[Left, keyof Right]>>, keyof Right> extends true
        ? Left
        : Common<[Left, keyof Right]>
      : Left;

type Common<Given extends Unchecked> = Pick<Given[0], Given[1]>;

type Unlike<Member, Whole> = Member extends unknown
  ? [AreSimple<keyof Member>, Whole] extends [true, Common<[Member, keyof Whole]>]
    ? never
    : 1
  : never;
