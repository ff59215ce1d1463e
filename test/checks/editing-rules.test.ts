/** In the options of `createDeepPatch`, the editor completes and a mistake gets a sentence. */
import { expect, test } from 'vitest';
import { errorsOf } from '../support/compiler.js';
import { startEditor } from '../support/editor.js';

const config = `interface Config {
  port: number; tags: string[]; headers: Record<string, string>; db: { host: string; ids: number[] };
}`;
const { completions } = startEditor(`import * as k from 'keywise'; ${config}`);

test.each([
  ['{ ^ }', ['"*"', 'db', 'headers', 'port', 'tags']],
  ['{ db: { ^ } }', ['"*"', 'host', 'ids']],
  ["{ tags: '^' }", ['concat', 'prepend', 'replace', 'unique']],
  ["{ headers: '^' }", ['replace']],
  ["{ port: '^' }", []],
])('at: %s completes %j', (at, names) => {
  expect(completions(`k.createDeepPatch<Config>({ at: ${at} })`)).toEqual(names);
});

test.each([
  ["<Config>({ at: { port: 'concat' } })", 'port', "the key 'port' takes only a function"],
  ["<Config>({ at: { db: 'replace' } })", 'db', "the key 'db' takes a function, or rules"],
  ["<Config>({ at: { headers: 'unique' } })", 'headers', "the key 'headers' takes replace, a f"],
  ["<Config>({ at: { db: { ids: 'zip' } } })", 'ids', "the key 'ids' takes replace, concat"],
  ["<Config>({ at: { tgas: 'concat' } })", 'tgas', "'tgas' does not exist"],
  ["<Config>({ remove: 'null' })", 'remove', 'use createDeepUnion'],
  [
    "<{ a: { b: [1] } }>({ arrays: 'concat' })",
    "{ arrays: 'concat' }",
    "the key 'b' holds a tuple",
  ],
  ['({})', '{}', 'as in createDeepPatch<Config>(options)'],
])('createDeepPatch%s is an error at %s', (call, at, words) => {
  expect(errorsOf(`${config} k.createDeepPatch${call};`)).toEqual([
    { at, text: expect.stringContaining(words) },
  ]);
});
