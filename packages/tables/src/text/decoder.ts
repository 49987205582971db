import { isUtf8 } from 'node:buffer';
import { encodingOf, refuse } from '@maintopt/files';
import { type Bytes, chunksOf } from '../bytes';
import { figure, LIMITS } from '../limits';

export const GUESSED_ENCODING = 'windows-1252';
/** Node 20 takes Windows-1252 for Latin-1 unless it is decoding a stream. */
export const STREAM = { stream: true };

/** The lines of a text file. What is not UTF-8 or UTF-16, nor named, is taken for Windows-1252. */
export class Decoder {
  guessed = false;
  private readonly encoding: string;

  constructor(
    private readonly bytes: Bytes,
    private readonly named?: string,
  ) {
    const head = bytes.slice(0, 1024).toString('latin1');
    const found = encodingOf(head);
    this.encoding = found !== 'utf-8' || head.startsWith('\xef\xbb\xbf') ? found : (named ?? found);
  }

  /** In batches, as a generator costs more for each line than splitting does. */
  *lines(): Generator<string[]> {
    let rest = '';
    for (const piece of this.encoding === 'utf-8' && !this.named ? this.mixed() : this.decoded()) {
      // A line may end in several carriage returns and a line feed, so those at the end wait.
      const text = rest + piece;
      const whole = text.length - (text.endsWith('\r\r') ? 2 : text.endsWith('\r') ? 1 : 0);
      const lines = splitLines(text.slice(0, whole));
      rest = `${lines.pop()}${text.slice(whole)}`;
      if (rest.length > LIMITS.rowLength) this.refuseLongLine();
      yield lines;
    }
    // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z.
    yield splitLines(rest.replace(/\x1a$/, ''));
  }

  private *decoded(): Generator<string> {
    const decoder = new TextDecoder(this.encoding, { fatal: true });
    const decode = (chunk?: Buffer) => {
      try {
        return chunk ? decoder.decode(chunk, STREAM) : decoder.decode();
      } catch {
        const fault = `Is damaged or cut short, or is not in ${this.encoding}.`;
        return refuse(this.bytes.name, `${fault} Save it again, as "CSV UTF-8".`);
      }
    };
    for (const chunk of chunksOf(this.bytes)) yield decode(chunk);
    yield decode();
  }

  /** Line by line where need be, since a UTF-8 file may have had lines added in a code page. */
  private *mixed(): Generator<string> {
    const legacy = new TextDecoder(GUESSED_ENCODING);
    const decodeLine = (latin1: string) => {
      const line = Buffer.from(latin1, 'latin1');
      if (isUtf8(line)) return line.toString();
      this.guessed = true;
      return legacy.decode(line, STREAM);
    };
    const decode = (lines: Buffer) =>
      isUtf8(lines) ? lines.toString() : lines.toString('latin1').replace(/[^\r\n]+/g, decodeLine);
    let rest: Buffer = Buffer.alloc(0);
    for (const chunk of chunksOf(this.bytes)) {
      const all = Buffer.concat([rest, chunk]);
      const end = Math.max(all.lastIndexOf('\n'), all.lastIndexOf('\r')) + 1;
      rest = all.subarray(end);
      if (rest.length > 4 * LIMITS.rowLength) this.refuseLongLine();
      yield decode(all.subarray(0, end));
    }
    yield decode(rest);
  }

  private refuseLongLine(): never {
    const limit = `${figure(LIMITS.rowLength)} characters`;
    return refuse(this.bytes.name, `Has a line of more than ${limit}. Is it the right file?`);
  }
}

function splitLines(text: string): string[] {
  return text.split(text.includes('\r') ? /\r\r\n|\r\n?|\n/ : '\n');
}
