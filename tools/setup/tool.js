// Builds one of the workspace's tools and runs a script of it: node tool.js <tool> <script> [arguments]
import { ensureInstalled, run } from './workspace.js';

const [tool, script, ...args] = process.argv.slice(2);
ensureInstalled();
run(['turbo', 'run', 'build', `--filter=@rdfx/${tool}`], ['ignore', 2, 2]);
run(['node', `tools/${tool}/dist/${script}.js`, ...args], 'inherit');
