/*
 * The changes that leave a value of the same type when they are merged into it deeply.
 *
 * 1. A leaf is replaced, so its change is a whole value.
 * 2. A branch that is surely there takes any of its keys.
 * 3. A branch that may be missing needs all its required keys.
 * 4. A union takes what each member takes, or what turns every member into one of them.
 *
 * `{ fan: { speed: 1 | 2 }; timer?: { ms: number } }` takes `{ fan?: { speed?: 1 | 2 }; timer?: { ms: number } }`.
 */
import type { AcceptedByAll, IsSingle, IsWhole } from '../compiler/unions.js';
import type { Has, Holds, Present, SideOf } from '../flat/presence.js';
import type { AreNamed, Name, NamedKeys, NamesOfAny, SignatureKeys } from '../keys/keys.js';
import type { PrimitiveKey } from '../keys/operands.js';
import type { Callable, Primitive, RightMembers } from './kinds.js';

/** The changes to a whole base, which is merged into whatever its kind. */
export type BaseChanges<Base> =
  IsWhole<Base, Base> extends true ? InPlace<Base> : UnionChange<Base, Base, false>;

/**
 * What gives a `Value` when it is merged over any `Old`, where
 * `undefined` stands for a missing key too.
 */
type Change<Value, Old> = [Value] extends [Primitive | Callable]
  ? Value
  : unknown extends Value
    ? Value
    : | RightMembers<Value, false>
      | BranchChange<RightMembers<Value, true>, RightMembers<Old, true>, MayLackBranch<Old>>;

/** For a user's type parameter, a change is a whole value; see `compiler/waiting.ts`. */
type ChangeOrWhole<Value, Old> = {
  known: Value;
  [concrete: number]: Change<Value, Old>;
}[Value extends unknown ? never : 'known'];

export type MayLackBranch<Old> = [RightMembers<Old, false>] extends [never] ? false : true;

type BranchChange<Branch, Old, MayLack> = [Branch] extends [never]
  ? never
  : [IsWhole<Branch | Old, Branch | Old>] extends [true]
    ? MayLack extends true
      ? Whole<Branch>
      : InPlace<Branch>
    : UnionChange<Branch, Old, MayLack>;

/** Old members may stay what they are if each is surely there and is a `Branch` already. */
type UnionChange<Branch, Old, MayLack> = object &
  (
    | Becoming<Branch, Old, MayLack>
    | ([MayLack, Old] extends [false, Branch]
        ? ForEveryMember<Old> | MaybeBecoming<Branch, Old>
        : never)
  );

type InPlace<Branch> = {
  [Key in keyof Branch]?:
    ChangeOrWhole<Branch[Key], Branch[Key] | MaybeMissing<Branch, Key>> | undefined;
} & NoPrimitive<Branch>;

/** A string would fit `{ length?: number }`. */
type NoPrimitive<Branch> = [keyof Branch & PrimitiveKey] extends [never] ? {} : object;

/** A dictionary's entry may be missing. */
type MaybeMissing<Branch, Key extends PropertyKey> =
  AreNamed<keyof Branch> extends true ? never : AreNamed<Key> extends true ? never : undefined;

type Whole<Branch> = {
  [Key in keyof Branch]: ChangeOrWhole<Branch[Key], Branch[Key] | undefined>;
} & NoPrimitive<Branch>;

/** Changes under which each member stays what it is. They leave alone what some member lacks. */
export type ForEveryMember<Members> = AcceptedByAll<ChangesReceiver<Members, NamesOfAny<Members>>>;

type ChangesReceiver<Member, Key extends PropertyKey> = Member extends unknown
  ? (changes: InPlace<Member> & WithoutOthers<Member, Key>) => void
  : never;

/** Forbids the keys of other members. */
type WithoutOthers<Member, Key extends PropertyKey> = {
  [_ in Exclude<Key, keyof Member>]?: undefined;
};

/**
 * Changes that turn any `Old` into one `Branch`. They need each key whose old value would not do.
 */
type Becoming<Branch, Old, MayLack> = Branch extends unknown
  ? false extends FitsSignatures<Old, Branch>
    ? never
    : WithNeeded<Branch, Old, MayLack, NeededKeys<Branch, NamedKeys<Branch>, Old, MayLack>> &
        WithoutOthers<Branch, NamesOfAny<Old>>
  : never;

/** Where one key is all that turns any `Old` into a `Branch`, that key may also be left out. */
type MaybeBecoming<Branch, Old> = Branch extends unknown
  ? WithOneOptional<
      ForEveryMember<Old>,
      Becoming<Branch, Old, false>,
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

type WithNeeded<Branch, Old, MayLack, Needed> = {
  [Key in keyof (Partial<Branch> & Record<Needed & PropertyKey, unknown>)]:
    | Exclude<
        ChangeOrWhole<
          HeldUnder<Branch, Key>,
          OldValue<Old, Key> | (MayLack extends true ? undefined : never)
        >,
        undefined
      >
    | Skipping<Branch, Key, Old, MayLack>;
} & {};

/** `undefined` is skipped in a branch that is there, and is a value in one that is taken whole. */
type Skipping<Branch, Key, Old, MayLack> =
  false extends CanStay<Old, Branch, Key>
    ? never
    : MayLack extends true
      ? Extract<HeldUnder<Branch, Key>, undefined>
      : undefined;

type NeededKeys<Branch, Key, Old, MayLack> = Key extends unknown
  ? false extends CanStay<Old | (MayLack extends true ? {} : never), Branch, Key>
    ? Key
    : never
  : never;

/** For each old member, whether what it has under a key, or its lack of it, suits `Branch`. */
type CanStay<Old, Branch, Key> = Old extends unknown
  ? [HeldUnder<Old, Key>] extends [HeldUnder<Branch, Key>]
    ? IsSure<Branch, Key> extends true
      ? IsSure<Old, Key>
      : true
    : false
  : never;

type FitsSignatures<Old, Branch> = Old extends unknown
  ? [SignatureKeys<Branch>] extends [never]
    ? true
    : Present<{ [Key in keyof Old]: Old[Key] }> extends Pick<
          Branch,
          SignatureKeys<Branch> & keyof Branch
        >
      ? true
      : false
  : never;

/** What members hold under a key, and `undefined` if one may lack it. */
export type OldValue<Member, Key> = Member extends unknown
  ? HeldUnder<Member, Key> | (IsSure<Member, Key> extends true ? never : undefined)
  : never;

type HeldUnder<Member, Key> = Holds<SideOf<Member>, AsEntry<Key>>;
type IsSure<Member, Key> = Has<SideOf<Member>, AsEntry<Key>> extends 'surely' ? true : false;
type AsEntry<Key> = AreNamed<Key & PropertyKey> extends true ? Name<Key> : Key;
