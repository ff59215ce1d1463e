import type { DeepChangesWithMarkers } from '../../deep-changes-with-markers.js';
import type { DeepChanges } from '../../deep-changes.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { IsIdentical } from '../compiler/unions.js';
import type { MayLackBranch } from '../keys/kinds.js';
import type { InPlace } from './allowed.js';
import type { Replace } from './markers.js';
import type { Nested, TakingMarkers } from './modes.js';

/**
 * Whether changes are declared as one of the two public types, which are right as they are. To mirror
 * them would cost much, and would not end on a base that holds itself.
 */
export type IsDeclared<Base, Changes, Mode> = [Mode, {}] extends [Nested, Changes]
  ? IsIdentical<Changes, DeepChanges<Base>> extends true
    ? true
    : IsIdentical<Changes, DeepChangesWithMarkers<Base>>
  : false;

/**
 * The same for the value under one key, which holds `Property`: the declared changes of a branch, or an
 * entry of the base's, as in `{ ...changes, seen: true }`.
 */
export type IsDeclaredValue<Base, Key, Property, Value, Mode> = Mode extends Nested & TakingMarkers
  ? | (undefined extends Value
        ? IsEntryOf<Base, Key, Value, Replace<never> extends Value ? 'marked' : 'plain'>
        : false)
    | ({} extends Value
        ? MayLackBranch<Property> extends true
          ? false
          : IsDeclared<Property, Exclude<Value, undefined>, Mode>
        : false)
  : false;

type IsEntryOf<Base, Key, Value, Mode> = IsIdentical<
  Exclude<Value, undefined>,
  Exclude<Lookup<[InPlace<Base, Mode>, Key & PropertyKey]>, undefined>
>;
