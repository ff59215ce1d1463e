export const isUndefined = (value: unknown): boolean => value === undefined;

export const isNullish = (value: unknown): boolean => value === undefined || value === null;
