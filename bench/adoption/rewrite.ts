/** Changes to a project's source, as text. */
import type ts from 'typescript';

export type Site = ts.Node;
export type Edit = [start: number, end: number, text: string];

/** One kind of site, and how a library would write it. */
export interface Rewriting {
  /** A declaration file that makes the library's names global. */
  globals: string;
  isSite(node: ts.Node): boolean;
  editsFor(site: Site): Edit[];
}

export function sitesIn(node: ts.Node, rewriting: Rewriting, found: Site[] = []): Site[] {
  if (rewriting.isSite(node)) found.push(node);
  node.forEachChild((child) => void sitesIn(child, rewriting, found));
  return found;
}

/** The text with these edits, and the original position of each of its characters. */
export function rewrite(original: string, edits: Edit[]) {
  const sorted = edits.toSorted((one, other) => one[0] - other[0] || one[1] - other[1]);
  sorted.push([original.length, original.length, '']);
  const origins: number[] = [];
  let text = '';
  let done = 0;
  for (const [start, end, insert] of sorted) {
    // The edit is inside a part that is replaced whole.
    if (start < done) continue;
    text += original.slice(done, start) + insert;
    for (let from = done; origins.length < text.length; from++) origins.push(Math.min(from, start));
    done = end;
  }
  return { text, origins };
}
