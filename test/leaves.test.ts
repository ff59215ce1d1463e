/** Plain objects that say that they are no data. */
import * as k from 'keywise';
import * as preact from 'preact';
import { createContext, createElement, memo } from 'react';
import { proxyMap } from 'valtio/vanilla/utils';
import { describe, expect, expectTypeOf, test } from 'vitest';
import * as vue from 'vue';

const pairs: Record<string, () => [object, object]> = {
  'React elements': () => [createElement('a', { href: '/help' }, 'Help'), createElement('span')],
  'React contexts': () => [createContext(1), createContext('x')],
  'memo components': () => [memo(() => 'x', Object.is), memo(() => null)],
  "Vue's VNodes": () => [vue.h('a', { href: '/help' }), vue.h('span', {})],
  "Preact's VNodes": () => [preact.h('a', { href: '/help' }), preact.h('span', {})],
  "Preact 10's VNodes": () => [{ a: 1 }, { type: 'span', props: {}, constructor: undefined }],
  'markRaw components': () => [vue.markRaw({ name: 'A', setup() {} }), vue.markRaw({ name: 'B' })],
  "Valtio's maps": () => [proxyMap([[1, 1]]), proxyMap([[2, 2]])],
  iterables: () => [{ a: 1 }, { *[Symbol.iterator]() {} }],
  'tagged objects': () => [{ a: 1 }, { [Symbol.toStringTag]: 'Tagged' }],
};

describe.each(
  Object.entries<any>({
    deepUnion: k.deepUnion,
    clone: k.createDeepUnion({ clone: true }),
    deepPatch: k.deepPatch,
    deepUpdate: k.deepUpdate,
  }),
)('%s', (_, merge) => {
  test.each(Object.entries(pairs))('takes the right one of two %s itself', (_, make) => {
    const [left, right] = make();
    const before = Object.values(left);
    const result = merge({ a: left }, { a: right, lone: { right } });
    expect([result.a === right, result.lone.right === right]).toEqual([true, true]);
    expect(Object.values(left)).toEqual(before);
  });

  test('keeps the data of a markRaw value on the left, and its mark', () => {
    const { a } = merge({ a: vue.markRaw({ x: 1 }) }, { a: { y: 2 } });
    expect([{ ...a }, vue.isReactive(vue.reactive(a))]).toEqual([{ x: 1, y: 2 }, false]);
  });

  test('replaces an element by a branch of other keys', () => {
    expect(merge({ a: createElement('a') }, { a: { size: 1 } })).toStrictEqual({ a: { size: 1 } });
  });

  test('merges a module namespace', async () => {
    const { a } = merge({ a: { x: 1 } }, { a: await import('node:querystring') });
    expect([a.x, typeof a.parse]).toEqual([1, 'function']);
  });
});

test('their types are those of leaves', () => {
  const [element, node, other] = [createElement('span'), vue.h('span'), preact.h('span', {})];
  const left = { size: 1 };
  expectTypeOf(
    k.deepUnion({ element: left, node: left, other: left }, { element, node, other }),
  ).toEqualTypeOf<{ element: typeof element; node: typeof node; other: typeof other }>();
});

test.each(['"$$typeof":null', '"$$typeof":"x"', '"__v_skip":true', '"constructor":null,"props":1'])(
  'a merge patch with %s is data',
  (entry) => {
    const parsed = JSON.parse(`{"a":{${entry}}}`);
    expect(k.createDeepUnion({ remove: 'null' })({ a: { kept: 1 } }, parsed).a.kept).toBe(1);
  },
);
