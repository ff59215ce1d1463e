import { createDeepPatch, replace } from 'keywise';

interface Config {
  server: { host: string; port: number; timeoutMs: number };
  log: { level: string; targets: string[] };
}

const layer = createDeepPatch<Config>({
  at: {
    // `old` and `next` are numbers. A later layer can only shorten the timeout.
    server: { timeoutMs: (old, next) => Math.min(old, next) },
    log: { targets: 'unique' },
  },
});

const defaults: Config = {
  server: { host: 'localhost', port: 3000, timeoutMs: 5000 },
  log: { level: 'info', targets: ['console'] },
};
const file = { server: { port: 8080, timeoutMs: 9000 }, log: { targets: ['file'] } };
const environment = { server: { host: process.env.APP_HOST } };
// The marker wins over the rule, so this layer replaces the targets.
const flags = process.argv.includes('--quiet') && { log: { targets: replace<string[]>([]) } };

const config: Config = layer(defaults, file, environment, flags);
console.log('Layered configuration:', config);
