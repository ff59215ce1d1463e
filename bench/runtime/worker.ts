/** Measures one subject on one workload, alone in its process, and prints the result as JSON. */
import { deepStrictEqual } from 'node:assert';
import { do_not_optimize, measure } from 'mitata';
import { workloads } from './workloads.js';

const [index, name, scale] = process.argv.slice(2);
const { subjects, inputs } = workloads[Number(index)]!;

if (name === 'check') {
  for (const [left, right] of inputs(1)) {
    const [expected, ...others] = Object.values(subjects).map((run) => run(left, right));
    for (const result of others) deepStrictEqual(result, expected);
  }
  console.log('{}');
} else {
  const run = subjects[name!]!;
  const calls = inputs(Number(scale));
  const { p50 } = await measure(
    () => {
      for (const [left, right] of calls) do_not_optimize(run(left, right));
    },
    { min_cpu_time: 5e8, min_samples: 5 },
  );

  // With nothing collected during a call, what it allocates bounds its peak.
  globalThis.gc!();
  const before = process.memoryUsage().heapUsed;
  for (const [left, right] of calls.slice(0, 4)) do_not_optimize(run(left, right));
  const bytes = (process.memoryUsage().heapUsed - before) / 4;
  console.log(JSON.stringify({ nanoseconds: p50 / calls.length, bytes }));
}
