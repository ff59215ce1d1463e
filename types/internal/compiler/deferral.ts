import type { IsInhabited } from './unions.js';

/**
 * @file What a result is while it is deferred for a user's type parameter, as in
 * `<T>(row: T) => union(row, { at: 1 })`.
 *
 * 1. Most public types begin with a test that always passes, `Left | Right extends unknown`. It is
 *    deferred while an operand is generic, so the result keeps a name that declarations can import,
 *    `Union<T, { at: number }>`. For a list the test is on `Repeated<List>`.
 * 2. Inside, the result is `SomeCases<Left, Right>[CaseKey<Left | Right>]`. That interface has an index
 *    signature with the result for concrete operands, and a property `generic` with what is known of
 *    it before. Members are resolved on first use, so only the chosen case costs anything.
 * 3. A concrete result that may occur inside its own operand is passed to the interface as a type
 *    argument. Computed in the index signature, it would meet an interface whose members are not
 *    resolved yet, and silently be `never` instead of a circularity error.
 * 4. Where `generic` has accessors, the deferred result is assignable to the getter's type, and the
 *    setter's type is assignable to it.
 * 5. Comparing two such interfaces structurally would explore every branch of the concrete case. The
 *    `in out` annotations prevent that. To elaborate an error the compiler does compare members, and
 *    stops at the first, `given`.
 */

/**
 * A wrapper for the test `ResolveNow<Values, When> extends unknown`, which always passes, and makes
 * the compiler compute an operand's property types `Values` at once. Left lazy, those of a chain of
 * 100 merges are all computed at the end, which exceeds the instantiation depth. The test is
 * deferred only while `When` is generic: the object around `Values` keeps a generic value from
 * deferring it, and an unresolved import from making it `any`.
 */
export type ResolveNow<Values, When> = { values: Values } | When;

/**
 * The index that picks one of two cases from an object type: its number index signature if
 * `Operands` is concrete, and its property `generic` while it is not. For concrete operands this is
 * `never`, which selects the signature. For generic ones it is deferred, and the compiler uses its
 * constraint, `'generic'`. The `| 0` keeps it from distributing.
 *
 * @example { generic: 1; [concrete: number]: 2 }[CaseKey<{ a: 1 }>] //:: 2
 */
export type CaseKey<Operands> = Operands | 0 extends unknown ? never : 'generic';

/**
 * `Concrete` if `Type` is concrete, and else a deferred type whose constraint is `Generic`. Both are
 * always computed, so expensive cases need an interface of their own.
 *
 * @example WhileGeneric<{ a: 1 }, 'generic', 'concrete'> //:: 'concrete'
 */
export type WhileGeneric<Type, Generic, Concrete> = {
  generic: Generic;
  [concrete: number]: Concrete;
}[CaseKey<Type>];

/**
 * Whether `Type` is a type parameter, or is deferred for one. `When` only delays the answer until
 * the calling type is used: pass one of that type's parameters that is concrete in users' code.
 *
 * @example IsDeferred<keyof T, 0> //:: true
 */
export type IsDeferred<Type, When> = IsInhabited<Type | 0 extends unknown ? never : 1, When>;

/** A type that is assignable to another `Invariant` only for the same `Type`. */
export type Invariant<Type> = (type: Type) => Type;
