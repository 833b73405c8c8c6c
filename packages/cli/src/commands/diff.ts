import type { Dataset } from '@rdfx/dataset';
import { diffQuads } from '@rdfx/graph';
import { compare, type Quad, type Resource, termToString } from '@rdfx/term';
import { write } from '@rdfx/turtle';
import type { Command } from 'commander';
import { EXIT_INVALID, exitWith } from '../failure.js';
import { examples, withInputFlags } from '../flags.js';
import { extensionOf, formatOfExtension } from '../io/formats.js';
import { firstWithBase, Input, type InputFlags, orStandardInput } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { loadInputs } from '../reading.js';
import { paint, printable } from '../terminal/style.js';

/** For each blank node's label, the named resource that it hangs below. A label alone tells a reader nothing. */
function ownersIn(...collections: Iterable<Quad>[]): Map<string, Resource> {
  const owners = new Map<string, Resource>();
  const children = new Map<string, string[]>();
  for (const quads of collections) {
    for (const { subject, object } of quads) {
      if (object.termType !== 'BlankNode') continue;
      if (subject.termType === 'NamedNode') owners.set(object.value, owners.get(object.value) ?? subject);
      else if (children.get(subject.value)?.push(object.value) === undefined)
        children.set(subject.value, [object.value]);
    }
  }
  // The loop also visits what it adds.
  for (const [label, owner] of owners) {
    for (const child of children.get(label) ?? []) if (!owners.has(child)) owners.set(child, owner);
  }
  return owners;
}

function changeLines(before: Dataset, after: Dataset): string[] {
  const { added, removed } = diffQuads(before, after);
  const owners = ownersIn(before, added);
  const changes = [...removed.map((quad) => ({ quad, sign: '-' })), ...added.map((quad) => ({ quad, sign: '+' }))].map(
    (change) => {
      const { subject } = change.quad;
      return { ...change, owner: subject.termType === 'BlankNode' ? owners.get(subject.value) : undefined };
    },
  );
  // The sort is stable, so an old value comes right before the new one.
  changes.sort(
    (a, b) =>
      compare(a.quad.graph, b.quad.graph) ||
      compare(a.owner ?? a.quad.subject, b.owner ?? b.quad.subject) ||
      compare(a.quad.subject, b.quad.subject) ||
      compare(a.quad.predicate, b.quad.predicate),
  );
  const lines = write(
    changes.map(({ quad }) => quad),
    { format: 'nquads', blankNodes: 'keep' },
  ).split('\n');
  return changes.map(({ sign, owner }, index) => {
    const line = printable(`${sign} ${lines[index]}${owner ? ` # in ${termToString(owner)}` : ''}`);
    return `${paint(process.stdout, sign === '+' ? 'green' : 'red', line)}\n`;
  });
}

async function diff(first: string, second: string, flags: InputFlags): Promise<void> {
  // What is piped in is most often another version of the other file. TriG also reads Turtle and N-Triples.
  const piped = [first, second].some((path) => formatOfExtension(extensionOf(path)) === 'nquads') ? 'nquads' : 'trig';
  const [a, b] = orStandardInput([first, second]).map(
    (path) => new Input(path, path === '-' ? { from: piped, ...flags } : flags),
  );
  // One base for both, or two copies of a file would differ in every relative reference.
  const base = flags.base ?? firstWithBase([a, b])?.url;
  const before = await loadInputs([a], () => ({ base, blankNodePrefix: 'a' }));
  const after = await loadInputs([b], () => ({ base, blankNodePrefix: 'b' }));
  const lines = changeLines(before, after);
  if (lines.length) exitWith(EXIT_INVALID);
  await writeOutput([lines.join('')]);
}

export function addDiff(program: Command): void {
  withInputFlags(program.command('diff'))
    .summary('show the triples added and removed')
    .description(
      'Show the triples removed (-) and added (+), whatever the layout, prefixes, format or blank node labels. Exits with 1 if there are any.',
    )
    .argument('<a>', 'the old file, or - for standard input')
    .argument('<b>', 'the new file, or - for standard input')
    .addHelpText('after', examples('rdfx diff old.ttl new.nt', 'git show HEAD:shapes.ttl | rdfx diff - shapes.ttl'))
    .action(diff);
}
