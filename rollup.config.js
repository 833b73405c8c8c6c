import { readdirSync, readFileSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';

// Node takes longer to find and link a package's many small modules than to read a small document, so it gets each
// package's code as one file, through the "node" export condition. Bundlers get the modules, of which they can drop more.
const { bin, exports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));

const entries = bin
  ? [['node', 'dist/main.js']]
  : Object.values(exports)
      .filter((entry) => entry.node)
      .map((entry) => [basename(entry.node, '.js'), entry.default]);

/** Puts all that an entry imports statically into one file, which the entries and what is loaded on demand share. */
function sharedAs(name) {
  return (id, { getModuleInfo }) => {
    const { isEntry, importers } = getModuleInfo(id);
    return !isEntry && importers.some((importer) => getModuleInfo(importer).isEntry) ? name : undefined;
  };
}

function chunks() {
  // The command's entry awaits the whole run, so a module that it loads meanwhile must not depend on it.
  if (bin) return { manualChunks: sharedAs('core'), chunkFileNames: 'node-[name].js' };
  return './internal' in exports ? { manualChunks: sharedAs('node'), chunkFileNames: '[name].js' } : {};
}

// The bundles are written beside the compiled modules, and would replace one of the same name.
const clash = readdirSync('src').find((file) => /^node(-.*)?\.ts$/.test(file));
if (clash) throw new Error(`Rename src/${clash}: dist/node*.js is kept for the bundles`);

export default {
  input: Object.fromEntries(entries),
  external: (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id),
  treeshake: false,
  plugins: [
    {
      name: 'with-source-maps',
      load: (path) => ({ code: readFileSync(path, 'utf8'), map: readFileSync(`${path}.map`, 'utf8') }),
    },
  ],
  output: { dir: 'dist', sourcemap: true, hoistTransitiveImports: false, minifyInternalExports: false, ...chunks() },
};
