import { proveAll } from './suite.js';

proveAll(false);
