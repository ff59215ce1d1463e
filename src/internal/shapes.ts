import type { Dict } from './operands.js';

let results = 0;

/**
 * A finished result, or now and then a copy of it. V8 turns an object into a
 * slow hash table when assignments take it past 19 keys, unless it knows that
 * shape already, and only spread teaches it one. The period is a prime, so that
 * shapes which take turns each get theirs.
 */
export const keepFast = (result: Dict): Dict => (++results % 251 ? result : { ...result });
