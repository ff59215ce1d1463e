/*
 * The rules that the option `at` of `createDeepPatch` takes: those that leave a value of the key's type.
 *
 * Several values can meet one rule: those of a union's members, or of all keys under `'*'`. Each is
 * kept in a one-element tuple, a slot. A rule must help one slot and harm none.
 *
 * `{ tags: string[]; port: number }` takes a join, `'replace'` or a function for `tags`, and a
 * function for `port`.
 */
import type { CaseKey, IsDeferred } from '../compiler/deferral.js';
import type { RuleTree } from '../../deep-union-options.js';
import type { Refusal } from '../arguments/refusals.js';
import type { Enterable } from '../changes/branches.js';
import type { Anything } from '../compiler/anything.js';
import type { AcceptedByAll, IsInhabited, IsSingle } from '../compiler/unions.js';
import type { IsRequired } from '../flat/rule/properties.js';
import type { Pooled } from '../flat/lists/pool.js';
import type { AreNamed, NamedKeys, NamesOfAny, SignatureKeys } from '../keys/keys.js';
import type { Callable, KindOf } from '../keys/kinds.js';
import type { IsAny } from '../keys/operands.js';

/** The tree of rules for a `Config`. A type parameter takes the rules of its constraint. */
export type RulesOption<Config> = RulesCases<Config>[CaseKey<Config>];

interface RulesCases<in out Config> {
  generic: (Config extends unknown ? RulesOfMember<Config> : never)['rules'];
  [concrete: number]: IsAny<Config> extends true ? RuleTree : RulesFor<Config>;
}

interface RulesOfMember<in out Member> {
  rules: RulesFor<Member>;
}

/** A rule for each key of any member of `Branch`, and for `'*'`. */
type RulesFor<Branch, Keys = IsSingle<Branch> extends true ? Branch : Pooled<Branch>> = {
  readonly [Key in keyof (Keys & { '*': 0 })]?: Key extends '*'
    ? RuleFor<Key, EverySlot<Branch>, MaybeMissingAnywhere<Branch>>
    : RuleFor<
        Key,
        SlotsUnder<Branch, Key>,
        false extends IsRequired<Branch, Key> ? undefined : never
      >;
} & OnlyTrees;

/** Refuses a string, an array and a function, whose methods could pass for a tree's function rules. */
type OnlyTrees = {
  readonly [Symbol.iterator]?: undefined;
  readonly [Symbol.hasInstance]?: undefined;
};

type SlotsUnder<Member, Key> = Member extends unknown
  ? Key extends keyof Member
    ? [Member[Key]]
    : never
  : never;

type EverySlot<Member> = Member extends unknown
  ? SlotsUnder<Member, NamedKeys<Member>> | SlotsUnder<Member, SignatureKeys<Member>>
  : never;

/** `undefined` if some member may lack one of the keys. */
type MaybeMissingAnywhere<Branch> = false extends
  | (Branch extends unknown ? AreNamed<keyof Branch> : never)
  | AreRequired<Branch, NamesOfAny<Branch>>
  ? undefined
  : never;

type AreRequired<Branch, Key> = Key extends unknown ? IsRequired<Branch, Key> : never;

/** The rules for one key. `Missing` is `undefined` if the key may be missing. */
type RuleFor<Key, Slots extends [unknown], Missing, Typed extends [unknown] = TypedSlots<Slots>> =
  IsInhabited<Typed, Key> extends false
    ? Exclude<RuleTree[string], Callable> | { rule(old: Slots[0], next: Slots[0]): unknown }['rule']
    : KeyRule<
        Refusal<Key, Advice<Typed[0]>>,
        | ((
            old: Slots[0] | Missing,
            next: Exclude<Slots[0], undefined>,
          ) => FitsEvery<IsDeferred<Typed, Key> extends true ? Slots : Typed>)
        | NamedRules<Key, Typed[0]>
      >;

/** The compiler prints an alias with its arguments, so the error for a wrong rule shows the sentence. */
type KeyRule<_Sentence, Rule> = Rule | undefined;

/** The slots, without those of `unknown` and `any`, which no rule can harm. */
type TypedSlots<Slots extends [unknown]> = Slots extends unknown
  ? Anything extends Slots[0]
    ? never
    : Slots
  : never;

type FitsEvery<Slots extends [unknown]> = AcceptedByAll<
  Slots extends unknown ? (value: Slots[0]) => void : never
>;

/** The rules that are no functions. */
type NamedRules<Key, Value> =
  | (CanJoin<FitOf<Value>> extends true
      ? Joins<Key, Extract<Value, readonly unknown[]>[number]>
      : never)
  | (CanReplace<FitOf<Value>> extends true ? 'replace' : never)
  | (CanEnter<Value> extends true ? RulesFor<Enterable<Value>> : never);

// prettier-ignore
type Advice<Value> =
    CanJoin<FitOf<Value>>    extends true ? 'takesJoin'
  : CanReplace<FitOf<Value>> extends true ? 'takesReplace'
  : CanEnter<Value>          extends true ? 'takesRules'
  :                                         'takesFunction';

/** What each member of a value is to the rules. A `'required'` object cannot start out empty. */
// prettier-ignore
type FitOf<Member> =
    Member extends readonly unknown[]                                   ? (IsTuple<Member> extends true ? 'tuple' : 'array')
  : Member extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> ? 'replaceable'
  : KindOf<Member> extends 'leaf'                                       ? never
  : {} extends Member                                                   ? 'replaceable'
  :                                                                       'required';

/** Whether an array's type says more than its items' type, so that a join would not have it. */
export type IsTuple<List extends readonly unknown[]> = List[number][] extends List ? false : true;

type CanJoin<Fits> = 'tuple' extends Fits ? false : 'array' extends Fits ? true : false;

type CanReplace<Fits> = [Fits] extends [never] ? false : 'required' extends Fits ? false : true;

/** A tree of rules would also reach the entries of a `Map`, for which it is not checked. */
type CanEnter<Value> = [Enterable<Value>] extends [never]
  ? false
  : [Extract<Value, ReadonlyMap<unknown, unknown>>] extends [never]
    ? true
    : false;

type Joins<Key, Item> =
  | 'concat'
  | 'prepend'
  | 'unique'
  | (IsDeferred<Item, Key> extends true
      ? readonly ['byKey', keyof Item]
      : Anything extends Item
        ? ByKeyWith<PropertyKey, RuleTree>
        : ByKeyOf<Enterable<Item>>);

type ByKeyOf<Item> = ByKeyWith<
  Item extends unknown ? keyof Item : never,
  RulesFor<Item> & NoRuleTree
>;

/** Given a wrong rule, `byKey` infers its constraint `RuleTree`, which would pass for any optional keys. */
type NoRuleTree = { readonly [key: `keywise:${string}`]: undefined };

type ByKeyWith<Name, Rules> = readonly ['byKey', Name] | readonly ['byKey', Name, Rules];
