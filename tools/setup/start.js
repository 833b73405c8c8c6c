// `npm start`: the rdfx command, built from this checkout.
import { ensureBuilt, ensureInstalled } from './workspace.js';

ensureInstalled();
ensureBuilt();
// npm runs scripts at the root, but the user's paths are relative to where they typed the command.
process.chdir(process.env['INIT_CWD'] ?? '.');
await import(new URL('../../packages/cli/bin/rdfx.js', import.meta.url).href);
