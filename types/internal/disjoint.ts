import type { Operand } from '../operand.js';
import type { Checked, Refusal } from './checked.js';
import type { Name } from './keys.js';
import type { SideOf } from './presence.js';
import type { AcceptedByAll } from './unions.js';

/** Operands of which no two surely share a key. */
export type DisjointOperands<List> = Checked<
  Repeats<List>[number],
  readonly Operand[],
  Demands<List, Repeats<List>>
>;

/** For each operand, the keys that it surely has and one before it surely had. */
type Repeats<List, Seen = never, Found extends unknown[] = []> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? Repeats<Rest, Seen | SureNames<First>, [...Found, Seen & SureNames<First>]>
  : Found;

type SureNames<Operand> = AcceptedByAll<SureReceiver<Operand>>;

type SureReceiver<Member> = Member extends object
  ? (name: SideOf<Member>['sure']) => void
  : (name: never) => void;

type Demands<List, Found extends unknown[]> = [
  ...{ [Index in keyof Found]: Demand<List[Index & keyof List], Found[Index]> },
  ...Operand[],
];

type Demand<Given, Repeat> = [Repeat] extends [never]
  ? Given extends Operand
    ? Given
    : Operand
  : {
      [Key in keyof Given]: Name<Key> extends Repeat
        ? Refusal<Key, Given[Key], 'is in an earlier operand too'>
        : unknown;
    };
