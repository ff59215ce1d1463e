/** Programs that call one operation as an application does, on interfaces. */
import { range } from '../range.js';
import type { Program } from './count.js';

interface Operation {
  name: string;
  keywise: Program;
  peer?: Program & { name: string };
}

const CALLS = 50;
const keywise = "import * as k from 'keywise';";

/** Every `#` in the text becomes the number of the call, so the compiler can reuse nothing. */
const repeat = (text: string) =>
  range(CALLS)
    .map((call) => text.replaceAll('#', String(call)))
    .join('\n');

const keys = (prefix: string, count: number) => range(count).map((index) => `${prefix}#_${index}`);
const fields = (names: string[], mark = '') =>
  names.map((name, index) => `${name}${mark}: ${index % 2 ? 'number' : 'string'};`).join(' ');
const read = (paths: string[]) => paths.map((path) => `result#.${path};`).join(' ');

const flatKeys = keys('k', 10);
const otherKeys = [...flatKeys.slice(5), ...keys('o', 5)];
const everyKey = [...new Set([...flatKeys, ...otherKeys])];

/** `full` has 10 keys, `partial` has them all optional, and `other` shares half of its 10. */
const flat = (call: string, paths = flatKeys, imports = keywise): Program => ({
  imports,
  text: repeat(`
    interface Full# { ${fields(flatKeys)} } declare const full#: Full#;
    interface Partial# { ${fields(flatKeys, '?')} } declare const partial#: Partial#;
    interface Other# { ${fields(otherKeys)} } declare const other#: Other#;
    const result# = ${call}; ${read(paths)}`),
});

const [outerKeys, innerKeys] = [keys('k', 4), keys('i', 5)];
const treePaths = [...outerKeys, ...innerKeys.map((key) => `inner.${key}`)];
const masked = '{ k#_0: true, inner: { i#_0: true } }';
const maskedPaths = ['k#_0', 'inner.i#_0'];
const unmaskedPaths = treePaths.filter((path) => !maskedPaths.includes(path));

/** `tree` has 4 keys and a branch of 5, and `partial` has them all optional. */
const nested = (call: string, paths = treePaths, imports = keywise): Program => ({
  imports,
  text: repeat(`
    interface Inner# { ${fields(innerKeys)} }
    interface Tree# { ${fields(outerKeys)} inner: Inner# } declare const tree#: Tree#;
    interface PartialInner# { ${fields(innerKeys, '?')} }
    interface Partial# { ${fields(outerKeys, '?')} inner?: PartialInner# } declare const partial#: Partial#;
    const result# = ${call}; ${read(paths)}`),
});

const defu = "import { defu } from 'defu';";
const remeda = "import * as r from 'remeda';";
const typeFest = "import type { OmitDeep, PickDeep } from 'type-fest';";
const twoKeys = "['k#_0', 'k#_1']";
const oneChange = "{ inner: { i#_0: 'x' } }";

const withOptions = (options: string) => `${keywise} const merge = k.createDeepUnion(${options});`;

const compared = (name: string, parameter: string, type: string): Program => ({
  imports: keywise,
  text: `interface State<Data> { data: Data; busy: boolean; n: number }
    const step = <${parameter}>(s: ${type}, b: boolean) => (b ? k.${name}(s, { busy: true }) : k.${name}(s, { n: 1 }));`,
});

/** A generic store that passes its changes on. */
const ofStore = (data: string, changes: string, name = 'deepPatch'): Program => ({
  imports: keywise,
  text: `interface Box<V> { inner: V; note?: string } interface State<T> { data: ${data}; loading: boolean }
    const set = <T>(state: State<T>, changes: k.${changes}<State<T>>) => k.${name}(state, changes);`,
});

const ofReact = (type: string): Program => ({
  imports: `${keywise} import type { ComponentProps, CSSProperties } from 'react';`,
  text: `type Given = ${type}; declare const given: Given; const result: Given = k.deepUnion(given, given);`,
});

