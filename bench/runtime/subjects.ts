import fastifyDeepmerge from '@fastify/deepmerge';
import { deepmergeCustom } from 'deepmerge-ts';
import { createDefu, defu as prepending } from 'defu';
import * as toolkit from 'es-toolkit';
import { Immer } from 'immer';
import { generate } from 'json-merge-patch';
import * as keywise from 'keywise';
import lodash from 'lodash';
import * as remeda from 'remeda';

/** Ways to do one job, by library. The first is keywise's. */
type Subjects = Record<string, (left: any, right: any) => unknown>;

/** Shown for reference only: it takes an own `__proto__` key for the prototype. */
const REFERENCE = 'Object.assign';

/** Shown for reference only: it is written for one change, and cannot tell that nothing differs. */
const BY_HAND = 'nested spreads';

/** Shown for reference only: keywise's other deep merge with the same rules. */
const OWN_UNION = '`createDeepUnion`';

export const UNRANKED = [REFERENCE, BY_HAND, OWN_UNION];

const union: Subjects = {
  keywise: (left, right) => keywise.union(left, right),
  spread: (left, right) => ({ ...left, ...right }),
  remeda: (left, right) => remeda.merge(left, right),
  lodash: (left, right) => lodash.assign({}, left, right),
  [REFERENCE]: (left, right) => Object.assign({}, left, right),
};

const unionAll: Subjects = {
  keywise: (list) => keywise.unionAll(list),
  spread: (list: object[]) => list.reduce((all, next) => ({ ...all, ...next }), {}),
  remeda: (list) => remeda.mergeAll(list),
  lodash: (list) => lodash.assign({}, ...list),
  [REFERENCE]: (list) => Object.assign({}, ...list),
};

const difference: Subjects = {
  keywise: (object, keys) => keywise.difference(object, keys),
  remeda: (object, keys) => remeda.omit(object, keys),
  'es-toolkit': (object, keys) => toolkit.omit(object, keys),
  lodash: (object, keys) => lodash.omit(object, keys),
};

const intersection: Subjects = {
  keywise: (object, keys) => keywise.intersection(object, keys),
  remeda: (object, keys) => remeda.pick(object, keys),
  'es-toolkit': (object, keys) => toolkit.pick(object, keys),
  lodash: (object, keys) => lodash.pick(object, keys),
};

// Every peer is set to replace arrays, as keywise and remeda do.
const defu = createDefu((object, key, value) => {
  if (Array.isArray(value)) object[key] = value;
  return Array.isArray(value);
});
const fastify = fastifyDeepmerge({ mergeArray: () => (_, right) => right });
const deepmerge = deepmergeCustom({ mergeArrays: false });

const deepUnion: Subjects = {
  keywise: (left, right) => keywise.deepUnion(left, right),
  remeda: (left, right) => remeda.mergeDeep(left, right),
  defu: (left, right) => defu(right, left),
  '@fastify/deepmerge': (left, right) => fastify(left, right),
  'deepmerge-ts': (left, right) => deepmerge(left, right),
};

const mergeRows = keywise.createDeepUnion({ at: { rows: keywise.byKey('id') } });
const byId = (table: any) => lodash.keyBy(table.rows, 'id');

const byKey: Subjects = {
  keywise: (left, right) => mergeRows(left, right),
  lodash: (left, right) => ({ rows: Object.values(lodash.merge({}, byId(left), byId(right))) }),
};

const deepPatch: Subjects = {
  keywise: (base, changes) => keywise.deepPatch(base, changes),
  remeda: (base, changes) => remeda.mergeDeep(base, changes),
};

const likeDefu = { skip: 'nullish', arrays: 'prepend' } as const;
const layerByPatch = keywise.createDeepPatch<any>(likeDefu);
const layerByUnion = keywise.createDeepUnion(likeDefu);

const layer: Subjects = {
  keywise: (base, changes) => layerByPatch(base, changes),
  defu: (base, changes) => prepending(changes, base),
  [OWN_UNION]: (base, changes) => layerByUnion(base, changes),
};

const { produce } = new Immer({ autoFreeze: false });

const tickEntry: Subjects = {
  keywise: (state, id) =>
    keywise.deepPatch(state, { byId: { [id]: keywise.ifPresent({ done: true }) } }),
  Immer: (state, id) => produce(state, (draft: any) => void (draft.byId[id].done = true)),
  [BY_HAND]: (state, id) => ({
    ...state,
    byId: { ...state.byId, [id]: { ...state.byId[id], done: true } },
  }),
};

const setValue: Subjects = {
  keywise: (state, ui) => keywise.patch(state, { ui }),
  spread: (state, ui) => ({ ...state, ui }),
};

const changesBetween: Subjects = {
  keywise: (before, after) => keywise.changesBetween(before, after),
  'json-merge-patch': (before, after) => generate(before, after),
};

const withoutY = keywise.eachValue({ m: { y: true } });

const omitInEach: Subjects = {
  keywise: (table) => keywise.deepDifference(table, withoutY),
  remeda: (table) =>
    remeda.mapValues(table, (row: any) => ({ ...row, m: remeda.omit(row.m, ['y']) })),
};

export const jobs = {
  union,
  unionAll,
  difference,
  intersection,
  deepUnion,
  byKey,
  deepPatch,
  layer,
  tickEntry,
  setValue,
  changesBetween,
  omitInEach,
};
