import { readFileSync } from 'node:fs';
import { root } from './compiler.js';
import { declarationsOf } from './exports.js';

const exported = ['keywise', 'keywise/map'].flatMap(declarationsOf).map(({ name }) => name);
const internal = ['index', 'map']
  .map((name) => readFileSync(`${root}dist/${name}.d.ts`, 'utf8'))
  .flatMap((text) => [...text.matchAll(/^(?:type|interface) ([\w$]+)/gm)])
  .map(([, name]) => name!)
  .filter((name) => !exported.includes(name));

/** The types that a text names and that keywise declares without exporting them. */
export const internalNamesIn = (text: string) =>
  internal.filter((name) => text.split(/[^\w$]+/).includes(name));
