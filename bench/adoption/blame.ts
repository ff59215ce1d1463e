import ts from 'typescript';
import { fileOf, statementAt } from './project.js';
import type { Fault, Project } from './project.js';
import type { Site } from './rewrite.js';

const isSame = (one: Fault, other: Fault) => one.file === other.file && one.line === other.line;

/** The new errors and the added instantiations with every site rewritten. */
export function rewriteAll({ sites, check }: Project) {
  const [before, after] = [check([]), check(sites)];
  const isNew = (fault: Fault) => !before.faults.some((old) => isSame(old, fault));
  return {
    isNew,
    faults: after.faults.filter(isNew),
    added: after.instantiations - before.instantiations,
  };
}

/** How many sites have to stay as they are for the rest to compile, and what all the rewritten ones cost. */
export function adopt(project: Project) {
  const { sites, original, check } = project;
  const { isNew, faults: allFaults, added } = rewriteAll(project);
  const newFaults = (...scope: Parameters<typeof check>) => check(...scope).faults.filter(isNew);

  const isNear = (site: Site, { file, at }: Fault) =>
    fileOf(site) === file &&
    ((site.getStart() <= at && at < site.end) ||
      ts.findAncestor(site, ts.isStatement) === statementAt(original(file), at));

  /** With the sites in order of distance, the last of the fewest that bring a fault about. */
  function bisect(fault: Fault, live: Site[]) {
    const distance = (site: Site) =>
      fileOf(site) === fault.file ? Math.abs(site.getStart() - fault.at) : Number.MAX_SAFE_INTEGER;
    const order = [...live].sort((one, other) => distance(one) - distance(other));
    const brings = (count: number) =>
      newFaults(order.slice(0, count), [fault.file], fault.at).some((found) =>
        isSame(found, fault),
      );
    let [low, high] = [0, 1];
    while (high < order.length && !brings(high))
      [low, high] = [high, Math.min(high * 4, order.length)];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (brings(middle)) high = middle;
      else low = middle;
    }
    return order[low]!;
  }

  const tried = new Set<Site>();
  let live = sites;
  let faults = allFaults;
  while (faults.length > 0) {
    const blamed = new Set<Site>();
    for (const fault of faults) {
      for (const site of live.filter((site) => !tried.has(site) && isNear(site, fault))) {
        tried.add(site);
        if (newFaults([site], [fault.file], fault.at).length > 0) blamed.add(site);
      }
    }
    if (blamed.size === 0) blamed.add(bisect(faults[0]!, live));
    live = live.filter((site) => !blamed.has(site));
    faults = newFaults(live, [...new Set(faults.map(({ file }) => file))]);
    if (faults.length === 0) faults = newFaults(live);
  }
  return { failing: sites.length - live.length, added };
}
