/** Programs that merge types and then read every property of every result. */
import { range } from '../range.js';

/** How one library writes a merge: as a type from two types, or as a call on two values. */
export interface Subject {
  name: string;
  imports: string;
  form: 'type' | 'call';
  merge(left: string, right: string): string;
}

export interface Workload {
  name: string;
  depth: 'flat' | 'deep';
  write(subject: Subject): string;
}

const objectType = (fields: string[]) => `{ ${fields.join('; ')} }`;

/** Declares the value `name` and the type of the same name. */
const operand = (name: string, type: string) =>
  `type ${name} = ${type}; declare const ${name}: ${name};`;

const merged = ({ form, merge }: Subject, name: string, left: string, right: string) =>
  form === 'type' ? operand(name, merge(left, right)) : `const ${name} = ${merge(left, right)};`;

const read = (name: string, paths: string[]) => paths.map((path) => `${name}.${path};`).join(' ');

/** No two pairs have a key in common, so the compiler can reuse nothing between them. */
export const pairs = (count: number, size: number, optionalEvery = Infinity) => ({
  depth: 'flat' as const,
  write: (subject: Subject) =>
    range(count)
      .flatMap((pair) => {
        const keys = range(size * 1.5).map((index) => `k${pair}_${index}`);
        const mark = (index: number) => ((index + 1) % optionalEvery ? '' : '?');
        const right = keys.slice(size / 2).map((key, index) => `${key}${mark(index)}: number`);
        return [
          operand(`L${pair}`, objectType(keys.slice(0, size).map((key) => `${key}: string`))),
          operand(`R${pair}`, objectType(right)),
          merged(subject, `M${pair}`, `L${pair}`, `R${pair}`),
          read(`M${pair}`, keys),
        ];
      })
      .join('\n'),
});

function taggedUnions(subject: Subject) {
  const members = range(12);
  const union = (tag: string, value: string) =>
    members
      .map((index) =>
        objectType([`${tag}: '${index}'`, `${tag}${index}: ${value}`, `id: ${value}`]),
      )
      .join(' | ');
  // Not every peer distributes, so the members are read by a type that any result fits.
  return [
    operand('L', union('kind', 'string')),
    operand('R', union('mode', 'number')),
    merged(subject, 'M', 'L', 'R'),
    'type Read<Member> = Member extends unknown ? Member[keyof Member] : never;',
    'declare const values: Read<typeof M>; values;',
  ].join('\n');
}

export const chain = (steps: number) => (subject: Subject) => {
  const link = (step: number) => range(5, step * 3).map((index) => `k${index}: ${step}`);
  return [
    operand('M0', objectType(link(0))),
    ...range(steps, 1).flatMap((step) => [
      operand(`R${step}`, objectType(link(step))),
      merged(subject, `M${step}`, `M${step - 1}`, `R${step}`),
    ]),
    read(
      `M${steps}`,
      range(steps * 3 + 5).map((index) => `k${index}`),
    ),
  ].join('\n');
};

/** Each node has keys of its own, so no two subtrees are the same type. */
export const trees = (count: number, width: number, depth: number, mark: '' | '?') => {
  const keysAt = (node: string) => range(width).map((index) => `${node}_${index}`);
  const tree = (node: string, levels: number, leaf: string, suffix: string): string =>
    levels
      ? objectType(
          keysAt(node).map((key) => `${key}${suffix}: ${tree(key, levels - 1, leaf, suffix)}`),
        )
      : leaf;
  const paths = (node: string, levels: number): string[] =>
    levels > 1
      ? keysAt(node).flatMap((key) => paths(key, levels - 1).map((path) => `${key}?.${path}`))
      : keysAt(node);
  return (subject: Subject) =>
    range(count)
      .flatMap((index) => [
        operand(`L${index}`, tree(`t${index}`, depth, 'string', '')),
        operand(`R${index}`, tree(`t${index}`, depth, 'number', mark)),
        merged(subject, `M${index}`, `L${index}`, `R${index}`),
        read(`M${index}`, paths(`t${index}`, depth)),
      ])
      .join('\n');
};

export const workloads: Workload[] = [
  { name: '50 pairs of 10 keys', ...pairs(50, 10) },
  { name: '50 pairs of 20 keys, optional', ...pairs(50, 20, 2) },
  { name: 'One pair of 1,000 keys', ...pairs(1, 1000, 4) },
  { name: 'Two 12-member unions', depth: 'flat', write: taggedUnions },
  { name: 'A chain of 30', depth: 'flat', write: chain(30) },
  { name: '10 trees', depth: 'deep', write: trees(10, 3, 4, '') },
  { name: '10 trees, optional twin', depth: 'deep', write: trees(10, 3, 4, '?') },
];
