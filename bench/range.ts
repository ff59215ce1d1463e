export const range = (length: number, start = 0) =>
  Array.from({ length }, (_, index) => start + index);
