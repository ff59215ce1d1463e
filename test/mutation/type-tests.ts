/** `tsc` and the type tests on TypeScript 7, from source. */
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { API } from 'typescript-7.0/unstable/async';
import { root } from '../support/compiler.js';
import { withoutNullChecks } from '../support/null-checks.js';
import { withoutTsd } from '../support/tsd.js';

export const filesIn = (folder: string) =>
  readdirSync(root + folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name}`)
    .sort();

const tests = filesIn('test-d');
const usual = tests.filter((path) => !path.includes('/strict/'));
const values = filesIn('test').filter((path) => /^test\/[^/]*\.test\.ts/.test(path));
const exact = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
const projects = Object.entries({
  loose: { files: usual, flags: {} },
  strict: { files: tests.filter((path) => !usual.includes(path)), flags: exact },
  exact: {
    files: [...usual, ...values, ...filesIn('types'), ...filesIn('src')].filter(
      (path) => path !== 'src/strict.ts',
    ),
    flags: { ...exact, types: ['node'] },
  },
  nullable: {
    files: usual.map((path) => `nullable/${path}`),
    flags: { strictNullChecks: false, strictPropertyInitialization: false, noImplicitAny: false },
  },
});

const options = {
  strict: true,
  skipLibCheck: true,
  types: [],
  target: 'es2022',
  lib: ['es2022', 'dom', 'dom.iterable'],
  module: 'preserve',
  paths: {
    keywise: ['./src/index.ts'],
    'keywise/map': ['./src/map/index.ts'],
    'keywise/strict': ['./src/strict.ts'],
  },
};

/** Sets the tests up in a copy of the checkout. The function gives the first file that fails. */
export function startTypeTests(folder: string) {
  mkdirSync(`${folder}/nullable/test-d/strict`, { recursive: true });
  for (const path of tests) {
    const text = withoutTsd(readFileSync(root + path, 'utf8'));
    writeFileSync(`${folder}/${path}`, text);
    writeFileSync(`${folder}/nullable/${path}`, withoutNullChecks(text));
  }
  const checks = projects.flatMap(([name, { files, flags }]) => {
    const config = `${folder}/tsconfig.${name}.json`;
    writeFileSync(config, JSON.stringify({ compilerOptions: { ...options, ...flags }, files }));
    return files.map((file) => ({ config, file }));
  });

  async function check(api: API) {
    let snapshot;
    for (const [index, { config, file }] of checks.entries()) {
      if (!snapshot?.getProject(config))
        snapshot = await api.updateSnapshot({ openProjects: [config] });
      const { program } = snapshot.getProject(config)!;
      if ((await program.getSemanticDiagnostics(`${folder}/${file}`)).length === 0) continue;
      // The next fault is likely to fail the same file.
      const first = checks.findIndex((each) => each.config === config);
      checks.splice(first, 0, ...checks.splice(index, 1));
      return file;
    }
    return undefined;
  }

  return async function firstFailure() {
    // A compiler that stayed up would run out of memory, which would pass for a failure.
    const api = new API({ cwd: folder });
    await api.updateSnapshot();
    const server = (api as unknown as { client: { process: ChildProcess } }).client.process;
    const timer = setTimeout(() => server.kill('SIGKILL'), 120_000);
    const failure = await Promise.race([check(api), once(server, 'exit').then(() => 'no answer')]);
    clearTimeout(timer);
    server.kill('SIGKILL');
    return failure;
  };
}
