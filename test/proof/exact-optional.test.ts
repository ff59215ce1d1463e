import { proveAll } from './suite.js';

proveAll(true);
