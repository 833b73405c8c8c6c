import { escapeString } from '@rdfx/term';
import { versionOf } from '../format.js';
import { choice, invalidOption } from '../options.js';
import type { RdfVersion, SyntaxOptions } from './options.js';

/** From the version with the most kinds of term to that with the fewest. */
const VERSIONS: readonly RdfVersion[] = ['1.2', '1.2-basic', '1.1'];

/** The version that the terms are held to: the narrower of the option's and the media type's. */
export function allowedVersion({ version, format = '' }: SyntaxOptions): RdfVersion {
  const own = choice('version', version, VERSIONS);
  const named = versionOf(format);
  return VERSIONS.findLast((each) => each === own || each === named) ?? own;
}

/** The directive that declares a version, without a line end; `''` where there is none. RDF 1.1 has no such directive. */
export function versionDirective(options: SyntaxOptions, declared = options.declareVersion): string {
  if (declared !== undefined && (typeof declared !== 'string' || !declared.isWellFormed()))
    throw invalidOption('version to declare', declared, 'well-formed text');
  const allowed = allowedVersion(options);
  const label = options.version === undefined ? declared : allowed;
  return label === undefined || allowed === '1.1' ? '' : `VERSION "${escapeString(label)}"`;
}
