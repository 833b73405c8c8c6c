import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';

// Node takes longer to find and link a package's many small modules than to read a small document, so it gets each
// package as one file, through the "node" export condition. Bundlers get the modules, of which they can drop more.
export default {
  external: (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id),
  treeshake: false,
  plugins: [
    {
      name: 'with-source-maps',
      load: (path) => ({ code: readFileSync(path, 'utf8'), map: readFileSync(`${path}.map`, 'utf8') }),
    },
  ],
  output: { file: 'dist/node.js', sourcemap: true },
};
