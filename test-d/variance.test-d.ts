// Results inside generic types, and one generic result as another. Assignability is the point.
import { intersection } from 'keywise';
import type { Difference, Intersection, Union, UnionAll, UnionDefined, Update } from 'keywise';
import type { Row } from './support.js';

interface Admin extends Row {
  role: string;
}
declare function make<T>(): T;

interface Page<out T extends Row> {
  rest: Difference<T, 'id'>[];
  card: Intersection<T, ['id', 'name']>;
  stamped: Union<T, { at: 1 }>;
  filled: Union<{ at: 1 }, T>;
  updated: Update<T, { at: 1 }>;
}
make<Page<Admin>>() satisfies Page<Row>;
// @ts-expect-error the role is missing
make<Page<Row>>() satisfies Page<Admin>;

class Store<T extends Row> {
  rows: T[] = [];
  ids() {
    return this.rows.map((row) => intersection(row, ['id']));
  }
}
new Store<Admin>() satisfies Store<Row>;

// Where the variance says no, the members decide.
interface Cards<T extends Row> {
  card: Intersection<T, 'id'>;
  roles: Union<T, { role: 1 }>;
}
make<Cards<Row>>() satisfies Cards<Admin>;

interface Without<Key extends keyof Row> {
  rest: Difference<Row, Key>;
}
make<Without<'id'>>() satisfies Without<'id' | 'name'>;

interface Filled<T> {
  value: Union<{ at: 1 }, T>;
}
// @ts-expect-error `at` is 2
make<Filled<{ at: 2 }>>() satisfies Filled<{}>;

interface Layers<List> {
  all: UnionAll<List>;
}
make<Layers<[Admin]>>() satisfies Layers<[Row]>;
// @ts-expect-error the role is missing
make<Layers<[Row]>>() satisfies Layers<[Admin]>;

export function ofTwo<Wide extends Row, Narrow extends Wide, Exact extends { at: 1 }>() {
  make<Union<Narrow, { at: 1 }>>() satisfies Union<Wide, { at: number }>;
  make<Union<Wide, { at: 1 }>>() satisfies UnionDefined<Wide, { at: 1 }>;
  make<Difference<Narrow, 'id'>>() satisfies Difference<Wide, 'id'>;
  make<Intersection<Wide, 'id' | 'name'>>() satisfies Intersection<Wide, 'id'>;

  // @ts-expect-error the left is wider
  make<Union<Wide, { at: 1 }>>() satisfies Union<Narrow, { at: 1 }>;
  // @ts-expect-error the right is wider
  make<Union<Wide, { at: number }>>() satisfies Union<Wide, { at: 1 }>;
  // @ts-expect-error `by` may hide a key of `Wide`
  make<Union<Wide, { at: 1; by: 1 }>>() satisfies Union<Wide, { at: 1 }>;
  // @ts-expect-error so may a key of `Narrow`
  make<Union<Wide, Narrow>>() satisfies Union<Wide, Row>;
  // @ts-expect-error `Exact` may have one more key, and that `undefined`
  make<Union<Wide, Exact>>() satisfies UnionDefined<Wide, Exact>;
  // @ts-expect-error an `undefined` may hide one
  make<Union<Wide, { at?: 1 }>>() satisfies UnionDefined<Wide, { at?: 1 }>;
  // @ts-expect-error the left is wider
  make<Difference<Wide, 'id'>>() satisfies Difference<Narrow, 'id'>;
  // @ts-expect-error a key is missing
  make<Intersection<Wide, 'id'>>() satisfies Intersection<Wide, 'id' | 'name'>;
  // @ts-expect-error another operation
  make<Difference<Wide, 'id'>>() satisfies Intersection<Wide, 'id'>;
}
