// Runs one of the workspace's tools, installing them first if need be.
import { ensureInstalled, run } from './workspace.js';

ensureInstalled();
run(process.argv.slice(2), 'inherit');
