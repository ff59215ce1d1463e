import { deepStrictEqual } from 'node:assert';
import { printTable } from '../table.js';
import { contest } from './contest.js';
import { jobs, UNRANKED } from './subjects.js';
import { workloads } from './workloads.js';

const micros = (nanoseconds: number) => Number((nanoseconds / 1000).toPrecision(2));

export async function benchRuntime() {
  const rows = [];
  for (const { name, job, inputs } of workloads) {
    const calls = inputs(1);
    for (const [left, right] of calls) {
      const [expected, ...others] = Object.values(jobs[job]).map((run) => run(left, right));
      for (const result of others) deepStrictEqual(result, expected);
    }
    const libraries = Object.keys(jobs[job]);
    const entrants = libraries.map((library) => ({ job, library, calls }));
    const times = await contest(entrants, 3);
    const [own, ...peers] = libraries.map((library, index) => ({ library, time: times[index]! }));
    const rivals = peers.filter(({ library }) => !UNRANKED.includes(library));
    const ratio = own!.time / Math.min(...rivals.map(({ time }) => time));
    const listed = peers.map(({ library, time }) => `${library} ${micros(time)}`).join(', ');
    rows.push([name, micros(own!.time), ratio.toFixed(1), listed]);
  }
  printTable(
    'Microseconds for one call',
    ['Workload', 'keywise', 'To the fastest peer', 'Peers'],
    rows,
  );
}
