import { SourceError } from '@maintopt/files';

const DEFAULT_PORT = 6379;
const FORM = 'Write redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE], or rediss:// for TLS.';
const ESCAPING = 'In a password, write / ? # % as %2F %3F %23 %25.';

export function redisError(message: string): SourceError {
  return new SourceError([{ place: '--redis', message }]);
}

/** A checked Redis URL. Neither printing it nor any of its errors shows the password. */
export class RedisAddress {
  readonly #url: URL;
  readonly #username: string | undefined;
  readonly #password: string | undefined;

  /** `password` serves if the URL has none. A bad URL is not quoted: any part may be the secret. */
  constructor(text: string, password?: string) {
    const refuse = (cause: string, fix = FORM) => redisError(`${cause} ${fix}`);
    if (!/^rediss?:\/\//i.test(text)) throw refuse('This is not a Redis URL.');
    if (!URL.canParse(text))
      throw refuse('The host or the port is not valid.', `${FORM} ${ESCAPING}`);
    const url = new URL(text);
    if (url.hostname === '') throw refuse('The host is missing.');
    if (url.port === '0') throw refuse('The port must lie between 1 and 65535.');
    if (!/^(\/\d{0,9})?$/.test(url.pathname + url.search + url.hash)) {
      throw refuse('Only the number of a database may follow the port.', `${FORM} ${ESCAPING}`);
    }
    try {
      this.#username = decodeURIComponent(url.username) || undefined;
      this.#password = decodeURIComponent(url.password) || password || undefined;
    } catch {
      throw refuse('The user or the password holds a stray %.', ESCAPING);
    }
    this.#url = url;
  }

  toString(): string {
    const { protocol, hostname, port, pathname } = this.#url;
    return `${protocol}//${hostname}:${port || DEFAULT_PORT}${pathname.replace(/^\/$/, '')}`;
  }

  /** For ioredis. */
  settings() {
    const { protocol, hostname, port, pathname } = this.#url;
    return {
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || DEFAULT_PORT),
      db: Number(pathname.slice(1)),
      username: this.#username,
      password: this.#password,
      ...(protocol === 'rediss:' && { tls: {} }),
    };
  }

  /** An error's message without the password, which a server may quote back. */
  explain(error: unknown): string {
    const { message, code } = error as NodeJS.ErrnoException;
    const text = (message || code || 'no reason given').trim().replace(/\.$/, '');
    return this.#password ? text.replaceAll(this.#password, '***') : text;
  }
}
