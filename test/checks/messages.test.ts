/** An everyday mistake gets one short error, at the right place, that names the key or the cure. */
import { expect, test } from 'vitest';
import { errorsOf } from '../support/compiler.js';
import { internalNamesIn } from '../support/names.js';

const prelude = `
  import * as map from 'keywise/map';
  interface Card { title: string; done: boolean; size: { w: number } }
  interface Clock { n: number; o?: 1; tick(): void }
  type Link = { kind: 'off' } | { kind: 'on'; port: number; tls: { pin: boolean; ca: string } };
  type Store = { type: 'memory'; limit: number } | { type: 'disk'; limit?: string };
  type Unlike = { k: 'a'; at: { x: number } } | { k: 'b'; at: { x: string } };
  interface State {
    draft?: Card; byId: Record<string, Card>; list: Card[]; c: Link; maybe: Link | null; store: Store;
    unlike: Unlike; pad: { left: number; right: number; label: string }; none: null;
  }
  declare const s: State, id: string, side: 'left' | 'right', store: Store, user: { id: number; hash: string };
  declare const tagged: { id: 1; at: { x: 1 } } & ({ t: 'a' } | { t: 'b'; b?: 1 } | { t: 'c'; c: 1 });`;

const changes = ['patch', 'deepPatch', 'deepUpdate'].flatMap((name): Mistake[] => [
  [`${name}(s, { draft: k.ifPresent({ dnoe: true }) })`, 'draft', /'dnoe' is not in the base/],
  [`${name}(s, { draft: k.ifPresent({ done: 1 }) })`, 'draft', /'done' needs", boolean/],
  [
    `${name}(s, { maybe: k.ifPresent({ port: 1 }) })`,
    'maybe',
    /'port'.*replace\(patch\(/,
    `if (s.maybe?.kind === 'on') k.${name}(s, { maybe: k.replace(k.patch(s.maybe, { port: 1 })) })`,
    `${name}(s, { maybe: { kind: 'off' } })`,
  ],
  [
    `${name}(s.c, { port: 1 })`,
    'port',
    /'port'.*replace\(patch\(/,
    `if (s.c.kind === 'on') k.${name}(s.c, { port: 1 })`,
    `${name}(s.c, { kind: 'on', port: 1, tls: { pin: true, ca: '' } })`,
  ],
  [
    `${name}(s, { list: { 0: { done: true } } })`,
    'list',
    /array, which is replaced whole.*use map/,
    `${name}(s, { list: s.list.map((each) => k.patch(each, { done: true })) })`,
  ],
  [
    `${name}(s.pad, { [side]: 1 })`,
    '{ [side]: 1 }',
    /fromKeys/,
    `${name}(s.pad, k.fromKeys([side], 1))`,
  ],
  [`${name}(s, { draft: k.replace({ title: 'x' }) })`, 'draft', /missing.*done, size/],
]);

/** A message that gives advice needs `cures`: the call again, as it advises. */
type Mistake = [call: string, at: string, text: RegExp, ...cures: string[]];

/** `update` too. */
const writes = ['patch', 'deepPatch', 'deepUpdate', 'update'].flatMap((name): Mistake[] => [
  [
    `${name}(s.pad, { [id]: 1 })`,
    '{ [id]: 1 }',
    /narrow any other string first.*<K extends keyof Base>/,
    `if (id === 'left' || id === 'right') k.${name}(s.pad, k.fromKeys([id], 1))`,
    `<K extends keyof State['pad']>(key: K, value: State['pad'][K]) => k.${name}(s.pad, { [key]: value })`,
  ],
  [
    `${name}(s.draft, { done: true })`,
    's.draft',
    /the base may be null or undefined/,
    `if (s.draft) k.${name}(s.draft, { done: true })`,
  ],
  [`${name}(s, { none: { a: 1 } })`, 'none', /not assignable to type 'null/],
]);

const mistakes: Mistake[] = [
  ...changes,
  ...writes,
  ['patch(s.byId, { [id]: {} })', '{ [id]: {} }', /computed key needs", Card/],
  [
    'deepPatch(s, { draft: { size: {} } })',
    'draft',
    /give its branch whole/,
    'deepPatch(s, { draft: k.ifPresent({ size: {} }) })',
  ],
  [
    'deepDifference(user, { id: { a: true } })',
    'id',
    /holds no object; use true/,
    'deepDifference(user, { id: true })',
  ],
  [
    'deepPatch({ a: {} as Clock }, { a: { o: 1 } })',
    'a',
    /has methods/,
    'deepPatch({ a: {} as Clock }, { a: { n: 1 } })',
  ],
  ['deepPatch(s, { byId: { [id]: k.ifPresent({ dnoe: true }) } })', 'byId', /'dnoe' is not in/],
  [
    "deepPatch(s, { byId: { [id]: k.ifPresent({ size: { w: 'x' } }) } })",
    'byId',
    /'w' needs", number/,
  ],
  [
    'deepPatch(s, { c: { port: 1 } })',
    'port',
    /replace\(patch\(/,
    "if (s.c.kind === 'on') k.deepPatch(s, { c: k.replace(k.patch(s.c, { port: 1 })) })",
  ],
  [
    "if (s.c.kind === 'on') k.deepPatch(s, { c: { port: 1 } })",
    'port',
    /replace\(patch\(/,
    "if (s.c.kind === 'on') k.deepPatch(s, { c: k.replace(k.patch(s.c, { port: 1 })) })",
  ],
  [
    "if (s.c.kind === 'on') k.deepPatch(s, { c: { tls: { pin: true } } })",
    'tls',
    /replace\(patch\(/,
    "if (s.c.kind === 'on') k.deepPatch(s, { c: k.replace(k.deepPatch(s.c, { tls: { pin: true } })) })",
  ],
  [
    'deepPatch(s, { unlike: { at: { x: 1 } } })',
    'unlike',
    /breaking the union/,
    "deepPatch(s, { unlike: { k: 'a', at: { x: 1 } } })",
  ],
  [
    "deepPatch(s, { store: { type: 'disk' } })",
    'store',
    /merged safely.*use replace/,
    "deepPatch(s, { store: k.replace({ type: 'disk' }) })",
  ],
  [
    'deepPatch({ a: store }, { a: store })',
    'a',
    /merged safely.*use replace/,
    'deepPatch({ a: store }, { a: k.replace(store) })',
  ],
  [
    'deepPatch(s, { pad: { [side]: 1 } })',
    'pad',
    /fromKeys/,
    'deepPatch(s, { pad: k.fromKeys([side], 1) })',
  ],
  [
    '<T>(data: T) => k.patch({ data }, { data: 5 })',
    'data',
    /'number' is not assignable to type 'T/,
  ],
  [
    'update(s.pad, { [side]: 1 })',
    '{ [side]: 1 }',
    /fromKeys/,
    'update(s.pad, k.fromKeys([side], 1))',
  ],
  ["difference(user, 'hash')", "'hash'", /write the keys as a list/, "difference(user, ['hash'])"],
  ["intersection(user, 'id')", "'id'", /write the keys as a list/, "intersection(user, ['id'])"],
  [
    "deepDifference(user, ['hash'])",
    "['hash']",
    /write the keys as a mask/,
    'deepDifference(user, { hash: true })',
  ],
  [
    "symmetricDifference(user, ['id'])",
    "['id']",
    /not a list/,
    "symmetricDifference(user, Object.fromEntries([['id', 1]]))",
  ],
  ['differenceWhere(user, (value) => value.length)', 'length', /does not exist on type 'number'/],
  ['unionAll(user)', 'user', /Iterable/],
  ['deepUnion(user, s.list)', 's.list', /not a list/, 'deepUnion(user, k.unionAll(s.list))'],
  [
    'changesBetween(s.list, s.list)',
    's.list',
    /not a list/,
    'changesBetween(Object.fromEntries(s.list.entries()), Object.fromEntries(s.list.entries()))',
  ],
  ['unionWith(user, user, (a: boolean) => a)', '(a: boolean) => a', /'a' and 'left'/],
  ["map.difference(new Map([['a', 1]]), 'a')", "'a'", /readonly string\[\]/],
  [
    "difference({ password: 1 }, ['pasword'])",
    "'pasword'",
    /'"pasword"' is not assignable to type '"password"'/,
  ],
  ['disjointUnion({ a: 1 }, { a: 2 })', 'a', /the key 'a' is in an earlier operand too/],
  ["update({ a: 1 }, { a: 'x' })", 'a', /'string' is not assignable to type 'number'/],
  ['update({ a: 1 } as { readonly a: number }, { a: 2 })', 'a', /the key 'a' is readonly/],
  ['patch({ a: 1 }, { b: 2 })', 'b', /the key 'b' is not in the base/],
  ["patch({ a: 1 }, { a: 'x' })", 'a', /'string' is not assignable to type 'number'/],
  [
    "patch({} as { t: 'a'; a: 1 } | { t: 'b'; b: 1 }, { t: 'b' })",
    't',
    /breaking the union/,
    "patch({} as { t: 'a'; a: 1 } | { t: 'b'; b: 1 }, { t: 'b', b: 1 })",
  ],
  ['patch({ a: Object() }, { a: { b: k.remove() } })', 'b', /given whole can hold no marker/],
  ['union({}, new Map())', 'new Map()', /keywise\/map/, 'map.union(new Map(), new Map()).size'],
  [
    'union({}, Promise.resolve())',
    'Promise.resolve()',
    /await it/,
    'async () => k.union({}, await Promise.resolve({}))',
    'union({}, { done: Promise.resolve() })',
  ],
  ['union({}, 1 as unknown)', '1 as unknown', /'unknown' is not assignable/],
  ["createDeepUnion({ at: { a: { b: 'zip' } } })", 'a', /property 'b'.*'"zip"' is not assignable/s],
  ["createDeepUnion({ remove: 'null', skip: 'nullish' })", 'remove', /cannot go with skip/],
  [
    'deepPatch({ fire: { peak: 1 } }, { fire: { peek: 900 } })',
    'peek',
    /'peek' is not in the base/,
  ],
  [
    "deepPatch({ fire: { peak: 1 } }, { fire: { peak: 'x' } })",
    'peak',
    /'string' is not assignable to type 'number'/,
  ],
  [
    'deepPatch({} as { a?: { b: 1; c: 1 } }, { a: { b: 1 } })',
    'a',
    /'a' may be missing or null, so give its branch whole/,
    'deepPatch({} as { a?: { b: 1; c: 1 } }, { a: { b: 1, c: 1 } }, { a: k.ifPresent({ b: 1 }) })',
  ],
  [
    'deepPatch({} as Record<string, { b: 1; c: 1 }>, { a: { b: 1 } })',
    'a',
    /give its branch whole, or use ifPresent/,
    'deepPatch({} as Record<string, { b: 1; c: 1 }>, { a: { b: 1, c: 1 } }, { a: k.ifPresent({ b: 1 }) })',
  ],
  [
    'deepPatch({} as { a: Record<string, { b: 1; c: 1 }> }, { a: { [String()]: { b: 1 } } })',
    'a',
    /or use ifPresent/,
    'deepPatch({} as { a: Record<string, { b: 1; c: 1 }> }, { a: { [id]: k.ifPresent({ b: 1 }) } })',
  ],
  [
    'deepUpdate({} as { a: Readonly<Record<string, 1>> }, { a: { [String()]: 1 } })',
    'a',
    /is readonly/,
  ],
  ['deepPatch({ a: 1 }, { a: k.remove() })', 'a', /the key 'a' is required/],
  ['deepPatch({ a: 1 }, { a: k.ifPresent({}) })', 'a', /the key 'a' holds no branch/],
  [
    'deepPatch({} as { a?: { b: 1 } }, { a: k.ifPresent({ c: 1 }) })',
    'a',
    /the key 'c' is not in the base/,
  ],
  [
    'deepPatch({} as { a?: { b?: 1 } }, { a: { b: k.remove() } })',
    'b',
    /given whole, where no marker can be/,
  ],
  [
    "deepPatch({} as { s: { t: 'a'; a: 1 } | { t: 'b'; b: 1 } }, { s: { t: 'b' } })",
    't',
    /breaking the union/,
    "deepPatch({} as { s: { t: 'a'; a: 1 } | { t: 'b'; b: 1 } }, { s: { t: 'b', b: 1 } })",
  ],
  [
    'deepUpdate({} as { a: { readonly b: number } }, { a: { b: 2 } })',
    'b',
    /the key 'b' is readonly/,
  ],
  [
    'deepDifference({ a: [{ hash: 1 }] }, { a: { hsh: true } })',
    'hsh',
    /'hsh' is not in the object/,
  ],
  [
    'deepDifference({ a: { b: { pin: 1 } } }, { a: k.eachValue({ pn: true }) })',
    'a',
    /'pn' is not in the object/,
  ],
  ['patch(user, { id: 1, hsh: 1 })', 'hsh', /'hsh' is not in the base/],
  ['patch(user, id ? { hsh: 1 } : { idd: 1 })', 'id ? { hsh: 1 } : { idd: 1 }', /'hsh' is not in/],
  ['patch(s.maybe, {})', 's.maybe', /the base may be null/, 'if (s.maybe) k.patch(s.maybe, {})'],
  ['patch(user, 5)', '5', /'number' is not assignable/],
  ['deepPatch(user, { id: 1 }, { hsh: 1 })', 'hsh', /'hsh' is not in the base/],
  ['deepPatch(s, { draft: k.ifPresent(s.list) })', 'draft', /takes an object of changes/],
  [
    'deepPatch(s, { pad: new Date() })',
    'pad',
    /'pad' would be replaced by a value that is no plain/,
  ],
  ['deepPatch(s, { maybe: [1] })', 'maybe', /'maybe' would be replaced/],
  ['deepPatch(s, { draft: new Date() })', 'draft', /'draft' would be replaced/],
  [
    'deepPatch({ a: {} as Card | 0 }, { a: new Date() })',
    'a',
    /'Date' is not assignable to type '(0 \| )?Card/,
  ],
  ['deepPatch({ at: new Date() }, { at: { day: 1 } })', 'day', /in type 'Date'/],
  [
    'patch({ a: [1] as readonly number[] }, { a: { 0: 1 } })',
    'a',
    /holds an array/,
    'patch({ a: [1] as readonly number[] }, { a: [1].map(Number) })',
  ],
  [
    'patch({} as { a: 1; [key: string]: 1 }, { a: 1, [id]: k.remove() })',
    '{ a: 1, [id]: k.remove() }',
    /computed key needs/,
    "patch({} as { a: 1; [key: string]: 1 }, k.fromKeys(['b'], k.remove()))",
  ],
  ['patch(user, { 404: 1 })', '404', /the key '404' is not in/],
  ['patch(user, { [Symbol.match]: 1 })', '[Symbol.match]', /a symbol key is not in/],
  [
    'deepPatch({} as Record<number, Card>, { [user.id]: { done: true } })',
    '{ [user.id]: { done: true } }',
    /the computed key may be missing/,
    'deepPatch({} as Record<number, Card>, { [user.id]: k.ifPresent({ done: true }) })',
  ],
  [
    'deepPatch(s.unlike, { at: { x: 1 } })',
    '{ at: { x: 1 } }',
    /the base cannot change without breaking/,
    "deepPatch(s.unlike, { k: 'a', at: { x: 1 } })",
  ],
  [
    "difference(user, new Set(['hsh'] as const))",
    "new Set(['hsh'] as const)",
    /'hsh' is not in the left/,
  ],
  [
    "difference(user, ['hsh'] as const)",
    "'hsh'",
    /'"hsh"' is not assignable to type '"id" \| "hash"'/,
  ],
  ["difference({} as Record<'a' | `x${string}`, 1>, ['x1', 'b'])", "'b'", /"a" \| `x\$\{string\}`/],
  ['difference({ 0: 1 }, 0)', '0', /readonly 0\[\]/],
  ["difference({ '': 1 }, '')", "''", /readonly ""\[\]/],
  ['disjointUnion({ a: 1 }, { b: 1, a: 2 })', 'a', /the key 'a' is in an earlier operand too/],
  ["createDeepUnion({ arrays: 'concat', deep: true })", 'deep', /'deep' is not an option/],
  ['deepDifference(user, { id: 1 })', 'id', /'number' is not assignable to type 'boolean'/],
  [
    "deepDifference(user, ['id'] as const)",
    "['id'] as const",
    /as a mask/,
    'deepDifference(user, { id: true })',
  ],
  ['update(user, [1])', '1', /readonly \[PropertyKey, unknown\]/],
  // Of the keys of a change to a union, only the one that breaks it is blamed.
  ...['id: 1', 'at: { x: 1 }', 'at: k.ifPresent({})', 'b: undefined', 'b: k.remove()'].flatMap(
    (harmless) =>
      ['patch', 'deepPatch'].map((name): Mistake => [
        `${name}(tagged, { ${harmless}, t: 'c' })`,
        't',
        /breaking the union/,
        `${name}(tagged, { ${harmless}, t: 'c', c: 1 })`,
      ]),
  ),
  [
    'deepIntersection({ a: new Map() }, { a: { size: true } })',
    'a',
    /no mask can enter/,
    'deepIntersection({ a: new Map() }, { a: true })',
  ],
];

const compile = (...calls: string[]) =>
  errorsOf(`${prelude} ${calls.map((call) => call.replace(/^\w+\(/, 'k.$&')).join(';')};`);

const ADVICE = /keywise: [^"]*(; |, so (give|change)|write the keys)/;

test.each(mistakes)('%s is an error at %s', (call, at, text, ...cures) => {
  const errors = compile(call);
  expect(errors).toEqual([{ at, text: expect.stringMatching(text) }]);
  const message = errors[0]!.text;
  expect(message.length).toBeLessThanOrEqual(500);
  // `EachValue` is the type of what the user wrote.
  const named = internalNamesIn(message).filter((name) => name !== 'EachValue');
  expect(named.filter((name) => message.includes(`${name}<`))).toEqual([]);

  expect(cures.length > 0).toBe(ADVICE.test(message));
  if (cures.length > 0) expect(compile(...cures)).toEqual([]);
});

test.each(['union', 'unionDefined'])('an error about a generic %s is a few lines', (name) => {
  const errors = compile(
    `<T extends Card>({ done, ...rest }: T): { title: number } => k.${name}(rest, { at: 1 })`,
  );
  expect(errors).toEqual([{ at: expect.any(String), text: expect.stringMatching(/'title'/) }]);
  expect(errors[0]!.text.match(/is not assignable/g)!.length).toBeLessThanOrEqual(6);
});
