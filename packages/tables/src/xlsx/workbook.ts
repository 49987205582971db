import { posix } from 'node:path';
import { refuse } from '@maintopt/files';
import type { Bytes } from '../bytes';
import { quote } from '../cells/words';
import { LIMITS } from '../limits';
import { EPOCH_1900, EPOCH_1904, type Sheet } from '../sheet';
import { type Format, formatOf } from './formats';
import { RichText, sheetRows } from './sheet-rows';
import { attribute, scanXml, type XmlHandler } from './xml';
import { Zip } from './zip';

export interface Worksheet extends Sheet {
  readonly title: string;
  readonly hidden: boolean;
}

/** The sheets of an xlsx workbook, in the order of their tabs. */
export function worksheets(bytes: Bytes): Worksheet[] {
  const zip = new Zip(bytes);
  const main = zip.has('_rels/.rels') && linksOf(zip, '').find(isOfType('officeDocument'))?.path;
  if (!main || !/workbook[^/]*\.xml$/i.test(main)) {
    const what = zip.has('content.xml') ? 'an OpenDocument file' : 'not an xlsx workbook';
    refuse(bytes.name, `This is ${what}. Save the table as xlsx or CSV.`);
  }
  const links = linksOf(zip, main);
  const tabs: { title: string; hidden: boolean; path: string }[] = [];
  let epoch = EPOCH_1900;
  scan(zip, main, {
    open(name, tag) {
      const system = name === 'workbookPr' && attribute(tag, 'date1904');
      if (system === '1' || system === 'true') epoch = EPOCH_1904;
      if (name !== 'sheet') return;
      if (tabs.length === LIMITS.sheets) {
        refuse(bytes.name, `Has more than ${LIMITS.sheets} sheets. Save the table on its own.`);
      }
      const { path } = links.find(({ id }) => id === attribute(tag, 'id')) ?? zip.refuseDamaged();
      const hidden = /hidden/i.test(attribute(tag, 'state') ?? '');
      tabs.push({ title: attribute(tag, 'name') ?? '', hidden, path });
    },
  });
  zip.checkSize(
    tabs.map(({ path }) => path),
    LIMITS.unpackedMegabytes,
  );
  const shared = {
    strings: stringsOf(zip, links.find(isOfType('sharedStrings'))?.path),
    formats: formatsOf(zip, links.find(isOfType('styles'))?.path),
    epoch,
    damaged: () => zip.refuseDamaged(),
  };
  return tabs.map(({ title, hidden, path }) => ({
    name: tabs.length > 1 ? `${bytes.name}, sheet ${quote(title)}` : bytes.name,
    title,
    hidden,
    epoch,
    rows: () => sheetRows(zip.text(path), shared),
  }));
}

function scan(zip: Zip, path: string | undefined, handler: XmlHandler): void {
  if (path === undefined || !zip.has(path)) return;
  zip.checkSize([path], LIMITS.unpackedPartMegabytes);
  Array.from(scanXml(zip.text(path), handler, () => zip.refuseDamaged()));
}

function linksOf(zip: Zip, part: string) {
  const { dir, base } = posix.parse(part);
  const links: { id?: string; type?: string; path: string }[] = [];
  scan(zip, posix.join(dir, '_rels', `${base}.rels`), {
    open(name, tag) {
      if (name !== 'Relationship') return;
      const path = posix.resolve('/', dir, attribute(tag, 'Target') ?? '').slice(1);
      links.push({ id: attribute(tag, 'Id'), type: attribute(tag, 'Type'), path });
    },
  });
  return links;
}

function isOfType(wanted: string) {
  return ({ type }: { type?: string }) => type?.endsWith(`/${wanted}`);
}

function stringsOf(zip: Zip, path?: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  scan(zip, path, {
    open() {},
    close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

function formatsOf(zip: Zip, path?: string): Format[] {
  const codes = new Map<number, string | undefined>();
  const formats: Format[] = [];
  let ofCells = false;
  scan(zip, path, {
    open(name, tag) {
      const id = Number(attribute(tag, 'numFmtId'));
      if (name === 'cellXfs') ofCells = true;
      else if (name === 'numFmt') codes.set(id, attribute(tag, 'formatCode'));
      else if (name === 'xf' && ofCells) formats.push(formatOf(id, codes.get(id)));
    },
    close(name) {
      if (name === 'cellXfs') ofCells = false;
    },
  });
  return formats;
}
