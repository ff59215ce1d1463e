/** Runs one subject, alone in its process, and answers the questions of `contest.ts`. */
import { GCProfiler } from 'node:v8';
import { Bench } from 'tinybench';
import { jobs } from './subjects.js';

const [job, library] = process.argv.slice(1);
const run = jobs[job as keyof typeof jobs][library!]!;
let calls: [unknown, unknown][] = [];
let made = 0;
/** Enough calls to dwarf the cost of reading the clock. */
let batch = 1;
/** Exported so that the engine cannot leave the call out. */
export let result: unknown;

function call() {
  const next = calls[made++ % calls.length]!;
  result = run(next[0], next[1]);
}

function callBatch() {
  for (let count = 0; count < batch; count++) call();
}

/** The mean, unlike the median, counts the collection of garbage. */
function nanoseconds(milliseconds: number) {
  const bench = new Bench({ time: milliseconds, iterations: 2, warmup: false, throws: true });
  const [task] = bench.add('', callBatch).runSync();
  if (task?.result.state !== 'completed') throw new Error(`${library} did not complete`);
  return (task.result.period * 1e6) / batch;
}

const answers = {
  load(given: typeof calls) {
    calls = given;
    batch = Math.ceil(2e5 / nanoseconds(20));
    return nanoseconds(200);
  },
  time: () => nanoseconds(10),
  /** What one call allocates, which bounds its peak: the heap's growth, and all that was collected. */
  memory() {
    globalThis.gc!();
    // The first calls after a collection also rebuild the engine's shapes.
    calls.forEach(call);
    const profiler = new GCProfiler();
    profiler.start();
    const before = process.memoryUsage().heapUsed;
    calls.forEach(call);
    let bytes = process.memoryUsage().heapUsed - before;
    for (const { beforeGC, afterGC } of profiler.stop().statistics) {
      bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    }
    return bytes / calls.length;
  },
};

export type Question = keyof typeof answers;

process.on('message', ([question, given]: [Question, typeof calls]) => {
  process.send!(answers[question](given));
});
