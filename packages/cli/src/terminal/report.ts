import { isRdfxError } from '@rdfx/iri';
import { ParseError, renderError } from '@rdfx/turtle';
import { codeOf, EXIT_INVALID, EXIT_TROUBLE, exitWith, Failure, messageOf } from '../failure.js';
import type { Input } from '../io/input.js';
import { isEngineLimit, tooLargeMessage } from '../memory/advice.js';
import { clearProgress } from './progress.js';
import { say } from './say.js';
import { standardStream } from './streams.js';
import { paint } from './style.js';

export { say, warn } from './say.js';

export type Severity = 'error' | 'warning';

/** The library's reason, with its advice put in terms of flags. */
export function reasonOf({ code, reason }: ParseError): string {
  if (code === 'INVALID_ENCODING') return `${reason}; name its encoding with --encoding`;
  if (code === 'RELATIVE_IRI') return reason.replace(/the base option$/, '--base');
  if (code === 'WRONG_FORMAT' && /RDF\/XML|JSON-LD/.test(reason))
    return `${reason}: add --from ${reason.includes('JSON-LD') ? 'jsonld' : 'rdfxml'}`;
  if (reason.endsWith("use the format 'nquads'")) return reason.replace(/the format 'nquads'$/, '--from nquads');
  return code === 'UNEXPECTED_TOKEN' && /the format '\w+'$|'trig'$/.test(reason) ? `${reason} (see --from)` : reason;
}

/** Prints `file:line:column: message`, the line and a caret. */
export function showDiagnostic(input: Input, error: ParseError, severity: Severity = 'error'): void {
  // The readers of other formats do not always know the place.
  if (!error.line) return say(`${input.name}: ${severity === 'warning' ? 'warning: ' : ''}${reasonOf(error)}`);
  const { bytes, offset } = input.recent.around(error.offset);
  const worded = new ParseError(error.code, reasonOf(error), error);
  const text = renderError(worded, bytes, {
    file: input.name,
    sourceOffset: offset,
    label: severity === 'warning' ? severity : undefined,
  });
  const color = severity === 'error' ? 'red' : 'yellow';
  clearProgress();
  standardStream('stderr').write(
    `${text.replace(/^.*?:\d+:\d+:(?: warning:)?|\^$/g, (part) => paint(process.stderr, color, part))}\n`,
  );
}

/** Shows a syntax error in `input`, and gives the failure to throw in its place. Other errors pass as they are. */
export function explained(input: Input, error: unknown): unknown {
  if (!(error instanceof ParseError)) return error;
  showDiagnostic(input, error);
  return new Failure(EXIT_INVALID);
}

const USAGE_CODES = ['INVALID_ARGUMENT', 'UNKNOWN_FORMAT', 'INVALID_PREFIX'];

/** Says what went wrong, never with a stack trace, and sets the exit code. */
export function reportFailure(error: unknown): void {
  // The reader of our output has all that it wants, as with `| head`.
  if (codeOf(error) === 'EPIPE') return;
  const message = isEngineLimit(error) ? tooLargeMessage() : messageOf(error);
  if (message) say(`rdfx: ${message}`);
  if (error instanceof Failure) exitWith(error.exitCode);
  else exitWith(isRdfxError(error) && !USAGE_CODES.includes(error.code) ? EXIT_INVALID : EXIT_TROUBLE);
}
