import { expect, test } from 'vitest';
import { rewriteAll } from '../../bench/adoption/blame.js';
import budget from '../../bench/adoption/budget.json';
import { libraries, projects } from '../../bench/adoption/index.js';
import { openProject } from '../../bench/adoption/project.js';

test.each(projects)(
  '%s, with union for spread, gets no more errors and stays in its budget',
  (name) => {
    const { errors, instantiations } = budget[name as keyof typeof budget];
    const { faults, added } = rewriteAll(openProject(name, libraries[0]!));
    expect(faults.length).toBeLessThanOrEqual(errors);
    expect(added).toBeLessThanOrEqual(instantiations * 1.1);
  },
);
