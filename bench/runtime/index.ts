import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { root } from '../../test/support/compiler.js';
import { range } from '../range.js';
import { printTable } from '../table.js';
import { jobs, REFERENCE } from './subjects.js';
import { workloads } from './workloads.js';

/** Subjects take turns and each keeps its best median, because other load only adds time. */
const ROUNDS = 3;

function measure(job: string, library: string, input: string, flags: string[] = []) {
  const worker = `${root}bench/runtime/worker.ts`;
  const command = ['--expose-gc', ...flags, '--import', 'tsx', worker, job, library];
  const output = execFileSync(process.execPath, command, { input, encoding: 'utf8' });
  return JSON.parse(output) as { nanoseconds: number; bytes: number };
}

const micros = (nanoseconds: number) => Number((nanoseconds / 1000).toPrecision(3));

export function benchRuntime() {
  const ratios: number[] = [];
  const rows = workloads.map(({ name, job, inputs }) => {
    const calls = inputs(1);
    for (const [left, right] of calls) {
      const [expected, ...others] = Object.values(jobs[job]).map((run) => run(left, right));
      for (const result of others) deepStrictEqual(result, expected);
    }
    const input = JSON.stringify(calls);
    const libraries = Object.keys(jobs[job]);
    const rounds = range(ROUNDS).map(() =>
      libraries.map((library) => measure(job, library, input).nanoseconds),
    );
    const [own, ...peers] = libraries.map((library, index) => ({
      library,
      time: Math.min(...rounds.map((round) => round[index]!)),
    }));
    const rivals = peers.filter(({ library }) => library !== REFERENCE);
    ratios.push(own!.time / Math.min(...rivals.map(({ time }) => time)));
    const listed = peers.map(({ library, time }) => `${library} ${micros(time)}`).join(', ');
    return [name, micros(own!.time), ratios.at(-1)!.toFixed(2), listed];
  });
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  rows.push(['Geometric mean', '', mean.toFixed(2), '']);
  printTable(
    'Microseconds for one call',
    ['Workload', 'keywise', 'To the fastest peer', 'Peers'],
    rows,
  );
}

export function benchScaling() {
  const rows = workloads
    .filter(({ scales }) => scales)
    .map(({ name, job, inputs }) => {
      const [small, large] = [1, 10].map((scale) =>
        measure(job, 'keywise', JSON.stringify(inputs(scale).slice(0, 4)), [
          '--min-semi-space-size=256',
          '--max-semi-space-size=256',
        ]),
      );
      return [
        name,
        (large!.nanoseconds / small!.nanoseconds).toFixed(1),
        (large!.bytes / small!.bytes).toFixed(1),
      ];
    });
  printTable('Growth at ten times the size', ['Workload', 'Time', 'Memory'], rows);
}
