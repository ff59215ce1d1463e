import { deepUnion } from 'keywise';

interface Config {
  server: { host: string; port: number };
  log: { level: string; targets: string[] };
}

const defaults: Config = {
  server: { host: 'localhost', port: 3000 },
  log: { level: 'info', targets: ['console'] },
};
const file = { server: { port: 8080 }, log: { targets: ['file'] } };
const environment = { server: { host: process.env.APP_HOST } };
const flags = process.argv.includes('--debug') && { log: { level: 'debug' } };

const config: Config = deepUnion(defaults, file, environment, flags);
console.log('Layered configuration:', config);