/** One call of each flat operation on `one`, a value of the type `Given` with the keys `id` and `k0`. */
const everyFlatOperation = (given: string): Program => ({
  imports: keywise,
  text: `${given} declare const one: Given; const isNumber = (value: unknown): value is number => !value;
    ${['union', 'unionDefined', 'unionNonNullish', 'unionView', 'update', 'patch', 'intersection'].map((name) => `k.${name}(one, one).id;`).join(' ')}
    k.unionAll([one, one]).id; k.unionAllWith([one, one], () => 0).id;
    k.unionWith(one, one, () => 0).id; k.intersectionWith(one, one, () => 0).id;
    k.disjointUnion(one, { at: 1 }).id; k.symmetricDifference(one, { at: 1 }).id;
    k.difference(one, ['k0']).id; k.intersection(one, ['id']).id;
    k.intersectionWhere(one, isNumber).id; k.differenceWhere(one, isNumber).k0;`,
});

const wide = `interface Given { id: number; [key: \`data-\${string}\`]: string | undefined;
  ${range(400)
    .map((index) => `k${index}?: string;`)
    .join(' ')} }`;

const recursive = `interface Given {
  id: number; k0?: k.Intersection<Given, 'id'>; kids: k.Difference<Given, ['k0']>[]; parent?: Given }`;

const down = (levels: number, leaf: string) =>
  `${'{ next: '.repeat(levels)}${leaf}${' }'.repeat(levels)}`;

/** 20 steps on a type parameter, which take turns. `$` is the last result, `#` the step's number and `%` the last's. */
const genericChain = (...steps: string[]): Program => ({
  imports: keywise,
  text: `<T extends { id: number }>(step0: T, some: Partial<T>) => {
    ${range(20, 1)
      .map(
        (step) =>
          `const step${step} = k.${steps[(step - 1) % steps.length]!.replace('$', `step${step - 1}`)
            .replace('#', String(step))
            .replace('%', String(step - 1))};`,
      )
      .join(' ')}
    const id: number = step20.id; };`,
});

