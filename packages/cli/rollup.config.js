import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import shared from '../../rollup.config.js';

// Finding and linking rdfx's libraries takes Node about as long as starting itself. So the command holds the parts that it
// uses, split by what each of its jobs needs.
const LIBRARY = /^@rdfx\/([\w-]+)(\/internal)?$/;

function moduleOf(id) {
  const [, name, subpath = ''] = LIBRARY.exec(id) ?? [];
  if (!name) return undefined;
  const manifest = join(import.meta.dirname, '..', name, 'package.json');
  return join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).exports[`.${subpath}`].default);
}

export default {
  ...shared,
  external: (id, importer) => !LIBRARY.test(id) && shared.external(id, importer),
  treeshake: { moduleSideEffects: false },
  plugins: [{ name: 'with-libraries', resolveId: moduleOf }, ...shared.plugins],
  output: { ...shared.output, manualChunks: undefined },
};
