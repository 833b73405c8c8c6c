import type { GraphName } from '@rdfx/term';
import type { Syntax } from '../document.js';
import { indentIn, lineEndIn } from '../syntax/gaps.js';
import { graphsOfParts, PartKind } from '../syntax/parts.js';

/** The surroundings of a part, or of a new statement. */
export interface Spot {
  graph: GraphName;
  /** How many directives come before it. */
  readonly scope: number;
  /** The indent of its first line. */
  readonly indent: string;
  readonly startsLine: boolean;
  readonly lineEnd: string;
  /** Whether it is between `{` and `}`, or is one of them. */
  readonly isInBraces: boolean;
}

export function spotsOf({ parts, setting }: Syntax): Spot[] {
  const graphs = graphsOfParts(parts, setting.format === 'nquads');
  const textsAfterStart = [parts[0].gap.slice(1), ...parts.slice(1, 3).map(({ gap }) => gap), parts[0].text];
  let lineEnd = lineEndIn(textsAfterStart.join(' ')) ?? '\n';
  let scope = 0;
  let indent = '';
  let isInBraces = false;
  return parts.map(({ kind, gap }, index) => {
    const ownIndent = indentIn(gap);
    indent = ownIndent ?? indent;
    lineEnd = lineEndIn(parts.at(index + 1)?.gap ?? '') ?? lineEnd;
    isInBraces ||= kind === PartKind.GraphStart;
    const spot = { graph: graphs[index], scope, indent, startsLine: ownIndent !== undefined, lineEnd, isInBraces };
    if (kind === PartKind.GraphEnd) isInBraces = false;
    if (kind === PartKind.Directive) scope++;
    return spot;
  });
}