export const operations: Operation[] = [
  {
    name: '`union(full, partial)`',
    keywise: flat('k.union(full#, partial#)'),
    peer: { name: 'remeda `merge`', ...flat('r.merge(full#, partial#)', flatKeys, remeda) },
  },
  {
    name: '`union(full, flag && other)`',
    keywise: flat('k.union(full#, full#.k#_0 && other#)', everyKey),
  },
  {
    name: '`unionDefined(full, partial)`',
    keywise: flat('k.unionDefined(full#, partial#)'),
    peer: { name: 'defu', ...flat('defu(partial#, full#)', flatKeys, defu) },
  },
  { name: '`unionNonNullish(full, partial)`', keywise: flat('k.unionNonNullish(full#, partial#)') },
  { name: '`unionView(full, partial)`', keywise: flat('k.unionView(full#, partial#)') },
  {
    name: '`unionWith(full, other, resolve)`',
    keywise: flat('k.unionWith(full#, other#, (a) => a)', everyKey),
  },
  { name: '`disjointUnion(full, { one })`', keywise: flat('k.disjointUnion(full#, { one#: 1 })') },
  {
    name: '`difference(full, twoKeys)`',
    keywise: flat(`k.difference(full#, ${twoKeys})`, flatKeys.slice(2)),
    peer: {
      name: 'remeda `omit`',
      ...flat(`r.omit(full#, ${twoKeys})`, flatKeys.slice(2), remeda),
    },
  },
  {
    name: '`intersection(full, twoKeys)`',
    keywise: flat(`k.intersection(full#, ${twoKeys})`, flatKeys.slice(0, 2)),
    peer: {
      name: 'remeda `pick`',
      ...flat(`r.pick(full#, ${twoKeys})`, flatKeys.slice(0, 2), remeda),
    },
  },
  {
    name: '`intersectionWith(full, other, resolve)`',
    keywise: flat('k.intersectionWith(full#, other#, (a) => a)', flatKeys.slice(5)),
  },
  {
    name: '`symmetricDifference(full, other)`',
    keywise: flat('k.symmetricDifference(full#, other#)', [
      ...flatKeys.slice(0, 5),
      ...otherKeys.slice(5),
    ]),
  },
  {
    name: '`fromKeys(twoKeys, 0)`',
    keywise: flat(`k.fromKeys(${twoKeys}, 0)`, flatKeys.slice(0, 2)),
  },
  { name: '`update(full, { one })`', keywise: flat("k.update(full#, { k#_0: 'x' })") },
  { name: '`patch(full, { one })`', keywise: flat("k.patch(full#, { k#_0: 'x' })") },
  {
    name: '`intersectionWhere(full, guard)`',
    keywise: flat(
      "k.intersectionWhere(full#, (value): value is string => typeof value === 'string')",
      flatKeys.filter((_, index) => index % 2 === 0),
    ),
  },
  {
    name: '`differenceWhere(partial, guard)`',
    keywise: flat(
      'k.differenceWhere(partial#, (value): value is undefined => value === undefined)',
    ),
  },
  {
    name: '`deepUnion(tree, partial)`',
    keywise: nested('k.deepUnion(tree#, partial#)'),
    peer: { name: 'defu', ...nested('defu(partial#, tree#)', treePaths, defu) },
  },
  {
    name: 'The same with `at`',
    keywise: nested(
      'merge(tree#, partial#)',
      treePaths,
      withOptions("{ at: { inner: { '*': 'replace' } } }"),
    ),
  },
  {
    name: 'The same with `remove`',
    keywise: nested('merge(tree#, partial#)', treePaths, withOptions("{ remove: 'null' }")),
  },
  {
    name: '`deepPatch(tree, { inner: { one } })`',
    keywise: nested(`k.deepPatch(tree#, ${oneChange})`),
  },
  {
    name: '`createDeepPatch(rules)(tree, partial)`',
    keywise: nested(
      'k.createDeepPatch<Tree#>({ at: { inner: { i#_1: (a, b) => a + b } } })(tree#, partial#)',
    ),
    peer: { name: 'defu', ...nested('defu(partial#, tree#)', treePaths, defu) },
  },
  {
    name: "Once: `createDeepPatch` with `arrays` on Vite's `UserConfig`",
    keywise: {
      imports: `${keywise} import type { UserConfig } from 'vite';`,
      text: "k.createDeepPatch<UserConfig>({ arrays: 'concat' });",
    },
  },
  {
    name: '`deepUpdate(tree, { inner: { one } })`',
    keywise: nested(`k.deepUpdate(tree#, ${oneChange})`),
  },
  {
    name: '`deepPatch(partial, { inner: ifPresent({ one }) })`',
    keywise: nested("k.deepPatch(partial#, { inner: k.ifPresent({ i#_0: 'x' }) })", outerKeys),
  },
  {
    name: '`deepIntersection(tree, mask)`',
    keywise: nested(`k.deepIntersection(tree#, ${masked})`, maskedPaths),
    peer: {
      name: 'type-fest `PickDeep`',
      ...nested("{} as PickDeep<Tree#, 'k#_0' | 'inner.i#_0'>", maskedPaths, typeFest),
    },
  },
  {
    name: '`deepDifference(tree, mask)`',
    keywise: nested(`k.deepDifference(tree#, ${masked})`, unmaskedPaths),
    peer: {
      name: 'type-fest `OmitDeep`',
      ...nested("{} as OmitDeep<Tree#, 'k#_0' | 'inner.i#_0'>", unmaskedPaths, typeFest),
    },
  },
  {
    name: '`deepDifference(table, eachValue(mask))`',
    keywise: nested(
      "k.deepDifference({} as Record<string, Inner#>, k.eachValue({ i#_0: true }))['a']",
      innerKeys.slice(1),
    ),
  },
  {
    name: '`changesBetween(tree, tree)`',
    keywise: nested('k.changesBetween(tree#, tree#)', [
      ...outerKeys,
      ...innerKeys.map((key) => `inner?.${key}`),
    ]),
  },
  ...[
    ['`byKey` on two lists of `tree`', ''],
    ['The same with a rule inside', ", { inner: 'replace' }"],
  ].map(([name, rules]) => ({
    name: name!,
    keywise: nested(
      'merge({ rows: [tree#] }, { rows: [tree#] }).rows[0]',
      treePaths,
      withOptions(`{ at: { rows: k.byKey('id'${rules}) } }`),
    ),
  })),
  {
    name: 'Once: two unions of a `State<D>` compared',
    keywise: compared('union', 'D', 'State<D>'),
  },
  {
    name: 'Once: of an `S extends State<1>`',
    keywise: compared('union', 'S extends State<1>', 'S'),
  },
  {
    name: 'Once: the same with `deepUnion`',
    keywise: compared('deepUnion', 'S extends State<1>', 'S'),
  },
  {
    name: 'Once: `update` of a `T`, returned as `T`',
    keywise: {
      imports: keywise,
      text: 'const assign = <T extends object>(x: T, y: Partial<T>): T => k.update(x, y);',
    },
  },
  {
    name: 'Once: `deepPatch` of a tagged union by `DeepChanges`',
    keywise: {
      imports: keywise,
      text: `type Source = { k: 'path'; v: string } | { k: 'git'; v: { url: string } };
        declare const source: Source, changes: k.DeepChanges<Source>; k.deepPatch(source, changes);`,
    },
  },
  {
    name: 'Once: `deepUpdate` of a branch that holds itself by its `DeepChanges`',
    keywise: {
      imports: keywise,
      text: `interface Folder { readonly id: number; item: { k: 'a' } | { k: 'b'; at: { x: 1 } }; meta: { owner: Folder } }
        declare const state: { folder: Folder }, changes: k.DeepChanges<Folder>; k.deepUpdate(state, { folder: changes });`,
    },
  },
  {
    name: 'Once: `DeepChangesWithMarkers` of a state with that union, spread',
    keywise: {
      imports: keywise,
      text: `type State = { n: number; source: { k: 'path'; v: string } | { k: 'git'; v: { url: string } } };
        const set = (state: State, changes: k.DeepChangesWithMarkers<State>) => k.deepPatch(state, { ...changes, n: 1 });`,
    },
  },
  {
    name: 'Once: `deepPatch` of a `State<T>` by `DeepChanges`',
    keywise: ofStore('T', 'DeepChanges'),
  },
  {
    name: 'Once: the same by `DeepChangesWithMarkers`',
    keywise: ofStore('T', 'DeepChangesWithMarkers'),
  },
  {
    name: 'Once: the same with `deepUpdate`',
    keywise: ofStore('T', 'DeepChangesWithMarkers', 'deepUpdate'),
  },
  {
    name: 'Once: `DeepChanges` of a state that holds a `Box<T>`',
    keywise: ofStore('Box<T>', 'DeepChanges'),
  },
  {
    name: 'Once: `DeepChangesWithMarkers` of that state',
    keywise: ofStore('Box<T>', 'DeepChangesWithMarkers'),
  },
  {
    name: 'Once: `deepPatch` of a `Partial<T>` by a merge',
    keywise: {
      imports: keywise,
      text: `const set = <T extends object>(state: { values: Partial<T> }, some: Partial<Partial<T>>) =>
        k.deepPatch(state, { values: k.unionDefined(state.values, some) });`,
    },
  },
  {
    name: 'Once: every flat operation on a type that holds itself',
    keywise: everyFlatOperation(recursive),
  },
  { name: 'Once: the same on 400 keys and a pattern', keywise: everyFlatOperation(wide) },
  ...['Difference', 'Intersection'].map((name) => ({
    name: `Once: \`${name}\` of that type and two keys`,
    keywise: {
      imports: keywise,
      text: `${wide} const given: k.${name}<Given, 'k0' | 'k1'> = {} as Given;`,
    },
  })),
  {
    name: 'Once: `Intersection` of 500 among 1,000 numeric keys',
    keywise: {
      imports: keywise,
      text: `interface Given { ${range(1000).join(': 1; ')}: 1 }
        const given: k.Intersection<Given, ${range(500).join(' | ')}> = {} as Given;`,
    },
  },
  ...[4, 20].map((levels) => ({
    name: `Once: \`deepPatch\` of a leaf ${levels} levels down`,
    keywise: {
      imports: keywise,
      text: `declare const tree: ${down(levels, 'number')}; k.deepPatch(tree, ${down(levels, '1')});`,
    },
  })),
  { name: 'Once: 20 steps of `union` on a `T`', keywise: genericChain('union($, { k#: 1 })') },
  { name: 'Once: 20 of `update`', keywise: genericChain('update($, { k#: 1 })') },
  {
    name: 'Once: 20 of `unionDefined` with a `Partial<T>`',
    keywise: genericChain('unionDefined($, some)'),
  },
  {
    name: 'Once: 20 of the three and `difference` in turn',
    keywise: genericChain(
      'union($, { k#: 1 })',
      'unionDefined($, { k#: 1 })',
      "difference($, ['k%'])",
      'update($, { k#: 1 })',
    ),
  },
  {
    name: 'Once: 20 of a generic builder',
    keywise: {
      imports: keywise,
      text: `interface Builder<Context> { context: Context; use<Added extends object>(added: Added): Builder<k.Union<Context, Added>> }
        <T extends { id: number }>(builder: Builder<T>): number => builder${range(20)
          .map((step) => `.use({ k${step}: 1 })`)
          .join('')}.context.id;`,
    },
  },
  {
    name: 'Once: 10 operands beside a `T`',
    keywise: {
      imports: keywise,
      text: `<T extends { id: number }>(row: T, some: Partial<T>): number[] => [
        k.union(row, ${range(10).map((index) => `{ k${index}: 1 }`)}).id, k.unionDefined(row${', some'.repeat(10)}).id];`,
    },
  },
  ...[1, 4].map((count) => ({
    name: `Once: ${count} of \`differenceWhere\` on a \`T\``,
    keywise: {
      imports: keywise,
      text: `<T extends { id: number }>(row: T) =>
        ${'k.differenceWhere('.repeat(count)}row${', (value) => !value)'.repeat(count)};`,
    },
  })),
  {
    name: 'Once: `Difference` of a `T` whose constraint has 200 members',
    keywise: {
      imports: keywise,
      text: `type Member = ${range(200)
        .map((index) => `{ id: number; tag: ${index}; k${index}: 1 }`)
        .join(' | ')};
        <T extends Member>(rest: k.Difference<T, 'id'>): number => rest.tag;`,
    },
  },
  {
    name: 'Once: `unionDefined` where `CSSProperties` are expected',
    keywise: {
      imports: `${keywise} import type { CSSProperties } from 'react';`,
      text: "declare const style: CSSProperties; const red: CSSProperties = k.unionDefined(style, { color: 'red' });",
    },
  },
  {
    name: 'Once: `Override` of the props of any tag, or a dictionary',
    keywise: {
      imports: `${keywise} import type { ComponentProps, ValidComponent } from 'solid-js';`,
      text: `<T extends ValidComponent>(props: k.Override<ComponentProps<T>, { size?: 'sm' }>) => props.size;`,
    },
  },
  { name: 'Once: `deepUnion` of `CSSProperties`', keywise: ofReact('CSSProperties') },
  { name: "Once: of `ComponentProps<'button'>`", keywise: ofReact("ComponentProps<'button'>") },
  {
    name: 'Once: of options with a `style`',
    keywise: ofReact('{ title?: string; style?: CSSProperties }'),
  },
];
