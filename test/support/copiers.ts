import { deepPatch, deepUnion, patch } from 'keywise';

/** A deep function, as one that changes an instance a level down. */
export const nested = (merge: any) => (instance: object, changes: object) =>
  merge({ instance }, { instance: changes }).instance;

/** The functions that copy an instance. */
export const copiers = { patch, deepPatch: nested(deepPatch), deepUnion: nested(deepUnion) };
