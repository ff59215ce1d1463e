/** Random operands for the laws. */
import fc from 'fast-check';

const key = fc.constantFrom<PropertyKey>(
  'a',
  'b',
  1,
  '2',
  '__proto__',
  'constructor',
  'toString',
  Symbol('s'),
);

const objectOf = (value: fc.Arbitrary<unknown>) =>
  fc
    .array(fc.tuple(key, value), { maxLength: 8 })
    .map((pairs) => Object.freeze(Object.fromEntries(pairs)));

const leaf = fc.oneof(
  { arbitrary: fc.constantFrom(0, 1, '', null, undefined), weight: 4 },
  fc.nat(1).map((time) => new Date(time)),
);

function valueOf(depth: number): fc.Arbitrary<unknown> {
  if (depth === 0) return leaf;
  const inner = valueOf(depth - 1);
  const items = fc.array(inner, { maxLength: 3 });
  return fc.oneof(
    { arbitrary: leaf, weight: 2 },
    { arbitrary: objectOf(inner), weight: 3 },
    items,
    items.map((each) => new Set(each)),
    fc
      .array(fc.tuple(fc.constantFrom('a', 1), inner), { maxLength: 2 })
      .map((pairs) => new Map(pairs)),
  );
}

/** A frozen object of primitives, dates, arrays, Sets, Maps and other such objects. */
export const operand = objectOf(valueOf(2));

export const entries = (object: any): [PropertyKey, unknown][] =>
  Reflect.ownKeys(object).map((own) => [own, object[own]]);

export const isPlain = (value: unknown): value is Record<PropertyKey, unknown> =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;

/** A value as text, with the order of keys and the kind of object at every level. */
export function layout(value: any): string {
  if (!value || typeof value !== 'object') return `${typeof value} ${String(value)}`;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  const parts: unknown[] = isPlain(value) ? entries(value) : [...value];
  return `${Object.getPrototypeOf(value).constructor.name} [${parts.map(layout)}]`;
}
