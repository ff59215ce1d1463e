/*
 * Plants faults in the types, one at a time, and lists those that the tests miss.
 *
 *   npm run test:mutation:types -- types/internal/flat     every fault in a folder or a file
 *   npm run test:mutation:types -- --sample 200 --seed 1   a seeded sample
 *
 * With `--confirm`, what the type tests miss is built, and tried against the slower checks.
 */
import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { root } from '../support/compiler.js';
import { faultsIn } from './faults.js';
import type { Fault } from './faults.js';
import { filesIn, startTypeTests } from './type-tests.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: 'string' },
    seed: { type: 'string', default: '1' },
    confirm: { type: 'boolean' },
  },
});

const all = filesIn('types')
  .filter((path) => positionals.length === 0 || positionals.some((start) => path.startsWith(start)))
  .flatMap((path) => faultsIn(path, readFileSync(root + path, 'utf8')));
const size = Math.min(Number(values.sample ?? Infinity), all.length);
if (!(size > 0)) throw new Error('No faults: name a folder of types/, and a sample above 0');

/** A fault keeps its lot while other types change, so a seed stays much the same sample. */
const lotOf = ({ id }: Fault) => createHash('sha1').update(`${values.seed} ${id}`).digest('hex');
const lastLot = all.map(lotOf).sort()[size - 1]!;
const queue = all.filter((fault) => lotOf(fault) <= lastLot).values();

const SLOWER_CHECKS = [
  'npm run build',
  'npx vitest run --bail 1 --maxWorkers 1 --typecheck.enabled=false ' +
    'checks/messages checks/strict checks/edit checks/proof-sample full/cost',
].join(' && ');

const failsSlowerChecks = (cwd: string) =>
  new Promise<boolean>((done) => exec(SLOWER_CHECKS, { cwd }, (error) => done(!!error)));

const caught = { quickly: 0, slowly: 0 };
await Promise.all(
  Array.from({ length: availableParallelism() }, async (_, worker) => {
    const folder = `${root}.scratch/mutation/${process.pid}-${worker}`;
    for (const name of readdirSync(root).filter((name) => !/^\.|node_modules/.test(name)))
      cpSync(root + name, `${folder}/${name}`, { recursive: true });
    const firstFailure = startTypeTests(folder);
    const failure =
      (await firstFailure()) ?? (values.confirm && (await failsSlowerChecks(folder)) && 'a check');
    if (failure) throw new Error(`Without a fault, ${failure} fails`);

    for (const { name, path, text } of queue) {
      const original = readFileSync(`${folder}/${path}`);
      writeFileSync(`${folder}/${path}`, text);
      if (await firstFailure()) caught.quickly += 1;
      else if (values.confirm && (await failsSlowerChecks(folder))) caught.slowly += 1;
      else console.log(name);
      writeFileSync(`${folder}/${path}`, original);
    }
    rmSync(folder, { recursive: true });
  }),
);
console.log(`Of ${size} faults among ${all.length}, the type tests caught ${caught.quickly}.`);
if (values.confirm) console.log(`The slower checks caught ${caught.slowly} more.`);
