import type { IRI } from '@rdfx/iri';
import type { ObjectTerm, Quad, Resource } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import { NIL } from '../../vocabulary.js';
import { indentIn } from '../syntax/gaps.js';
import { insertAfter, Link, symbol } from '../syntax/links.js';
import type { Draft, Piece } from './draft.js';

/** Writes new links into a piece, one after another. */
export class Pen {
  constructor(
    readonly draft: Draft,
    readonly piece: Piece,
    /** The link after which the next one goes. */
    public at = piece.ring.previous,
  ) {}

  put(link: Link): Link {
    link.indent = indentIn(link.gap) ?? (this.at.kind === Token.End ? this.piece.indent : this.at.indent);
    return (this.at = insertAfter(this.at, link));
  }

  symbol(kind: Token, gap: string, term?: ObjectTerm): Link {
    return this.put(symbol(kind, gap, term));
  }

  /** An empty pair of brackets. */
  empty(kind: Token.OpenBracket | Token.OpenParen, gap: string, term?: Resource): Link {
    const open = this.symbol(kind, gap, term);
    open.last = this.symbol(kind === Token.OpenParen ? Token.CloseParen : Token.CloseBracket, '');
    return open;
  }

  predicate(predicate: IRI, gap: string): Link {
    return this.put(this.draft.spelling.predicate(predicate, this.piece, gap));
  }

  /** A term with nothing nested in it. A blank node's label is chosen last, if it is still needed. Gives its first link. */
  term(term: ObjectTerm, gap: string): Link {
    const before = this.at;
    const opens: Link[] = [];
    for (; term.termType === 'Quad'; term = term.object, gap = ' ') {
      opens.push(this.symbol(Token.OpenTripleTerm, gap));
      this.term(term.subject, ' ');
      this.predicate(term.predicate, ' ');
    }
    this.put(
      term.termType === 'BlankNode'
        ? new Link(Token.BlankNode, '', gap, term)
        : this.draft.spelling.term(term, this.piece, gap),
    );
    for (const open of opens.reverse()) open.last = this.symbol(Token.CloseTripleTerm, ' ');
    return before.next;
  }

  /** As `term`, in a place that also takes `()` for the empty list. */
  object(term: ObjectTerm, gap: string): Link {
    return NIL.equals(term) && !this.draft.isLineBased ? this.empty(Token.OpenParen, gap) : this.term(term, gap);
  }

  /** `<< s p o >>`, with the reifier's name if it has one. */
  reified({ subject, predicate, object }: Quad, reifier: Resource, gap: string): Link {
    const open = this.symbol(Token.OpenReified, gap);
    this.term(subject, ' ');
    this.predicate(predicate, ' ');
    this.term(object, ' ');
    const isNamed = reifier.termType === 'NamedNode' || this.draft.labels.has(reifier.value);
    if (isNamed) {
      this.symbol(Token.Tilde, ' ');
      this.term(reifier, ' ');
    }
    open.last = this.symbol(Token.CloseReified, ' ', isNamed ? undefined : reifier);
    return open;
  }
}
