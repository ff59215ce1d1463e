/** Shapes are data. From one, `render` derives both a type and all of that type's values. */

import { ifPresent, remove, replace } from 'keywise';

export const sym = Symbol('sym');

export type Shape =
  | { kind: 'own'; variant: string }
  | { kind: 'constant'; value: Falsy }
  | { kind: 'anything' }
  | { kind: 'method' }
  | { kind: 'marker'; name: keyof typeof MARKERS; content: Shape }
  | { kind: 'union'; members: Shape[] }
  | { kind: 'object'; form: Form; fields: Record<string, Shape> };

type Falsy = undefined | null | false | 0 | '';

/** An `instance` is an interface whose values also come with their methods on a prototype. */
type Form = 'literal' | 'interface' | 'intersection' | 'instance';

const MARKERS = {
  replace: { make: replace as (content: any) => unknown, name: 'Replace' },
  ifPresent: { make: ifPresent as (content: any) => unknown, name: 'IfPresent' },
  remove: { make: remove, name: 'Remove' },
};

/** A string literal that only this side and this key have. */
export const own: Shape = { kind: 'own', variant: '' };
export const tag = (variant: string): Shape => ({ kind: 'own', variant });
export const constant = (value: Falsy): Shape => ({ kind: 'constant', value });
export const oneOf = (...members: Shape[]): Shape => ({ kind: 'union', members });
export const anything: Shape = { kind: 'anything' };
export const method: Shape = { kind: 'method' };
export const marked = (name: keyof typeof MARKERS, content = own): Shape => ({
  kind: 'marker',
  name,
  content,
});
/** Fields are named as they are declared: `'a?'`, `'readonly a'`, `'[key: string]'`. */
export const object = (fields: Record<string, Shape>, form: Form = 'literal'): Shape => ({
  kind: 'object',
  form,
  fields,
});

export interface Operand {
  name: string;
  type: string;
  values: unknown[];
  /** Interfaces that `type` refers to. */
  declarations: string[];
}

export interface Setting {
  side: string;
  /** The side whose literals the values are, if not its own. */
  valuesOf?: string | undefined;
  /** `exactOptionalPropertyTypes`. Without it an optional key can hold `undefined`. */
  exact: boolean;
  /** The keys that index signatures range over. */
  keys: (string | symbol)[];
  /** Type each literal as `string`, so that the other side's values fit too. */
  wide?: boolean;
}

/** What the key type of each index signature matches. */
const PATTERNS: Record<string, RegExp> = {
  string: /^/,
  number: /^\d+$/,
  symbol: /$^/,
  '`${number}`': /^\d+$/,
  '`x${string}`': /^x/,
  '`${string}a`': /a$/,
};

export const matches = (signature: string, key: string | symbol) =>
  typeof key === 'symbol' ? signature === 'symbol' : PATTERNS[signature]!.test(key);

const MISSING = Symbol('missing');

const call = () => 'called';

function asInstance(value: object): object {
  const part = (isMethod: boolean) =>
    Object.fromEntries(Object.entries(value).filter(([, held]) => (held === call) === isMethod));
  return Object.setPrototypeOf(part(false), part(true));
}

export function render(name: string, shape: Shape, setting: Setting): Operand {
  const declarations: string[] = [];

  function visit(node: Shape, path: string): { type: string; values: unknown[] } {
    if (node.kind === 'constant')
      return { type: JSON.stringify(node.value) ?? 'undefined', values: [node.value] };
    if (node.kind === 'own') {
      const value = path + node.variant;
      return { type: setting.wide && !node.variant ? 'string' : `'${value}'`, values: [value] };
    }
    if (node.kind === 'marker') {
      const { make, name: marker } = MARKERS[node.name];
      const { type, values } = visit(node.content, path);
      const content = node.name === 'remove' ? '' : `<${type}>`;
      return {
        type: `import('keywise').${marker}${content}`,
        values: values.map(make),
      };
    }
    if (node.kind === 'anything') {
      return { type: 'unknown', values: [path, undefined, { a: `${path}.a`, b: null }] };
    }
    if (node.kind === 'method') return { type: "() => 'called'", values: [call] };
    if (node.kind === 'union') {
      const members = node.members.map((member) => visit(member, path));
      return {
        type: members.map((member) => member.type).join(' | ') || 'never',
        values: members.flatMap((member) => member.values),
      };
    }

    const choices = new Map<string | symbol, unknown[]>();
    const named = new Map<string | symbol, string>();
    const lines = Object.entries(node.fields).map(([declared, field]) => {
      const signature = /^\[key: (.*)\]$/.exec(declared)?.[1];
      if (signature) {
        // The compiler wants a signature to allow the values of the named keys before it.
        const covered = [...named].filter(([key]) => matches(signature, key));
        const { type, values } = visit(field, `${path}.*`);
        const all = new Set([...values, ...covered.flatMap(([key]) => choices.get(key)!)]);
        for (const key of setting.keys) {
          if (!named.has(key) && matches(signature, key)) choices.set(key, [...all.add(MISSING)]);
        }
        return `${declared}: ${[type, ...covered.map(([, text]) => text)].join(' | ')}`;
      }
      const text = declared.replace(/^readonly |Letter\.|['?[\]]/g, '');
      const key = text === 'sym' ? sym : text;
      const { type, values } = visit(field, `${path}.${text}`);
      const isOptional = declared.endsWith('?');
      const holdsUndefined = isOptional && !setting.exact;
      const extra = [...(isOptional ? [MISSING] : []), ...(holdsUndefined ? [undefined] : [])];
      choices.set(key, [...new Set([...values, ...extra])]);
      named.set(key, holdsUndefined ? `${type} | undefined` : type);
      return `${declared}: ${type}`;
    });

    let values: object[] = [{}];
    for (const [key, options] of choices) {
      values = values.flatMap((before) =>
        options.map((value) => (value === MISSING ? before : { ...before, [key]: value })),
      );
    }
    const body = `{ ${lines.join('; ')} }`;
    if (node.form === 'literal') return { type: body, values };
    if (node.form === 'intersection') {
      return { type: lines.map((line) => `{ ${line} }`).join(' & '), values };
    }
    const id = `${setting.side}${name}${path}`.replace(/\W/g, '_');
    declarations.push(`interface ${id} ${body}`);
    if (node.form === 'instance') values.push(...values.map(asInstance));
    return { type: id, values };
  }

  return { name, ...visit(shape, setting.valuesOf ?? setting.side), declarations };
}
