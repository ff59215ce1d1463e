/** Measures one subject, alone in its process, on the calls that it reads as JSON. */
import { readFileSync } from 'node:fs';
import { do_not_optimize, measure } from 'mitata';
import { jobs } from './subjects.js';

const [job, library] = process.argv.slice(2);
const run = jobs[job as keyof typeof jobs][library!]!;
const calls: [unknown, unknown][] = JSON.parse(readFileSync(0, 'utf8'));

const { p50 } = await measure(
  () => {
    for (const [left, right] of calls) do_not_optimize(run(left, right));
  },
  { min_cpu_time: 2e8, min_samples: 3 },
);

// The young generation is too large to be collected in one call, so its growth bounds the peak.
globalThis.gc!();
const before = process.memoryUsage().heapUsed;
for (const [left, right] of calls.slice(0, 3)) do_not_optimize(run(left, right));
const bytes = (process.memoryUsage().heapUsed - before) / 3;
console.log(JSON.stringify({ nanoseconds: p50 / calls.length, bytes }));
