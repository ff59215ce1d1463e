import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { root } from './compiler.js';

/** Real input: the parsed files of one name among the installed packages, in a fixed order. */
export function installedFiles(name: string): Record<string, unknown>[] {
  const folder = join(root, 'node_modules');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => basename(path) === name && !path.startsWith('.'))
    .sort()
    .map((path) => {
      const text = readFileSync(join(folder, path), 'utf8');
      // A tsconfig.json may hold comments.
      return name === 'package.json'
        ? JSON.parse(text)
        : ts.parseConfigFileTextToJson(path, text).config;
    });
}
