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

/**
 * @file The rules that the option `at` of `createDeepPatch` takes: those that leave a value of the
 * key's type.
 *
 * One rule can apply to several property types: those of a union's members, or of all keys under
 * `'*'`. Each is kept apart in a one-element tuple, a slot. A rule must suit at least one slot and
 * break none.
 *
 * `{ tags: string[]; port: number }` takes a join such as `'concat'`, `'replace'` or a function for
 * `tags`, and a function for `port`.
 */

/**
 * The type of the option `at`: a tree shaped like `Config`, with the rules that each key can take.
 * A type parameter takes the rules of its constraint, and `any` takes all rules.
 *
 * @example ({ port: 'concat' } extends RulesOption<{ port: number }> ? true : false) //:: false
 */
export type RulesOption<Config> = RulesCases<Config>[CaseKey<Config>];

interface RulesCases<in out Config> {
  generic: (Config extends unknown ? RulesOfMember<Config> : never)['rules'];
  [concrete: number]: IsAny<Config> extends true ? RuleTree : RulesFor<Config>;
}

/** The rules for one member of a generic `Config`'s constraint. */
interface RulesOfMember<in out Member> {
  rules: RulesFor<Member>;
}

/**
 * An object with an optional rule for each key of any member of `Branch`, and for `'*'`, whose rule
 * must suit every key. `Keys` is one object type with the keys of all members. Only keys are read,
 * so the `0` is a dummy.
 */
type RulesFor<Branch, Keys = IsSingle<Branch> extends true ? Branch : Pooled<Branch>> = {
  readonly [Key in keyof (Keys & { '*': 0 })]?: Key extends '*'
    ? RuleFor<Key, EverySlot<Branch>, MaybeMissingAnywhere<Branch>>
    : RuleFor<
        Key,
        SlotsUnder<Branch, Key>,
        false extends IsRequired<Branch, Key> ? undefined : never
      >;
} & OnlyTrees;

/**
 * Rejects a string, an array or a function in place of a tree of rules. Their methods could
 * otherwise pass for rules that are functions.
 */
type OnlyTrees = {
  readonly [Symbol.iterator]?: undefined;
  readonly [Symbol.hasInstance]?: undefined;
};

/**
 * The type under `Key` in each member that has it, each in a one-element tuple to keep them apart.
 */
type SlotsUnder<Member, Key> = Member extends unknown
  ? Key extends keyof Member
    ? [Member[Key]]
    : never
  : never;

/** The type of every named key and index signature of each member, each in a one-element tuple. */
type EverySlot<Member> = Member extends unknown
  ? SlotsUnder<Member, NamedKeys<Member>> | SlotsUnder<Member, SignatureKeys<Member>>
  : never;

/**
 * `undefined` if a key of `Branch` may be missing: it is optional, not in every member, or under an
 * index signature. Otherwise `never`.
 */
type MaybeMissingAnywhere<Branch> = false extends
  | (Branch extends unknown ? AreNamed<keyof Branch> : never)
  | AreRequired<Branch, NamesOfAny<Branch>>
  ? undefined
  : never;

type AreRequired<Branch, Key> = Key extends unknown ? IsRequired<Branch, Key> : never;

/**
 * The rules that one `Key` takes: a function `(old, next) => value`, and where its type allows, a
 * name such as `'concat'` or a nested tree of rules. `Slots` are the key's types, each in a
 * one-element tuple, and `Typed` those that are not `unknown` or `any`. If `Typed` is empty, any
 * rule passes. `Missing` is `undefined` if the key may be missing, and else `never`.
 */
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

/**
 * `Rule | undefined`. The compiler prints an alias with its type arguments, so the error for a
 * wrong rule shows `_Sentence`, which says what the key takes.
 */
type KeyRule<_Sentence, Rule> = Rule | undefined;

/**
 * `Slots`, a union of one-element tuples, without `[unknown]` and `[any]`, which no rule can break.
 */
type TypedSlots<Slots extends [unknown]> = Slots extends unknown
  ? Anything extends Slots[0]
    ? never
    : Slots
  : never;

/** The intersection of the types in `Slots`, a union of one-element tuples: what suits them all. */
type FitsEvery<Slots extends [unknown]> = AcceptedByAll<
  Slots extends unknown ? (value: Slots[0]) => void : never
