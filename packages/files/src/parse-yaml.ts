import { Composer, CST, type Document, isScalar, Lexer, type ParsedNode, Parser } from 'yaml';
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP } from './limits';
import { refuse } from './source-error';
import type { SourceText } from './source-text';
import { explainSyntax } from './syntax-messages';

/** Keys, punctuation, spaces and line ends are tokens too. */
const MAX_TOKENS = 5 * MAX_VALUES;
/** Beside the open collections, the parser's stack holds the document and a scalar. */
const MAX_STACK = MAX_DEPTH + 2;

const OPTIONS = {
  // A "%YAML 1.1" line must not turn 010 into 8.
  schema: 'core',
  resolveKnownTags: false,
  // The library's check takes quadratic time; ours is in the tree.
  uniqueKeys: false,
} as const;

/** The syntax tree of the one YAML or JSON document in a text; null if there is none. */
export function parseYaml(source: SourceText): ParsedNode | null {
  let found: ParsedNode | null = null;
  for (const document of new Composer(OPTIONS).compose(tokensOf(source), true)) {
    // Later errors mostly follow from the first.
    const error = document.errors.at(0) ?? document.warnings.at(0);
    if (error) {
      const { offset, message } = explainSyntax(error, source);
      refuse(source.place(offset), message);
    }
    if (isBlank(document)) continue;
    if (found) {
      const message = 'A second document starts here. Keep one in each file, or remove the "---".';
      refuse(source.place(document.range[0]), message);
    }
    found = document.contents;
  }
  return found;
}

/** The library recurses, and takes memory by the token, so both limits are held as it reads. */
function* tokensOf(source: SourceText): Generator<CST.Token> {
  const parser = new Parser();
  let [count, previous] = [0, ''];
  for (const lexeme of new Lexer().lex(source.text)) {
    const { offset } = parser;
    const fault = previous === CST.SCALAR ? undefined : faultOf(lexeme, previous);
    if (fault) refuse(source.place(offset), fault);
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    if (parser.stack.length > MAX_STACK) refuse(source.place(offset), TOO_DEEP);
    if (++count > MAX_TOKENS) {
      refuse(source.name, `Holds more than ${MAX_TOKENS} words, signs and spaces. Shorten it.`);
    }
    if (previous === CST.SCALAR || lexeme.trim()) previous = lexeme;
  }
  yield* parser.end();
}

/** Faults that the library would report far from their place, or once for every repeat. */
function faultOf(lexeme: string, previous: string): string | undefined {
  if (lexeme === ',' && previous === ',') return 'There are two commas in a row. Remove one.';
  const unclosed = /^["']/.test(lexeme) && !lexeme.slice(1).endsWith(lexeme[0]);
  return unclosed ? 'This quote is never closed. Close it.' : undefined;
}

function isBlank({ contents }: Document.Parsed): boolean {
  return contents === null || (isScalar(contents) && contents.range[0] === contents.range[1]);
}
