// In generic code, a result as its own type and as another function's operand.
import * as k from 'keywise';
import { expectType } from 'tsd';

type User = { id: number; name: string; tags: string[]; size: { w: number; h: number } };

// --- A result fits the type that its function is paired with

export function asItsOwnType<T extends User>(user: T, take: (rest: k.Difference<T, 'id'>) => void) {
  take(k.difference(user, ['id']));
  // @ts-expect-error another key
  take(k.difference(user, ['name']));
  const cards: k.Intersection<T, 'id' | 'name'>[] = [user].map((each) =>
    k.intersection(each, ['id', 'name']),
  );
  // @ts-expect-error too few keys
  const card: { held: k.Intersection<T, 'id' | 'name'> } = { held: k.intersection(user, ['id']) };
  void [cards, card];
}

export function shapedByTheExpectedType<T extends User, K extends keyof T>(user: T, key: K) {
  k.difference(user, [key]) satisfies k.Difference<T, K[]>;
  k.intersection(user, { name: 'a' }) satisfies k.Intersection<T, { name: 'a' }>;
}

type Keyed<T> = k.Override<Omit<T, 'id'>, { key: string }>;

export function asAnOverride<T extends User>({ id, ...rest }: T): Keyed<T>[] {
  return [
    k.union(rest, { key: `${id}` }),
    // @ts-expect-error a wrong value
    k.union(rest, { key: id }),
    // @ts-expect-error a key is lost
    k.union(k.difference(rest, ['name']), { key: '' }),
  ];
}

// --- A result as a source of update

export function asASource<T extends User, K extends keyof T>(to: T, changes: T, key: K) {
  k.update(to, k.difference(changes, ['id'])) satisfies T;
  k.update(to, k.intersection(changes, [key])) satisfies T;
  // @ts-expect-error a value is no source
  k.update(to, k.difference(changes, ['id']).name);
}

// --- Keys survive a second step

const isZero = (value: unknown): value is 0n => value === 0n;

export function afterTwoSteps<T extends User>(user: T) {
  const guarded = k.difference(k.differenceWhere(user, isZero), ['tags']);
  const viewed = k.difference(k.unionView(user, { at: 1 }), ['tags']);
  const masked = k.difference(k.deepDifference(user, { size: { w: true } }), ['tags']);
  [guarded.id, viewed.id, viewed.at, masked.id] satisfies number[];
  // @ts-expect-error omitted
  void guarded.tags;
  // @ts-expect-error omitted
  void viewed.tags;
  // @ts-expect-error masked
  void masked.size.w;
}

export function afterAFilter<T extends User>(user: T) {
  const truthy = k.intersectionWhere(user, (value) => !!value);
  const twice = k.differenceWhere(truthy, (value) => !value);
  expectType<number | undefined>(twice.id);
  return k.union(truthy, { at: 1 }).id;
}

export function ofARest<T extends User>(user: T) {
  const { id, ...rest } = k.union(k.difference(user, ['tags']), { at: 1 });
  [id, rest.at, rest.size.w] satisfies number[];
  // @ts-expect-error omitted
  void rest.tags;
  // @ts-expect-error not in the rest
  void rest.id;
}

export function ofAnOmit<T extends User>(
  shown: Omit<k.Difference<k.Difference<T, 'id'>, 'tags'>, 'size'>,
) {
  shown.name satisfies string;
  // @ts-expect-error omitted
  void shown.tags;
}

// --- An alias that holds the keys of a result takes `any` as its argument

type Flags<T> = { [Key in keyof T]: T[Key] extends boolean ? Key : never }[keyof T];
type Without<T, Or> = Or extends 1 ? Or : { [Key in keyof k.Difference<T, Flags<T>>]: 0 };
type Only<T, Or> = Or extends 1 ? Or : { [Key in keyof k.Intersection<T, Flags<T>>]: 0 };

export const fromAny = <T, Or>(without: Without<any, Or>, only: Only<any, Or>): void => {
  without satisfies Without<T, Or>;
  only satisfies Only<T, Or>;
};

// @ts-expect-error another type has other keys
export const fromAnother = <T, U, Or>(without: Without<U, Or>): Without<T, Or> => without;
