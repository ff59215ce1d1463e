import { printTable } from '../table.js';
import { contest, start } from './contest.js';
import type { Entrant } from './contest.js';
import { workloads } from './workloads.js';

async function bytes(entrant: Entrant) {
  const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'];
  const { ask, stop } = await start(entrant, flags);
  const answer = await ask('memory');
  stop();
  return answer;
}

/** Hash tables grow by doubling, so a single size would seem to grow either 8 or 16 times. */
const SIZES = [1, 1.25, 1.5, 1.75];
const SCALES = [...SIZES, ...SIZES.map((size) => size * 10)];

const sum = (costs: number[]) => costs.reduce((total, cost) => total + cost);

const growth = (costs: number[]) =>
  (sum(costs.slice(SIZES.length)) / sum(costs.slice(0, SIZES.length))).toFixed(1);

/** A peer beside keywise shows how much of the growth is the engine's. */
export async function benchScaling() {
  const rows = [];
  for (const { name, job, inputs, scalesBeside: peer } of workloads) {
    if (!peer) continue;
    const sizes = SCALES.map((scale) => inputs(scale).slice(0, 2));
    const row = [name, peer];
    for (const library of ['keywise', peer]) {
      const entrants = sizes.map((calls) => ({ job, library, calls }));
      row.push(growth(await contest(entrants, 4)), growth(await Promise.all(entrants.map(bytes))));
    }
    rows.push(row);
  }
  printTable(
    'Growth at ten times the size',
    ['Workload', 'Peer', 'keywise, time', 'keywise, memory', 'Peer, time', 'Peer, memory'],
    rows,
  );
}
