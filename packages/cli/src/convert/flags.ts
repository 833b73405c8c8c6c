import type { Format, SyntaxOptions } from '@rdfx/turtle';
import type { InputFlags } from '../io/input.js';
import type { LayoutFlags } from '../layout/settings.js';

export interface ConvertFlags
  extends InputFlags, LayoutFlags, Pick<SyntaxOptions, 'directives' | 'unusedPrefixes' | 'languageTags'> {
  readonly to?: Format;
  readonly output?: string;
  readonly prefix?: [string, string][];
  readonly sort?: boolean;
  readonly stableLabels?: boolean;
  readonly stream?: boolean;
  readonly graph?: string;
  readonly union?: boolean;
  readonly skipErrors?: boolean;
  readonly rejects?: string;
  readonly repair?: boolean;
}
