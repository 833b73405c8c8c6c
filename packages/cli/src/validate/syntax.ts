import { commonPrefixes, namespace } from '@rdfx/prefixmap';
import { ParseError, type ReadOptions } from '@rdfx/turtle';
import { createTokenParser } from '@rdfx/turtle/internal';
import type { OnTerm } from '../foreign/options.js';
import { isForeign } from '../io/formats.js';
import type { Input } from '../io/input.js';
import { type Finding, findingOf, type Report } from './finding.js';
import { Hints } from './hints.js';

function errorFinding(error: ParseError): Finding {
  const finding = findingOf(error, 'error');
  if (error.code !== 'UNDEFINED_PREFIX') return finding;
  const usual = namespace(commonPrefixes, error.prefix ?? '');
  const message = usual ? finding.message.replace('<…>', `<${usual.value}>`) : finding.message;
  return { ...finding, message, countedIn: 'statement' };
}

async function read(input: Input, bytes: Uint8Array | undefined, options: ReadOptions, hints: Hints): Promise<void> {
  const syntax = await input.syntax();
  const chunks = bytes ? [bytes] : input.chunks();
  if (isForeign(syntax)) {
    const { readForeign } = await import('../foreign/index.js');
    const onTerm: OnTerm = (term, place) => hints.term(term, place);
    const steps = readForeign(syntax, input, { ...options, onQuad: () => undefined, onTerm }, chunks);
    while (!(await steps.next()).done);
    return;
  }
  const parser = createTokenParser({ ...options, format: syntax, onToken: (token) => hints.token(token) });
  for await (const chunk of chunks) parser.write(chunk);
  parser.end();
}

/** Reports the errors, warnings and hints of an input, or of its `bytes` if it has been read. Gives whether it parses. */
export async function checkSyntax(input: Input, report: Report, bytes?: Uint8Array): Promise<boolean> {
  const hints = new Hints(report);
  let errors = 0;
  const fail = (error: ParseError): void => {
    errors++;
    report(errorFinding(error));
  };
  const options: ReadOptions = {
    base: input.flags.base ?? input.url,
    onPrefix: (prefix, iri) => hints.prefix(prefix, iri),
    onWarning: (warning) => report(findingOf(warning, 'warning')),
    onError: (error) => {
      // In a file of another format, every line would be one more error.
      if (error.code === 'WRONG_FORMAT') throw error;
      fail(error);
    },
  };
  try {
    await read(input, bytes, options, hints);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    fail(error);
  }
  return errors === 0;
}
