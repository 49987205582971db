import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Connection, connection } from '../server/client';
import { currentToken, setToken } from '../server/token';
import { Message } from './message';

/** Says what keeps the page from its server, and offers to try again. */
export function ConnectionBanner({ onRetry }: { onRetry: () => void }) {
  const [found, setFound] = useState<Connection>('up');
  const [tried, setTried] = useState(currentToken() !== undefined);
  const token = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    connection.on('found', setFound);
    return () => connection.off('found', setFound);
  }, []);
  if (found === 'up') return null;

  const retry = (event: Event) => {
    event.preventDefault();
    if (token.current) {
      setToken(token.current.value.trim());
      setTried(true);
    }
    setFound('up');
    onRetry();
  };
  return (
    <Message kind="error">
      <form class="row" onSubmit={retry}>
        {found === 'gone' ? (
          <span>
            The server does not answer. Your edits are kept. Start <code>maintopt serve</code> again
            on the same port, and then:
          </span>
        ) : (
          <>
            <span>
              {tried ? 'The server did not accept that token.' : 'This server wants a token.'} It is
              the <code>MAINTOPT_TOKEN</code> that the server was started with.
            </span>
            <input ref={token} type="password" aria-label="Token" autocomplete="off" required />
          </>
        )}
        <button type="submit">{found === 'gone' ? 'Try again' : 'Use this token'}</button>
      </form>
    </Message>
  );
}
