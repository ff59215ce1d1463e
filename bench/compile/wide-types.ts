/** Programs on the widest types of React and Solid, whose check time a count of instantiations hides. */

const styles = (library: string, name: string) => ({
  workload: 'styles',
  subject: `${library} \`${name}()\``,
  imports: `import { ${name} } from '${library}'; import type { CSSProperties } from 'react';`,
  text: `declare const style: CSSProperties; const red: CSSProperties = ${name}(style, { color: 'red' });`,
});

/** A component that renders as any tag or component, a wrapper of it, and a use of each. */
const polymorphic = (subject: string, declaration: string) => ({
  workload: 'polymorphic',
  subject,
  imports: `import type { ComponentProps, ValidComponent } from 'solid-js'; ${declaration}`,
  text: `type Props<T extends ValidComponent, Own> = Over<ComponentProps<T>, Own & { as?: T }>;
    declare function Box<T extends ValidComponent = 'div'>(props: Props<T, { pad?: number }>): void;
    function Card<T extends ValidComponent = 'div'>(props: Props<T, { pad?: number; title: string }>) {
      return [props.pad, props.title.length];
    }
    Box({ as: 'a', href: '/', pad: 1 }); Card({ as: 'button', type: 'submit', title: 'Save' });`,
});

export const wideTypes = [
  ...['union', 'unionDefined', 'deepUnion'].map((name) => styles('keywise', name)),
  styles('remeda', 'merge'),
  polymorphic('keywise `Override`', "import type { Override as Over } from 'keywise';"),
  polymorphic('`Omit<A, keyof B> & B`', 'type Over<A, B> = Omit<A, keyof B> & B;'),
  polymorphic('type-fest `Merge`', "import type { Merge as Over } from 'type-fest';"),
];
