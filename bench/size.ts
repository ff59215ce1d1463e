import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../test/support/compiler.js';

/** What a browser's bundler makes of a module, minified. A Node API fails the build. */
export function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles[0]!.text;
}

export const gzippedSize = (contents: string) => gzipSync(bundle(contents), { level: 9 }).length;

export const bundles = [
  { name: '`union` alone', contents: "export { union } from 'keywise';", limit: 1000 },
  { name: 'All of `keywise`', contents: "export * from 'keywise';", limit: 9000 },
];
