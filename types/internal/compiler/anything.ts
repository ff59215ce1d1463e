/**
 * `Anything extends Type` asks whether a type is `unknown` or `any`. Without `strictNullChecks`,
 * `unknown` itself also extends every type whose keys are all optional, and `false` does not.
 */
export type Anything = {} | false | null | undefined;
