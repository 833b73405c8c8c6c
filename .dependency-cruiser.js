// ESLint sees one file at a time, so import cycles are looked for here.
export default {
  forbidden: [{ name: 'no-import-cycle', severity: 'error', from: {}, to: { circular: true } }],
  options: {
    includeOnly: '^(packages|tools)/[^/]+/src/',
    // Imports of types count too: a cycle of them still means that neither file can be understood first.
    tsPreCompilationDeps: true,
  },
};
