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

export type Severity = 'error' | 'warning' | 'hint';

/** The bytes around a place in a document, and the offset at which they start. */
export interface Excerpt {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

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
  const worded = new ParseError(error.code, reasonOf(error), error);
  showExcerpt(input.name, worded, input.recent.around(error.offset), severity);
}

/** As `showDiagnostic`, with the reason as it is, and with bytes that were set aside. */
export function showExcerpt(file: string, error: ParseError, { bytes, offset }: Excerpt, severity: Severity): void {
  const label = severity === 'error' ? undefined : severity;
  // The readers of other formats do not always know the place.
  if (!error.line) return say(`${file}: ${label ? `${label}: ` : ''}${error.reason}`);
  const text = renderError(error, bytes, { file, sourceOffset: offset, label });
  const color = severity === 'error' ? 'red' : 'yellow';
  clearProgress();
  standardStream('stderr').write(
    `${text.replace(/^.*?:\d+:\d+:(?: warning:| hint:)?|\^$/g, (part) => paint(process.stderr, color, part))}\n`,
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
