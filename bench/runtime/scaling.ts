import { printTable } from '../table.js';
import { contest, start } from './contest.js';
import type { Entrant } from './contest.js';
import { scalingWorkloads, workloads } from './workloads.js';

async function bytes(entrant: Entrant) {
  const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'];
  const { ask, stop } = await start(entrant, flags);
  const answer = await ask('memory');
  stop();
  return answer;
}

const growth = ([small, large]: number[]) => (large! / small!).toFixed(1);

/** A peer beside keywise shows how much of the growth is the engine's. */
export async function benchScaling() {
  const rows = [];
  for (const { name, job, inputs, scalesBeside: peer, isHuge } of [
    ...workloads,
    ...scalingWorkloads,
  ]) {
    if (!peer) continue;
    const sizes = [1, 10].map((scale) => inputs(scale).slice(0, 2));
    const row = [name, peer];
    for (const library of ['keywise', peer]) {
      const entrants = sizes.map((calls) => ({ job, library, calls }));
      const times = await (isHuge ? contest(entrants, 1, 2) : contest(entrants, 2));
      row.push(growth(times), growth(await Promise.all(entrants.map(bytes))));
    }
    rows.push(row);
  }
  printTable(
    'Growth at ten times the size',
    ['Workload', 'Peer', 'keywise, time', 'keywise, memory', 'Peer, time', 'Peer, memory'],
    rows,
  );
}
