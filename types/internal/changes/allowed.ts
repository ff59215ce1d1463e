/*
 * The changes that a base allows: those that leave a value of its type.
 *
 * 1. A leaf is replaced, so its change is a whole value.
 * 2. A branch that is surely there takes any of its keys, and an instance its required data.
 * 3. A branch that may be missing needs all its required keys.
 * 4. A union takes what each member takes, or what turns every member into one of them: `turning.ts`.
 *
 * `{ fan: { speed: 1 | 2 }; timer?: { ms: number } }` takes `{ fan?: { speed?: 1 | 2 }; timer?: { ms: number } }`.
 */
import type { Indexable, Lookup } from '../compiler/unchecked.js';
import type { IsWhole } from '../compiler/unions.js';
import type { Present } from '../flat/presence.js';
import type { AreNamed, Keys } from '../keys/keys.js';
import type { Callable, MayLackBranch, Primitive, RightMembers } from '../keys/kinds.js';
import type { PrimitiveKey } from '../keys/operands.js';
import type { DataOf, Enterable, MayBeInstance } from './branches.js';
import type { IfPresent, Remove, Replace } from './markers.js';
import type { Declared, EnteringInstances, Marking, Nested } from './modes.js';
import type { ForEveryMember, UnionChange } from './turning.js';

/** The changes to a whole base, which is merged into whatever its kind. */
export type BaseChanges<Base, Mode> =
  IsWhole<Base, Base> extends true ? InPlace<Base, Mode> : UnionChange<Base, Base, false, Mode>;

/**
 * What gives a `Value` when it is merged over any `Old`, where `undefined` stands for a missing
 * key too. For a user's type parameter that is a whole value; see `compiler/waiting.ts`.
 */
export type Change<Value, Old, Mode> = {
  known: Value;
  [concrete: number]: ConcreteChange<Value, Old, Mode>;
}[Value extends unknown ? never : 'known'];

type ConcreteChange<Value, Old, Mode> = [Value] extends [Primitive | Callable]
  ? Value
  : unknown extends Value
    ? Value
    : Mode extends Nested
      ? | RightMembers<Value, false>
        | BranchChange<RightMembers<Value, true>, RightMembers<Old, true>, MayLackBranch<Old>, Mode>
        | ([Mode, MayBeInstance<Old>, Old] extends [EnteringInstances, true, Value]
            ? object & ForEveryMember<DataOf<Old>, Mode>
            : never)
      : Value;

type BranchChange<Branch, Old, MayLack, Mode> = [Branch] extends [never]
  ? never
  : [IsWhole<Branch | Old, Branch | Old>] extends [true]
    ? MayLack extends true
      ? Whole<Branch>
      : InPlace<Branch, Mode>
    : UnionChange<Branch, Old, MayLack, MayLack extends true ? 'plain' : Mode>;

export type InPlace<Branch, Mode, AllNamed = AreNamed<keyof Branch>> = {
  [Key in keyof Branch]?:
    | Change<Branch[Key], Branch[Key] | MaybeMissing<Key, AllNamed>, Mode>
    | (Mode extends Marking
        ? MarkersFor<
            Lookup<Present<Branch> & Indexable, Key>,
            Keys<Branch>[Key] | MaybeMissing<Key, AllNamed>,
            Mode
          >
        : never)
    | Skipped<Key, Mode>;
} & NoPrimitive<Branch>;

/** A dictionary's entry may be missing. */
type MaybeMissing<Key extends PropertyKey, AllNamed> = AllNamed extends true
  ? never
  : AreNamed<Key> extends true
    ? never
    : undefined;

/** `Gap` holds `undefined` if the key may be absent. */
type MarkersFor<Value, Gap, Mode> =
  Replace<Value> | (undefined extends Gap ? Remove : never) | IfPresentFor<Value, Mode>;

/** Where there is no branch it does nothing, so one member of a union may have none. */
export type IfPresentFor<Value, Mode> = [Enterable<Value>] extends [never]
  ? IfPresent<unknown>
  : IfPresent<BaseChanges<Enterable<Value>, Mode>>;

/** What stands for no change. Changes that leave out a key such as `valueOf` still have `Object`'s. */
export type Skipped<Key, Mode> =
  // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- its members are the point
  undefined | (Mode extends Declared ? never : Object[Key & keyof Object]);

/** A string would fit `{ length?: number }`. */
type NoPrimitive<Branch> = [keyof Branch & PrimitiveKey] extends [never] ? {} : object;

type Whole<Branch> = {
  [Key in keyof Branch]: Change<Branch[Key], Branch[Key] | undefined, 'plain'>;
} & NoPrimitive<Branch>;
