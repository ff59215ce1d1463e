import { spawn } from 'node:child_process';
import { buildSync } from 'esbuild';
import { root } from '../../test/support/compiler.js';
import type { Question } from './worker.js';

/** One library doing one job on some calls. */
export interface Entrant {
  job: string;
  library: string;
  calls: unknown[];
}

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
  return { ask, stop: () => child.kill() };
}

/**
 * Nanoseconds for one call of each entrant. They take short turns, in new processes for
 * each round. Other load only adds time, so the best turn counts.
 */
export async function contest(entrants: Entrant[], rounds: number, turns = 20): Promise<number[]> {
  const times = entrants.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    const workers = await Promise.all(entrants.map((entrant) => start(entrant)));
    for (let turn = 0; turn < turns; turn++) {
      for (const [index, { ask }] of workers.entries()) times[index]!.push(await ask('time'));
    }
    for (const { stop } of workers) stop();
  }
  return times.map((all) => Math.min(...all));
}
