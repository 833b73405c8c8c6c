import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sharedFolder } from '@rdfx/test-data';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { folderWith, PREFIX } from './run.ts';

/** Generates a module, and asks about `NS.` what an editor would. */
function generate(file, namespace, files = {}) {
  const folder = folderWith({ ...files, 'package.json': '{"type":"module"}' });
  symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), folder.path('node_modules'));
  expect(folder.rdfx(['vocab', file, '--namespace', namespace, '--name', 'NS', '-o', 'ns.ts']).status).toBe(0);

  const [generated, user] = [folder.path('ns.ts'), folder.path('user.ts')];
  const usage = "import { NS } from './ns.js';\nNS.";
  const read = (path) => (path === user ? usage : ts.sys.readFile(path));
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [generated, user],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  expect([...editor.getSyntacticDiagnostics(generated), ...editor.getSemanticDiagnostics(generated)]).toEqual([]);
  return {
    folder,
    completions: new Map(
      editor.getCompletionsAtPosition(user, usage.length).entries.map((entry) => [entry.name, entry]),
    ),
    comment: (name) =>
      ts.displayPartsToString(editor.getCompletionEntryDetails(user, usage.length, name).documentation),
  };
}

it('makes a closed namespace in which text from the file stays text', () => {
  const vocabulary = `${PREFIX}@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    :name rdfs:comment "Der Name"@de, "The name."@en .
    :old <http://www.w3.org/2002/07/owl#deprecated> true .
    :sly rdfs:comment """*/ process.exit(3) /*\n@deprecated\u2028*/""" .
    :has-part a rdfs:Class . :__proto__ a rdfs:Class . <urn:other> a rdfs:Class .`;
  const { folder, completions, comment } = generate('v.ttl', 'http://e.org/', { 'v.ttl': vocabulary });
  expect(comment('name')).toBe('The name.');
  expect(comment('sly')).toContain('process.exit(3)');
  expect(['old', 'sly'].map((name) => completions.get(name).kindModifiers.includes('deprecated'))).toEqual([
    true,
    false,
  ]);

  const code = ts.transpile(folder.read('ns.ts'), { module: ts.ModuleKind.ESNext });
  const script = `${code}\nconsole.log(NS.name, NS['has-part'], NS.__proto__); try { NS.other } catch (e) { console.log(e.code) }`;
  const { stdout } = folder.shell(`node --input-type=module <<'END'\n${script}\nEND`);
  expect(stdout).toBe('<http://e.org/name> <http://e.org/has-part> <http://e.org/__proto__>\nUNKNOWN_TERM\n');
});

const corpus = sharedFolder('corpus');

it.skipIf(!corpus)('makes a module of Schema.org that compiles and completes', () => {
  const { completions, comment } = generate(join(corpus, 'schemaorg.ttl'), 'https://schema.org/');
  expect(completions.size).toBeGreaterThan(2500);
  expect(comment('Person')).toMatch(/^A person/);
  expect(completions.get('actors').kindModifiers).toContain('deprecated');
});
