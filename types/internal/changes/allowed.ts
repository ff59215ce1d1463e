/*
 * The changes that a base allows: those that leave a value of its type.
 *
 * 1. A leaf is replaced, so its change is a whole value.
 * 2. A branch that is surely there takes any of its keys, and an instance its required data.
 * 3. A branch that may be missing needs all its required keys.
 * 4. A union takes what each member takes, or what turns every member into one of them.
 *
 * `{ fan: { speed: 1 | 2 }; timer?: { ms: number } }` takes `{ fan?: { speed?: 1 | 2 }; timer?: { ms: number } }`.
 */
import type { Indexable, Lookup } from '../compiler/unchecked.js';
import type { AcceptedByAll, IsSingle, IsWhole } from '../compiler/unions.js';
import type { HeldUnder, IsSure, OldValue } from '../flat/held.js';
import type { Present } from '../flat/presence.js';
import type { AreNamed, Keys, NamedKeys, NamesOfAny, Spellings } from '../keys/keys.js';
import type { Callable, MayLackBranch, Primitive, RightMembers } from '../keys/kinds.js';
import type { PrimitiveKey } from '../keys/operands.js';
import type { DataOf, Enterable, MayBeInstance } from './branches.js';
import type { IfPresent, Remove, Replace } from './markers.js';
import type { Declared, EnteringInstances, Marking, Nested, Unmarked } from './modes.js';
import type { CanStay, FitsSignatures, NeededKeys } from './turning.js';

/** The changes to a whole base, which is merged into whatever its kind. */
export type BaseChanges<Base, Mode> =
  IsWhole<Base, Base> extends true ? InPlace<Base, Mode> : UnionChange<Base, Base, false, Mode>;

/**
 * What gives a `Value` when it is merged over any `Old`, where `undefined` stands for a missing
 * key too. For a user's type parameter that is a whole value; see `compiler/waiting.ts`.
 */
