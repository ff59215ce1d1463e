/** @file The tests for which values a merge ignores, one for each value of the option `skip`. */

export function isUndefined(value: unknown): boolean {
  return value === undefined;
}

export function isNullish(value: unknown): boolean {
  return value === undefined || value === null;
}

export function skipsNothing(): boolean {
  return false;
}
