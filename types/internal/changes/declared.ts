import type { DeepChangesWithMarkers } from '../../deep-changes-with-markers.js';
import type { DeepChanges } from '../../deep-changes.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { IsIdentical } from '../compiler/unions.js';
import type { MayLackBranch } from '../keys/kinds.js';
import type { InPlace } from './allowed.js';
import type { Replace } from './markers.js';
import type { Nested, TakingMarkers } from './modes.js';

/**
 * @file Recognises changes whose type is `DeepChanges` or `DeepChangesWithMarkers`. Those are valid
 * as they are, so they are not checked key by key.
 */

/**
 * Whether `Changes` is exactly `DeepChanges<Base>` or `DeepChangesWithMarkers<Base>`; `false` in
 * `patch`. Such changes are not checked key by key, which would be slow, and would not end on a
 * recursive base.
 *
 * @example IsDeclared<{ a: 1 }, DeepChanges<{ a: 1 }>, 'deep'> //:: true
 */
export type IsDeclared<Base, Changes, Mode> = [Mode, {}] extends [Nested, Changes]
  ? IsIdentical<Changes, DeepChanges<Base>> extends true
    ? true
    : IsIdentical<Changes, DeepChangesWithMarkers<Base>>
  : false;

/**
 * Whether the change `Value`, under a `Key` of `Base` whose type is `Property`, needs no check. The
 * result includes `true` if `Value` is that key's type in `DeepChanges<Base>`, as after
 * `{ ...changes, seen: true }`, or is `DeepChanges<Property>` for an object that is always there.
 * `DeepChangesWithMarkers` counts too.
 *
 * @example Extract<IsDeclaredValue<{ a: 1 }, 'a', 1, DeepChanges<{ a: 1 }>['a'], 'deep'>, true>
 *   //:: true
 */
export type IsDeclaredValue<Base, Key, Property, Value, Mode> = Mode extends Nested & TakingMarkers
  ? | (undefined extends Value
        ? IsPropertyOf<Base, Key, Value, Replace<never> extends Value ? 'marked' : 'plain'>
        : false)
    | ({} extends Value
        ? MayLackBranch<Property> extends true
          ? false
          : IsDeclared<Property, Exclude<Value, undefined>, Mode>
        : false)
  : false;

/**
 * Whether `Value` is exactly the type of `Key` in the allowed changes of `Base`, `undefined` aside.
 */
type IsPropertyOf<Base, Key, Value, Mode> = IsIdentical<
  Exclude<Value, undefined>,
  Exclude<Lookup<[InPlace<Base, Mode>, Key & PropertyKey]>, undefined>
>;
