import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const toGraph = ['iri', 'term', 'prefixmap', 'description', 'graph'];

/** What each package may import. */
const layers = {
  iri: [],
  term: ['iri'],
  prefixmap: ['iri'],
  description: ['iri', 'term'],
  graph: ['iri', 'term', 'prefixmap', 'description'],
  dataset: toGraph,
  mapper: toGraph,
  turtle: [...toGraph, 'dataset'],
  query: [...toGraph, 'dataset'],
  patch: [...toGraph, 'dataset', 'query', 'turtle'],
  'prettier-plugin': [...toGraph, 'dataset', 'turtle'],
  cli: [...toGraph, 'dataset', 'turtle', 'query', 'patch', 'mapper'],
};

const tests = ['**/test/**'];

function layerRules([name, below]) {
  const patterns = [
    {
      regex: `^@rdfx/(?!(${below.join('|')})(/internal)?$)|^rdfx(/|$)`,
      message: `@rdfx/${name} may import only the declared entries of the layers below it.`,
    },
    {
      regex: `^(\\.\\./)+(packages/)?(${Object.keys(layers).join('|')})/(src|dist)(/|$)`,
      message: 'Import another package by its name.',
    },
  ];
  const rules = { 'no-restricted-imports': ['error', { patterns }] };
  if (name !== 'cli') {
    patterns.push(
      { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Library packages run without Node.' },
      {
        regex: '^(?!\\.|@rdfx/|node:)',
        message: 'Library packages have no third-party dependency.',
        // A plugin has the types of the program that loads it.
        allowTypeImports: name === 'prettier-plugin',
      },
    );
    rules['no-restricted-globals'] = ['error', 'Buffer', 'process', 'require', 'global', 'document', 'window'];
    rules['no-restricted-syntax'] = [
      'error',
      { selector: 'ImportExpression, TSImportType', message: 'Use a static import, which the layer rules can check.' },
    ];
  }
  return { files: [`packages/${name}/src/**/*.ts`], ignores: tests, rules };
}

export default defineConfig(
  { ignores: ['**/dist/', '**/temp/', '**/.turbo/', 'lib/'] },
  js.configs.recommended,
  ts.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      complexity: ['error', { max: 15, variant: 'modified' }],
      'max-depth': ['error', 4],
      'no-nested-ternary': 'error',
      // RDF syntax is defined over control characters and combining marks.
      'no-control-regex': 'off',
      'no-misleading-character-class': 'off',
    },
  },
  Object.entries(layers).map(layerRules),
  {
    // The scanner's enums name byte values and bit masks, and so meet the numbers that it reads from its buffer.
    files: ['packages/turtle/src/read/{scan,convert}/**'],
    rules: {
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/prefer-literal-enum-member': 'off',
    },
  },
  {
    files: [...tests, '**/*.js', '**/*.config.ts'],
    extends: [ts.configs.disableTypeChecked],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
);
