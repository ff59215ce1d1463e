/** Inside changes, the editor helps as it does inside an annotated spread. */
import { describe, expect, test } from 'vitest';
import { startEditor } from '../support/editor.js';

const declarations = `import * as k from 'keywise';
  interface Card { title: string; mode: 'on' | 'off'; size: { w: number; h: number } }
  interface State {
    count: number; selected?: Card; last: Card | null; byId: Record<string, Card>; user: { name?: string };
    store: { type: 'memory'; limit: number } | { type: 'disk'; limit?: string };
  }
  declare const s: State, id: string, count: number, card: Card;`;

const CARD = ['mode', 'size', 'title'];
const STATE = ['byId', 'count', 'last', 'selected', 'store', 'user'];
const DEEP = ['deepPatch', 'deepUpdate'];
const ALL = ['patch', ...DEEP];

/** Each row once for each function, whose name stands for `$`. */
const each = <Rest extends unknown[]>(names: string[], rows: [string, ...Rest][]) =>
  names.flatMap((name) =>
    rows.map(([code, ...rest]): [string, ...Rest] => [code.replace('$', `k.${name}`), ...rest]),
  );

describe.each(['', "import 'keywise/strict';"])('with "%s"', (imports) => {
  const prelude = imports + declarations;
  const { service, open, completions } = startEditor(prelude);

  test.each([
    ...each<[string[]]>(ALL, [
      ['$(s, { selected: { ^ } })', CARD],
      ["$(s, { last: { title: 'x', ^ } })", ['mode', 'size']],
      ['$(s, { selected: { ti^ } })', CARD],
      ["$(s, { selected: { mode: '^' } })", ['off', 'on']],
      ['$(s, { selected: { size: { ^ } } })', ['h', 'w']],
      ['$(s, { user: { ^ } })', ['name']],
      ['$(s, { count: 1, selected: { mode: 1, ^ } })', ['size', 'title']],
      ["$(s, { selected: k.replace({ title: 'x', ^ }) })", ['mode', 'size']],
      ['$(s.byId, { [id]: { ^ } })', CARD],
      ['$(s.byId, { a: { ^ } })', CARD],
      ['<T extends State>(row: T) => $(row, { ^ })', STATE],
      ['<T>(row: { data: T; busy: boolean }) => $(row, { ^ })', ['busy', 'data']],
      [
        'class Pen { ink = 1; private cap = 1; use = (): unknown => $(this, { ^ }) }',
        ['ink', 'use'],
      ],
    ]),
    ...each<[string[]]>(DEEP, [
      ['$(s, { byId: { [id]: { ^ } } })', CARD],
      ["$(s, { byId: { [id]: { title: 'x', size: { ^ } } } })", ['h', 'w']],
      ["$(s, { store: { type: 'disk', ^ } })", ['limit']],
    ]),
  ])('%s completes', (code, names) => {
    expect(completions(code)).toEqual(names);
  });

  test.each(
    each<[]>(ALL, [
      ['$(s, { ^count: 1 })'],
      ['$(s, { ^count })'],
      ['$(s, count > 0 && { ^count: 1 })'],
      ["$(s, { user: { ^name: 'x' } })"],
      ["$(s, { selected: k.ifPresent({ ^title: 'x' }) })"],
      ["$(s, { selected: k.replace({ ...card, ^title: 'x' }) })"],
      ["$(s.byId, { [id]: k.ifPresent({ ^title: 'x' }) })"],
      ['<T extends State>(row: T) => $(row, { ^count: 1 })'],
      ['<T>(row: State & { data: T }, data: T) => $(row, { data, ^count: 1 })'],
    ]),
  )('a rename of the key reaches %s', (code) => {
    const [path, place] = open(code);
    const declared = prelude.search(new RegExp(`\\b${/\^(\w+)/.exec(code)![1]}\\??:`));
    const renamed = service.findRenameLocations(path, declared, false, false, {});
    expect(renamed?.map(({ textSpan }) => textSpan.start)).toContain(place);
    const found = service.getReferencesAtPosition(path, declared);
    expect(found?.map(({ textSpan }) => textSpan.start)).toContain(place);
  });
});
