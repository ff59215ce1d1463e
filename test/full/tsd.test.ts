import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { root } from '../support/compiler.js';

const folder = `${root}.scratch/tsd`;

test("a wrong assertion in test-d fails the project's own tsd command", () => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(`${folder}/test-d`, { recursive: true });
  for (const name of ['package.json', 'tsconfig.json', 'dist']) {
    cpSync(root + name, `${folder}/${name}`, { recursive: true });
  }
  writeFileSync(
    `${folder}/test-d/planted.test-d.ts`,
    `import { union } from 'keywise'; import { expectType } from 'tsd';
     expectType<{ title: string }>(union({ title: document.title }));
     expectType<{ a?: number }>(union({ a: 1 }));
     export const planted: number = 'x';`,
  );
  const { status, stderr } = spawnSync('npm', ['run', 'tsd'], { cwd: folder, encoding: 'utf8' });
  expect(stderr).toMatch(/3:\d+.*declared too wide/);
  expect(stderr).toMatch(/4:\d+.*not assignable/);
  expect(stderr).toMatch(/\b2 errors/);
  expect(status).toBe(1);
});
