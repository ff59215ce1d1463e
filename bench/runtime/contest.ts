import { spawn, spawnSync } from 'node:child_process';
import { shuffle } from 'es-toolkit';
import { buildSync } from 'esbuild';
import { root } from '../../test/support/compiler.js';
import { median } from '../median.js';
import type { Question } from './worker.js';

/** One library doing one job on some calls. */
export interface Entrant {
  job: string;
  library: string;
  calls: unknown[];
}

/** Few, because two processes differ by more than two turns of one process. */
const TURNS = 5;

/** Compiled once, as a loader would take most of the time that a process needs to start. */
const worker = buildSync({
  entryPoints: [`${root}bench/runtime/worker.ts`],
  bundle: true,
  packages: 'external',
  format: 'esm',
  write: false,
}).outputFiles[0]!.text;

export async function start({ job, library, calls }: Entrant, flags: string[] = []) {
  const words = [...flags, '--input-type=module', '--eval', worker, job, library];
  const child = spawn(process.execPath, words, {
    cwd: root,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const ask = (question: Question, given?: unknown) =>
    new Promise<number>((resolve, reject) => {
      const fail = () => reject(new Error(`${library} stopped during ${job}`));
      child.once('exit', fail).once('message', (answer) => {
        child.off('exit', fail);
        resolve(answer as number);
      });
      child.send([question, given]);
    });
  await ask('load', calls);
  // Shared cores differ in speed, so all subjects run on one, where the system has `taskset`.
  spawnSync('taskset', ['--pid', '--cpu-list', '0', String(child.pid)]);
  return { ask, stop: () => child.kill() };
}

/**
 * Nanoseconds for one call of each entrant. A shared machine's speed drifts by more
 * than the entrants differ, so they all stay alive and take short turns, and
 * each time is scaled by how the first entrant fared in the same turn. Each round
 * starts new processes, as the engine does not optimise the same code alike in all.
 */
export async function contest(entrants: Entrant[], rounds: number): Promise<number[]> {
  const turns: number[][] = [];
  for (let round = 0; round < rounds; round++) {
    const workers = await Promise.all(entrants.map((entrant) => start(entrant)));
    for (let turn = 0; turn < TURNS; turn++) {
      const times: number[] = [];
      // In a fixed order, one entrant would always pay for the garbage of the same neighbour.
      for (const [index, { ask }] of shuffle([...workers.entries()])) {
        times[index] = await ask('time');
      }
      turns.push(times);
    }
    for (const { stop } of workers) stop();
  }
  const usual = median(turns.map(([first]) => first!));
  return entrants.map(
    (_, index) => usual * median(turns.map((times) => times[index]! / times[0]!)),
  );
}
