/** What an optional key can also hold without `exactOptionalPropertyTypes`. */
export type Explicit = { a: undefined } extends { a?: 1 } ? undefined : never;

export declare const sym: unique symbol;

export interface Row {
  readonly id: number;
  name: string;
  note?: string;
}

export type Shape = { id: 1; kind: 'dot'; size: number } | { id: 2; kind: 'text'; text: string };
