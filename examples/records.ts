import { difference, intersection, union, unionDefined } from 'keywise';

const saved: { theme?: string; fontSize?: number } = { theme: 'dark' };
const isVerbose = process.argv.includes('--verbose');
const settings = unionDefined({ theme: 'light', fontSize: 14 }, saved, isVerbose && { log: true });
console.log('Layered settings:', settings);

const account = { id: 7, name: 'Ethel', password: 'hunter2', token: 'c0ffee' };
console.log('Without secrets:', difference(account, ['password', 'token']));

const profile = { id: 7, name: 'Ethel', plan: null };
const billing = { id: 'cus_7', plan: 'pro', seats: 3 };
const customer = union(profile, billing);
console.log('Two replies:', customer, 'on plan', customer.plan.toUpperCase());
console.log('Overwritten:', intersection(billing, profile));
