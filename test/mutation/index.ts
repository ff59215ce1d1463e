/*
 * Plants faults in the types, one at a time, and lists those that `tsc` and the type tests miss.
 *
 *   npm run test:mutation:types -- types/internal/flat     every fault in a folder or a file
 *   npm run test:mutation:types -- --sample 200 --seed 1   a seeded sample
 */
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { text as readAll } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { root } from '../support/compiler.js';
import { withoutNullChecks } from '../support/null-checks.js';
import { withoutTsd } from '../support/tsd.js';
import { faultsIn } from './faults.js';
import type { Fault } from './faults.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sample: { type: 'string' }, seed: { type: 'string', default: '1' } },
});

const read = (path: string) => readFileSync(root + path, 'utf8');
const filesIn = (folder: string) =>
  readdirSync(root + folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name}`)
    .sort();

const all = filesIn('types')
  .filter((path) => positionals.length === 0 || positionals.some((start) => path.startsWith(start)))
  .flatMap((path) => faultsIn(path, read(path)));
const size = Math.min(Number(values.sample ?? Infinity), all.length);
if (!(size > 0)) throw new Error('No faults: name a folder of types/, and a sample above 0');
const [faults] = fc.sample(fc.subarray(all, { minLength: size, maxLength: size }), {
  seed: Number(values.seed),
  numRuns: 1,
  unbiased: true,
});

interface Project {
  files: string[];
  flags?: object;
}

const tests = filesIn('test-d');
const usual = tests.filter((path) => !path.includes('/strict/'));
const exact = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
const projects: Project[] = [
  { files: usual },
  { files: tests.filter((path) => !usual.includes(path)), flags: exact },
  { files: usual, flags: exact },
  {
    files: usual.map((path) => `nullable/${path}`),
    flags: { strictNullChecks: false, strictPropertyInitialization: false, noImplicitAny: false },
  },
];

function prepare(folder: string) {
  rmSync(folder, { recursive: true, force: true });
  for (const name of ['src', 'types'])
    cpSync(root + name, `${folder}/${name}`, { recursive: true });
  for (const [start, adapt] of [
    ['', String],
    ['nullable/', withoutNullChecks],
  ] as const) {
    mkdirSync(`${folder}/${start}test-d/strict`, { recursive: true });
    for (const path of tests)
      writeFileSync(`${folder}/${start}${path}`, adapt(withoutTsd(read(path))));
  }
}

/** What TypeScript 7 says, from source. A fault can make it run for ever, or take all memory. */
async function complaintOf(folder: string, { files, flags }: Project) {
  const paths = {
    keywise: ['./src/index.ts'],
    'keywise/map': ['./src/map/index.ts'],
    'keywise/strict': ['./src/strict.ts'],
  };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: 'es2022',
    lib: ['es2022', 'dom', 'dom.iterable'],
    module: 'preserve',
    paths,
    ...flags,
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files }));
  const tsc = [process.execPath, `${root}node_modules/typescript-7.0/bin/tsc`, '--singleThreaded'];
  const child = spawn('timeout', ['-s', 'KILL', '60', 'prlimit', '--data=3000000000', ...tsc], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [output, status] = await Promise.all([
    readAll(child.stdout),
    new Promise((done) => child.on('close', done)),
  ]);
  return status === 0 ? '' : output || 'no answer';
}

/** The test that last caught a fault in each folder. Alone it takes a fraction of the time. */
const catchers = new Map<string, string[]>();

async function isCaught(folder: string, { path }: Fault) {
  const place = path.replace(/[^/]*$/, '');
  const likely = catchers.get(place) ?? [];
  for (const project of [{ files: [path, ...likely.slice(0, 3)] }, ...projects]) {
    const complaint = await complaintOf(folder, project);
    const catcher = /^test-d\/[^/(]*(?=\()/m.exec(complaint)?.[0];
    if (catcher) catchers.set(place, [...new Set([catcher, ...likely])]);
    if (complaint) return true;
  }
  return false;
}

let survivors = 0;
const queue = faults!.values();
await Promise.all(
  Array.from({ length: availableParallelism() }, async (_, worker) => {
    const folder = `${root}.scratch/mutation/${process.pid}-${worker}`;
    prepare(folder);
    for (const project of projects) {
      const complaint = await complaintOf(folder, project);
      if (complaint) throw new Error(`The tests fail without a fault:\n${complaint}`);
    }
    for (const fault of queue) {
      const original = readFileSync(`${folder}/${fault.path}`);
      writeFileSync(`${folder}/${fault.path}`, fault.text);
      if (!(await isCaught(folder, fault))) {
        survivors += 1;
        console.log(fault.name);
      }
      writeFileSync(`${folder}/${fault.path}`, original);
    }
    rmSync(folder, { recursive: true });
  }),
);
console.log(`Caught ${size - survivors} of ${size} faults, among ${all.length}.`);
