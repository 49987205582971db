import { sessionOnly } from '../state/storage';

const KEY = 'token';

let token = sessionOnly.read<string>(KEY);

export const currentToken = () => token;

export function setToken(next: string): void {
  token = next;
  sessionOnly.write(KEY, next);
}

/** Takes the token of a link that ends in `#token=…`, and keeps it out of the history. Says if there was one. */
export function takeTokenFromAddress(): boolean {
  const given = new URLSearchParams(location.hash.slice(1).replaceAll('+', '%2B')).get(KEY);
  if (given === null) return false;
  setToken(given);
  history.replaceState(null, '', location.pathname + location.search);
  return true;
}