type Change<Value, Old, Mode> = {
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
type IfPresentFor<Value, Mode> = [Enterable<Value>] extends [never]
  ? IfPresent<unknown>
  : IfPresent<BaseChanges<Enterable<Value>, Mode>>;

/** What stands for no change. Changes that leave out a key such as `valueOf` still have `Object`'s. */
type Skipped<Key, Mode> =
  // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- its members are the point
  undefined | (Mode extends Declared ? never : Object[Key & keyof Object]);

/** A string would fit `{ length?: number }`. */
type NoPrimitive<Branch> = [keyof Branch & PrimitiveKey] extends [never] ? {} : object;

type Whole<Branch> = {
  [Key in keyof Branch]: Change<Branch[Key], Branch[Key] | undefined, 'plain'>;
} & NoPrimitive<Branch>;

/**
 * The compiler splits a tag of a union type, as in `{ tag: 'a' | 'b' }`, only over members that hold
 * bare literals. So the changes without markers stand beside those with them. The test keeps this
 * name off the result: to compare two that bear it, the compiler would explore every type here.
 */
type UnionChange<Branch, Old, MayLack, Mode> = Mode extends unknown
  ? object &
      (
        | TurningOrStaying<Branch, Old, MayLack, Mode>
        | TurningOrStaying<Branch, Old, MayLack, Unmarked<Mode>>
      )
  : never;

/** Old members may stay what they are if each is surely there and is a `Branch` already. */
type TurningOrStaying<Branch, Old, MayLack, Mode> =
  | TurningInto<Branch, Old, MayLack, Mode>
  | ([MayLack, Old] extends [false, Branch]
      ? ForEveryMember<Old, Mode> | MaybeTurningInto<Branch, Old, Mode>
      : never);

/**
 * Changes under which each member stays what it is. They leave alone what some member lacks.
 * Markers are added afterwards, as intersecting them would grow exponentially with the members.
 */
type ForEveryMember<
  Members,
  Mode,
  Plain = AcceptedByAll<ChangesReceiver<Members, NamesOfAny<Members>>>,
> = Mode extends 'plain'
  ? Plain
  : {
      [Key in keyof Plain]:
        | (Mode extends Nested ? Plain[Key] : HeldByAll<Members, Key>)
        | SharedChange<Members, Key, HeldUnder<Members, Key>, Mode>;
    };

type ChangesReceiver<Member, Key extends PropertyKey> = Member extends unknown
  ? (changes: InPlace<Member, 'plain'> & WithoutOthers<Member, Key, 'plain'>) => void
  : never;

type HeldByAll<Members, Key> = AcceptedByAll<
  Members extends unknown ? (value: HeldUnder<Members, Key>) => void : never
>;

type SharedChange<Members, Key, Value, Mode> =
  | Skipped<Key, Mode>
  | Replace<HeldByAll<Members, Key>>
  | (true extends IsSure<Members, Key> ? never : Remove)
  | (false extends HoldsAllOrNothing<Members, Key, Value> ? never : IfPresentFor<Value, Mode>)
  | ([Value] extends [HeldByAll<Members, Key>]
      ? Change<Value, OldValue<Members, Key>, Mode>
      : never);

type HoldsAllOrNothing<Member, Key, Value> = Member extends unknown
  ? [Enterable<HeldUnder<Member, Key>>] extends [never]
    ? true
    : [Enterable<Value>] extends [HeldUnder<Member, Key>]
      ? true
      : false
  : never;

/** Forbids the keys of other members, but for removing them. */
type WithoutOthers<Member, Key extends PropertyKey, Mode> = {
  [Other in Exclude<Key, Spellings<keyof Member>>]?:
    Skipped<Other, Mode> | (Mode extends Marking ? Remove | IfPresent<unknown> : never);
};

/**
 * Changes that turn any `Old` into one `Branch`. They need each key whose old value would not do,
 * and may not name the other keys among `Key`.
 */
export type TurningInto<
  Branch,
  Old,
  MayLack,
  Mode,
  Key extends PropertyKey = NamesOfAny<Old>,
> = Branch extends unknown
  ? false extends FitsSignatures<Old, Branch>
    ? never
    : WithNeeded<Branch, Old, MayLack, Mode, NeededKeys<Branch, NamedKeys<Branch>, Old, MayLack>> &
        WithoutOthers<Branch, Key, Mode>
  : never;

/** Where one key is all that turns any `Old` into a `Branch`, that key may also be left out. */
type MaybeTurningInto<Branch, Old, Mode> = Branch extends unknown
  ? WithOneOptional<
      ForEveryMember<Old, Mode>,
      TurningInto<Branch, Old, false, Mode>,
      NeededKeys<Branch, NamedKeys<Branch>, Old, false>
    >
  : never;

type WithOneOptional<Staying, Turning, Key> = [IsSingle<Key>, IsSingle<Turning>] extends [
  true,
  true,
]
  ? {
      [Each in keyof Staying]?:
        Staying[Each] | (Each extends Key ? Turning[Each & keyof Turning] : never);
    }
  : never;

type WithNeeded<Branch, Old, MayLack, Mode, Needed> = {
  [Key in keyof (Partial<Branch> & Record<Needed & PropertyKey, unknown>)]:
    | Defined<
        Change<
          HeldUnder<Branch, Key>,
          OldValue<Old, Key> | (MayLack extends true ? undefined : never),
          Mode
        >,
        Mode
      >
    | KeepingOld<Branch, Key, Old, MayLack, Mode>
    | (Mode extends Marking
        ? Replace<HeldUnder<Branch, Key>> | (IsSure<Branch, Key> extends true ? never : Remove)
        : never);
} & {};

type Defined<Value, Mode> = [unknown, Mode] extends [Value, Exclude<Mode, Declared>]
  ? {} | null
  : Exclude<Value, undefined>;

/** `undefined` is skipped in a branch that is there, and is a value in one that is taken whole. */
type KeepingOld<Branch, Key, Old, MayLack, Mode> =
  false extends CanStay<Old, Branch, Key>
    ? never
    : MayLack extends true
      ? Extract<HeldUnder<Branch, Key>, undefined>
      : | Skipped<Key, Mode>
        | (Mode extends Marking ? IfPresentFor<HeldUnder<Branch, Key>, Mode> : never);
