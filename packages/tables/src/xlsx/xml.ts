const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
};
const LONGEST_TOKEN = 2 ** 20;

export interface XmlHandler {
  /** `name` has no namespace prefix. `tag` is for `attribute`. */
  open(name: string, tag: string): void;
  /** `text` is what stands just before the closing tag, still escaped. */
  close?(name: string, text: string): void;
}

/**
 * Scans the plain XML that workbooks are written in, and yields after each piece. It defines no
 * entities and builds no tree. `damaged` is called if the XML is cut short.
 */
export function* scanXml(pieces: Iterable<string>, handler: XmlHandler, damaged: () => never) {
  let rest = '';
  for (const piece of pieces) {
    const xml = escapeData(rest + piece);
    let at = 0;
    for (let start, end; (start = xml.indexOf('<', at)) >= 0; at = end + 1) {
      if ((end = xml.indexOf('>', start)) < 0 || xml.startsWith('![', start + 1)) break;
      const closing = xml.charCodeAt(start + 1) === 47;
      let from = start + (closing ? 2 : 1);
      let to = from;
      for (let code; to < end && (code = xml.charCodeAt(to)) > 32 && code !== 47; to++) {
        if (code === 58) from = to + 1;
      }
      const name = xml.slice(from, to);
      if (!closing) handler.open(name, xml.slice(to, end));
      if (closing) handler.close?.(name, xml.slice(at, start));
      else if (xml.charCodeAt(end - 1) === 47) handler.close?.(name, '');
    }
    rest = xml.slice(at);
    if (rest.length > LONGEST_TOKEN) damaged();
    yield;
  }
  if (rest.trim()) damaged();
}

/** The value of an attribute, whatever its namespace prefix. */
export function attribute(tag: string, name: string): string | undefined {
  for (let at = tag.indexOf(name); at >= 0; at = tag.indexOf(name, at + 1)) {
    const equals = at + name.length;
    if (tag[equals] !== '=' || (tag.charCodeAt(at - 1) > 32 && tag[at - 1] !== ':')) continue;
    return unescapeXml(tag.slice(equals + 2, tag.indexOf(tag[equals + 1], equals + 2)));
  }
  return undefined;
}

export function unescapeXml(text: string): string {
  if (!text.includes('&') && !text.includes('_x')) return text;
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));|_(x[\da-fA-F]{4})_/g,
    (_, name?: string, code?: string, escape?: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? escape}`)),
  );
}

/** Turns the CDATA sections that are complete into ordinary text. */
function escapeData(xml: string): string {
  if (!xml.includes('<![CDATA[')) return xml;
  return xml.replace(/<!\[CDATA\[([^]*?)(\]\]>|$)/g, (all, data: string, end: string) =>
    end ? data.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : all,
  );
}
