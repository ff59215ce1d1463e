import { readFileSync } from 'node:fs';
import { root } from './compiler.js';

const declarations = ['index', 'map']
  .map((name) => readFileSync(`${root}dist/${name}.d.ts`, 'utf8'))
  .join('\n');
const namesBy = (pattern: RegExp) => [...declarations.matchAll(pattern)].map(([, name]) => name!);

const exported = namesBy(/\btype (\w+)(?:,| \};)/g);
const internal = namesBy(/^(?:type|interface) ([\w$]+)/gm).filter(
  (name) => !exported.includes(name),
);

/** The types that a text names and that keywise declares without exporting them. */
export const internalNamesIn = (text: string) =>
  internal.filter((name) => text.split(/[^\w$]+/).includes(name));
