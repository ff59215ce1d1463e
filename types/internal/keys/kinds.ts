export type Callable = (...values: never) => unknown;

export type Scalar = string | number | boolean;

export type Primitive = Scalar | bigint | symbol | null | void;

/** What an object literal's type fits, and an interface, a class or a marked object does not. */
export interface ObjectLiteral {
  [key: string]: unknown;
  $$typeof?: undefined;
  [Symbol.iterator]?: undefined;
  [Symbol.toStringTag]?: undefined;
}

/** The types of React, Preact and Vue do not declare the marks of their elements. */
type FrameworkValue =
  | { $$typeof: symbol }
  | { type: unknown; props: unknown; key: string | null }
  | { type: unknown; props: unknown; shapeFlag: number };

type IterableOrTaggedLiteral = { [key: string]: unknown } & (
  { [Symbol.iterator]: unknown } | { [Symbol.toStringTag]: unknown }
);

/** Built-ins, by a member that gives them away. The DOM's types are not imported. */
type BuiltIn =
  | { [Symbol.iterator]: unknown }
  | { [Symbol.toStringTag]: unknown }
  | { [Symbol.toPrimitive]: unknown }
  | { [Symbol.hasInstance]: unknown }
  | { [Symbol.match]: unknown }
  | { href: string; searchParams: object; toJSON(): string };

/**
 * What a deep union takes a type for.
 *
 * - `plain`: an object literal's type, or an interface of data and callbacks.
 * - `leaf`: a primitive, a built-in, a framework's element, an error or `object`.
 * - `methods`: an interface or a class with methods or private members, or a literal that is
 *   iterable or tagged. It may be an instance or not; a type cannot tell.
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

type HasMethods<Value> = [Extract<Value[keyof Value], Callable>] extends [never]
  ? false
  : true extends IsMethod<Value, keyof Value>
    ? true
    : false;

/**
 * A method's parameters are compared both ways and a callback's are not, so
 * only a method, or a function without parameters, takes this stand-in. The tuples keep the
 * `any` of an unresolved import from becoming the answer.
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

/** The members of a right-hand value that are branches (`true`) or leaves (`false`). */
export type RightMembers<Right, AreBranches> = Right extends unknown
  ? (KindOf<Right> extends 'plain' ? true : false) extends AreBranches
    ? Right
    : never
  : never;

/** Whether a key of this type may hold no plain object. */
export type MayLackBranch<Value> = [RightMembers<Value, false>] extends [never] ? false : true;

/**
 * `RightMembers` on the left. There a type with methods is a branch if the right
 * only overrides keys of it, as a deep partial does, or if it is an iterable or tagged literal.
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
