/*
 * `import 'keywise/strict'` turns on the checks in `types/internal/arguments/strict.ts`, for the
 * whole program. It changes types only.
 */
declare global {
  interface KeywiseChecks {
    strict: true;
  }
}

export {};
