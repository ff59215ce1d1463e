// keywise as applications write it.
import { expectTypeOf } from 'expect-type';
import {
  deepPatch,
  deepUnion,
  difference,
  intersection,
  patch,
  union,
  unionDefined,
  update,
} from 'keywise';
import { createElement, useState } from 'react';
import type { ComponentProps, CSSProperties, ReactElement } from 'react';

interface Cart {
  status: 'idle' | 'saving' | 'failed';
  items: { id: string; count: number }[];
  problem?: string;
}
type Action =
  | { type: 'save' }
  | { type: 'fail'; problem: string }
  | { type: 'count'; id: string; count: number };

export function reducer(cart: Cart, action: Action): Cart {
  switch (action.type) {
    case 'save':
      return union(difference(cart, ['problem']), { status: 'saving' });
    case 'fail':
      return union(cart, { status: 'failed' }, action.problem && { problem: action.problem });
    case 'count':
      return union(cart, {
        items: cart.items.map((item) =>
          item.id === action.id ? union(item, { count: action.count }) : item,
        ),
      });
  }
}

export function useCart(first: Cart) {
  const [cart, setCart] = useState(first);
  return { cart, save: () => setCart((old) => union(old, { status: 'saving' })) };
}

type ButtonProps = ComponentProps<'button'>;

export function Button(props: ButtonProps & { tone: 'calm' | 'loud' }): ReactElement {
  const style: CSSProperties = union({ position: 'relative', textAlign: 'center' }, props.style);
  const all: ButtonProps = union(difference(props, ['tone']), {
    type: 'submit',
    style,
    onClick: (event) => event.currentTarget.blur(),
  });
  return createElement('button', all);
}

declare const style: CSSProperties;
declare const button: ButtonProps;
export const styles: CSSProperties[] = [
  deepUnion(style, style),
  deepUnion(style, { display: 'flex' }),
];
export const buttons: ButtonProps[] = [
  deepUnion(button, button),
  deepPatch(button, { style: { display: 'flex' } }),
];

export function send(url: string, init?: RequestInit, token?: string) {
  return fetch(
    url,
    union({ credentials: 'include', mode: 'cors' }, init, token && { headers: { token } }),
  );
}

interface Options {
  retries: number;
  backoff: 'linear' | 'exponential';
  onRetry: (attempt: number) => void;
}

export function withDefaults(given: Partial<Options> = {}): Options {
  return unionDefined(
    { retries: 3, backoff: 'linear', onRetry: (attempt) => attempt.toFixed() },
    given,
  );
}

export function onInput(
  form: { name: string; email: string },
  field: keyof typeof form,
  text: string,
) {
  return patch(form, { [field]: text });
}

export function paint(element: HTMLElement) {
  expectTypeOf(update(element.style, { color: 'red' }).color).toEqualTypeOf<string>();
  // @ts-expect-error a colour is text
  update(element.style, { color: 1 });
}

declare const response: Response;
expectTypeOf(intersection(response, ['ok', 'status'])).toEqualTypeOf<{
  ok: boolean;
  status: number;
}>();

// An element is a leaf.
declare const link: ReactElement<{ href: string }>;
declare const text: ReactElement<{ title: string }>;
expectTypeOf(deepUnion({ icon: link }, { icon: text }).icon).toEqualTypeOf<typeof text>();
expectTypeOf(deepUnion({ icon: { size: 1 } }, { icon: text }).icon).toEqualTypeOf<typeof text>();
expectTypeOf(
  deepUnion({ a: { $$typeof: Symbol(), x: 1 } }, { a: { $$typeof: Symbol() } }).a,
).toEqualTypeOf<{ $$typeof: symbol }>();
expectTypeOf(deepUnion({ a: { $$typeof: 1, x: 1 } }, { a: { $$typeof: 1 } }).a).toEqualTypeOf<{
  $$typeof: number;
  x: number;
}>();
