import type { Checked } from '../compiler/checked.js';
import type { Refusal } from './refusals.js';
import type { AcceptedByAll } from '../compiler/unions.js';
import type { SideOf } from '../flat/rule/presence.js';
import type { Name } from '../keys/keys.js';
import type { Argument } from './argument.js';

/** Operands of which no two surely share a key. */
export type DisjointOperands<List, Fault = Repeats<List>[number]> = Checked<
  Fault,
  readonly Argument[],
  [Fault] extends [never] ? never : DisjointDemands<List, Repeats<List>>
>;

/** For each operand, the keys that it surely has and one before it surely had. */
type Repeats<List, Seen = never, Found extends unknown[] = []> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? Repeats<Rest, Seen | RequiredNames<First>, [...Found, Seen & RequiredNames<First>]>
  : Found;

type RequiredNames<Operand> = AcceptedByAll<RequiredReceiver<Operand>>;

type RequiredReceiver<Member> = Member extends object
  ? (name: SideOf<Member>['required']) => void
  : (name: never) => void;

type DisjointDemands<List, Found extends unknown[]> = [
  ...{ [Index in keyof Found]: DisjointDemand<List[Index & keyof List], Found[Index]> },
  ...Argument[],
];

type DisjointDemand<Given, Repeat> = [Repeat] extends [never]
  ? Given extends Argument
    ? Given
    : Argument
  : {
      [Key in keyof Given]: Name<Key> extends Repeat
        ? Refusal<Key, 'repeated', Given[Key]>
        : unknown;
    };
