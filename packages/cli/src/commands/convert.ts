import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_GRAPH } from '../convert/graph-choice.js';
import { convert } from '../convert/run.js';
import { examples, formatFlag, prefixFlag, withInputFlags } from '../flags.js';
import { FORMAT_NAMES } from '../io/formats.js';
import { withLayoutFlags } from '../layout/flags.js';

function graphFlag(value: string): string {
  const name = value.replace(/^<(.*)>$/, '$1');
  if (value === DEFAULT_GRAPH || name.includes(':')) return name;
  throw new InvalidArgumentError(`Use an absolute IRI, a prefixed name or ${DEFAULT_GRAPH}.`);
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .summary('convert and merge files, to Turtle, TriG, N-Triples or N-Quads')
    .description(
      'Convert to Turtle, TriG, N-Triples or N-Quads, from those or from RDF/XML or JSON-LD. Several files are merged, their blank nodes kept apart.',
    )
    .argument('[files...]', 'files to read, or - for standard input')
    .addHelpText(
      'after',
      examples(
        'rdfx convert data.ttl -o data.nt.gz',
        'cat dump.nq | rdfx convert --from nquads --sort',
        'rdfx convert dump.nt.xz --repair --rejects bad.nt -o clean.nt.zst',
      ),
    )
    .action(convert);
  withInputFlags(command.optionsGroup('Input:'))
    .option('--graph <iri>', `take only this graph, or the ${DEFAULT_GRAPH} one, as triples`, graphFlag)
    .addOption(new Option('--union', 'merge all graphs, as triples').conflicts('graph'))
    .option('--skip-errors', 'report each bad statement, skip the rest of it and go on')
    .addOption(
      new Option('--rejects <file>', 'as --skip-errors, and save the skipped text').implies({ skipErrors: true }),
    )
    .option('--repair', 'percent-encode what an IRI cannot hold, and join escaped surrogate pairs')
    .optionsGroup('Output:')
    .option('--to <format>', `${FORMAT_NAMES} (default: by -o, else turtle or trig)`, formatFlag)
    .option('-o, --output <file>', 'write to a file, which is replaced only once the new one is complete')
    .option('--prefix <p=iri>', 'a prefix to use; may be repeated', prefixFlag)
    .option('--sort', 'sort, so that the same graph gives the same bytes; holds all of it in memory')
    .option('--stable-labels', "derive each blank node's label from its surroundings, for small diffs")
    .addOption(
      new Option('--stream', 'write Turtle or TriG in constant memory, without nesting').conflicts([
        'sort',
        'stableLabels',
      ]),
    )
    .optionsGroup('Layout:');
  withLayoutFlags(command)
    .addOption(new Option('--directives <style>', '@prefix, the default, or PREFIX').choices(['turtle', 'sparql']))
    .option('--unused-prefixes', 'also declare the prefixes that nothing uses')
    .addOption(new Option('--language-tags <case>', 'en-gb, the default, or en-GB').choices(['lower', 'conventional']));
}
