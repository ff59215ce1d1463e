import { keywise, peers } from './subjects.js';
import { workloads } from './workloads.js';

/** The flat and then the deep workloads, each with the subjects that take them. */
export const depths = (['flat', 'deep'] as const).map((depth) => ({
  depth,
  subjects: [...keywise[depth], ...peers[depth]],
  chosen: workloads.filter((workload) => workload.depth === depth),
}));
