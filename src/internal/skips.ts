export function isUndefined(value: unknown): boolean {
  return value === undefined;
}

export function isNullish(value: unknown): boolean {
  return value === undefined || value === null;
}

export function skipsNothing(): boolean {
  return false;
}
