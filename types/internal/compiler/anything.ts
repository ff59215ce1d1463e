/** @file The test for `unknown` and `any`. */

/**
 * A union of all values: `Anything extends Type` holds only for `unknown` and `any`. `unknown` would
 * not do, as without `strictNullChecks` it also extends every type whose keys are all optional.
 */
export type Anything = {} | false | null | undefined;
