/**
 * @file Tells branches from leaves by their types. A branch is a plain object, which the deep
 * functions merge key by key. A leaf is any other value, which they store as it is.
 */

export type Callable = (...values: never) => unknown;

export type Scalar = string | number | boolean;

/** Every primitive. `void` covers `undefined`. */
export type Primitive = Scalar | bigint | symbol | null | void;

/**
 * A test for the type of a plain object literal. An interface or a class is not assignable to it,
 * as it has no implicit index signature. Nor is a literal with `$$typeof`, an iterator or a tag.
 *
 * @example ({ a: 1 } extends ObjectLiteral ? true : false) //:: true
 */
export interface ObjectLiteral {
  [key: string]: unknown;
  $$typeof?: undefined;
  [Symbol.iterator]?: undefined;
  [Symbol.toStringTag]?: undefined;
}

/**
 * An element of React, Preact or Vue, which is never merged. It is recognised by its shape too, as
 * their types do not declare the properties that identify an element at run time.
 */
type FrameworkValue =
  | { $$typeof: symbol }
  | { type: unknown; props: unknown; key: string | null }
  | { type: unknown; props: unknown; shapeFlag: number };

/** An object literal's type, not an interface or a class, with an iterator or a `toStringTag`. */
type IterableOrTaggedLiteral = { [key: string]: unknown } & (
  { [Symbol.iterator]: unknown } | { [Symbol.toStringTag]: unknown }
);

/**
 * Collections, promises, dates, functions, regular expressions and URLs, each recognised by a
 * typical member. `URL` is described by its shape, so that the DOM's types are not needed.
 */
type BuiltIn =
  | { [Symbol.iterator]: unknown }
  | { [Symbol.toStringTag]: unknown }
  | { [Symbol.toPrimitive]: unknown }
  | { [Symbol.hasInstance]: unknown }
  | { [Symbol.match]: unknown }
  | { href: string; searchParams: object; toJSON(): string };

/**
 * Classifies each member of `Value` for the deep functions:
 *
 * - `plain`, which is merged: an object literal's type, or an interface of data and callbacks.
 * - `leaf`, which is not: a primitive, a built-in, a marker, a framework's element, an error or
 *   `object`.
 * - `methods`: an interface or a class with methods or private members, or a literal that is
 *   iterable or tagged. It may be a class instance or a plain object; a type cannot tell.
 *
 * @example [KindOf<{ a: 1 }>, KindOf<Date>] //:: ['plain', 'leaf']
 */
export type KindOf<Value> = Value extends ObjectLiteral
  ? 'plain'
  : Value extends Primitive | BuiltIn | FrameworkValue
    ? Value extends IterableOrTaggedLiteral
      ? Value extends { [Symbol.toStringTag]: `keywise.${string}` }
        ? 'leaf'
        : 'methods'
      : 'leaf'
    : [keyof Value] extends [never]
      ? 'leaf'
      : [Value, keyof Error] extends [Error, keyof Value]
        ? 'leaf'
        : { [Key in keyof Value]: Value[Key] } extends Value
          ? HasMethods<Value> extends true
            ? 'methods'
            : 'plain'
          : 'methods';

/** Whether some property of `Value` is a method, as `IsMethod` tells it from a callback. */
type HasMethods<Value> = [Extract<Value[keyof Value], Callable>] extends [never]
  ? false
  : true extends IsMethod<Value, keyof Value>
    ? true
    : false;

/**
 * For each key, whether it is declared as a method, `run(x: X): void`, and not as a callback,
 * `run: (x: X) => void`. Only a method's parameters are bivariant, so a function that takes `never`
 * is assignable only to a method, or to a function without parameters. `any` is no method, and the
 * tuples keep the `any` of an unresolved import from becoming the answer.
 */
type IsMethod<Value, Key extends keyof Value> = Key extends unknown
  ? [0] extends [1 & Value[Key]]
    ? false
    : Value[Key] extends Callable
      ? ((...values: never[]) => never) extends Value[Key]
        ? true
        : false
      : false
  : never;

/**
 * Filters a union: its plain objects if `AreBranches` is `true`, and all other members if it is
 * `false`. This is how a deep merge splits its right value, where a type with methods is a leaf.
 *
 * @example RightMembers<{ a: 1 } | Date | null, false> //:: Date | null
 */
export type RightMembers<Right, AreBranches> = Right extends unknown
  ? (KindOf<Right> extends 'plain' ? true : false) extends AreBranches
    ? Right
    : never
  : never;

/**
 * Whether some member of `Value` is no plain object, so that there may be nothing to merge into.
 *
 * @example MayLackBranch<{ a: 1 } | undefined> //:: true
 */
export type MayLackBranch<Value> = [RightMembers<Value, false>] extends [never] ? false : true;

/**
 * Filters the union `Left`, the left value of a deep merge: the members into which the right's
 * plain object `RightBranch` is merged if `AreBranches` is `true`, and the others if it is `false`.
 *
 * A type with methods may be a plain object or a class instance. It counts as plain if it has every
 * key of `RightBranch`, as when that is its deep partial, or if it is the type of an object literal
 * with `Symbol.iterator` or `Symbol.toStringTag`.
 *
 * @example LeftMembers<{ a: 1; run(): void } | null, { a: 2 }, true> //:: { a: 1; run(): void }
 */
export type LeftMembers<Left, RightBranch, AreBranches> = Left extends unknown
  ? {
      plain: true;
      leaf: false;
      methods: keyof RightBranch extends keyof Left
        ? true
        : Left extends IterableOrTaggedLiteral
          ? true
          : false;
    }[KindOf<Left>] extends AreBranches
    ? Left
    : never
  : never;
