/** `leaf`, wrapped `count` times. */
export const levels = (count: number, wrap: (node: object) => object, leaf = {}): any =>
  Array.from({ length: count }).reduce<object>(wrap, leaf);

export const nest = (count: number, leaf = {}) => levels(count, (a) => ({ a }), leaf);
