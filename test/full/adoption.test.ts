import { expect, test } from 'vitest';
import { rewriteAll } from '../../bench/adoption/blame.js';
import budget from '../../bench/adoption/budget.json';
import { trials } from '../../bench/adoption/index.js';
import { openProject } from '../../bench/adoption/project.js';

const budgets = Object.entries(budget).flatMap(([trial, byProject]) =>
  Object.entries(byProject).map(([name, limits]) => ({
    trial: trial as keyof typeof trials,
    name,
    ...limits,
  })),
);

test.each(budgets)(
  '$name, with its $trial rewritten, gets no more errors and stays in its budget',
  ({ trial, name, errors, instantiations }) => {
    const project = openProject(name, trials[trial].keywise);
    const { faults, added } = rewriteAll(project);
    expect(project.sites).not.toEqual([]);
    expect(faults.length).toBeLessThanOrEqual(errors);
    expect(added).toBeLessThanOrEqual(instantiations * 1.1);
  },
);