>;

/**
 * The rules other than functions that a key of type `Value` takes: those that join arrays, such as
 * `'concat'`, `'replace'` where it is safe, and a nested tree of rules for an object.
 */
type NamedRules<Key, Value> =
  | (CanJoin<RuleKindOf<Value>> extends true
      ? Joins<Key, Extract<Value, readonly unknown[]>[number]>
      : never)
  | (CanReplace<RuleKindOf<Value>> extends true ? 'replace' : never)
  | (CanEnter<Value> extends true ? RulesFor<Enterable<Value>> : never);

/** The name of the error message that lists the rules that a key of type `Value` takes. */
// prettier-ignore
type Advice<Value> =
    CanJoin<RuleKindOf<Value>>    extends true ? 'takesJoin'
  : CanReplace<RuleKindOf<Value>> extends true ? 'takesReplace'
  : CanEnter<Value>          extends true ? 'takesRules'
  :                                         'takesFunction';

/**
 * Classifies each member of a property's type, to choose its rules: `'array'`, `'tuple'`,
 * `'replaceable'` for a `Set`, a `Map` or an object whose keys are all optional, and `'required'`
 * for any other object that can be merged. The rule `'replace'` is unsafe for the last, as it drops
 * the old object, so required keys could be lost. Other values give `never`.
 */
// prettier-ignore
type RuleKindOf<Member> =
    Member extends readonly unknown[]                                   ? (IsTuple<Member> extends true ? 'tuple' : 'array')
  : Member extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> ? 'replaceable'
  : KindOf<Member> extends 'leaf'                                       ? never
  : {} extends Member                                                   ? 'replaceable'
  :                                                                       'required';

/**
 * Whether an array type says more than the type of its items, as a tuple does. Joining two such
 * arrays would not keep the type.
 *
 * @example IsTuple<[number, number]> //:: true
 */
export type IsTuple<List extends readonly unknown[]> = List[number][] extends List ? false : true;

/**
 * Whether a key takes a rule that joins arrays. `Kinds` classifies the members of its type: one
 * must be an array, and none a tuple.
 */
type CanJoin<Kinds> = 'tuple' extends Kinds ? false : 'array' extends Kinds ? true : false;

/**
 * Whether a key takes the rule `'replace'`. `Kinds` classifies the collections and objects in its
 * type: there must be one, and none may be `'required'`, an object whose required keys could be
 * lost.
 */
type CanReplace<Kinds> = [Kinds] extends [never] ? false : 'required' extends Kinds ? false : true;

/**
 * Whether a key of type `Value` takes a nested tree of rules: it has an object to merge into, and
 * no `Map`. The rules would also reach the entries of a `Map`, for which they are not checked.
 */
type CanEnter<Value> = [Enterable<Value>] extends [never]
  ? false
  : [Extract<Value, ReadonlyMap<unknown, unknown>>] extends [never]
    ? true
    : false;

/**
 * The rules that join two arrays of `Item`: three names, and the result of `byKey(name)`, where
 * `name` is a key of the items.
 */
type Joins<Key, Item> =
  | 'concat'
  | 'prepend'
  | 'unique'
  | (IsDeferred<Item, Key> extends true
      ? readonly ['byKey', keyof Item]
      : Anything extends Item
        ? ByKeyWith<PropertyKey, RuleTree>
        : ByKeyOf<Enterable<Item>>);

/**
 * The `byKey` rules for items of the object type `Item`: any of its keys, and rules for the items.
 */
type ByKeyOf<Item> = ByKeyWith<
  Item extends unknown ? keyof Item : never,
  RulesFor<Item> & NoRuleTree
>;

/**
 * Rejects `RuleTree`, the type of any tree of rules, by a conflicting index signature. When
 * `byKey(name, rules)` gets a wrong rule, the compiler infers `RuleTree` for `rules`. That is
 * assignable to any object of optional keys, so the wrong rule would pass.
 */
type NoRuleTree = { readonly [key: `keywise:${string}`]: undefined };

/** What `byKey(name)` and `byKey(name, rules)` return. */
type ByKeyWith<Name, Rules> = readonly ['byKey', Name] | readonly ['byKey', Name, Rules];
