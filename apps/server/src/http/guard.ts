import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { ApiError } from '../api-error';

/** Plot writes style attributes into its SVG. Nothing else is inline, and nothing comes from afar. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const SAFETY_HEADERS = {
  'content-security-policy': CONTENT_POLICY.join('; '),
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
};

/** Takes a name or an address. That of IPv6 may be in brackets. */
export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/**
 * Another site's page can reach the loopback from a browser: directly, which shows in Origin, or by
 * pointing its own name at 127.0.0.1, which shows in Host. Off the loopback the server cannot know
 * its names, and the token does that work. Any port will do, since a tunnel changes it.
 */
export function checkAddressing({ host = '', origin }: IncomingHttpHeaders, listening: string) {
  if (isLoopback(listening) && !isLoopback(host.replace(/:\d+$/, ''))) {
    throw new ApiError('forbidden', 'The Host header is foreign. Use localhost or 127.0.0.1.');
  }
  const own = ['http', 'https'].map((scheme) => `${scheme}://${host.toLowerCase()}`);
  if (origin !== undefined && !own.includes(origin)) {
    throw new ApiError('forbidden', "The Origin header is foreign. Use this server's own page.");
  }
}

export function checkToken({ authorization = '' }: IncomingHttpHeaders, token: string): void {
  const given = /^Bearer +(.*)$/i.exec(authorization)?.[1] ?? '';
  // Digests are of one length, so the time taken says nothing of the token's.
  const digest = (text: string) => createHash('sha256').update(text).digest();
  if (timingSafeEqual(digest(given), digest(token))) return;
  throw new ApiError('unauthorized', 'Send the server\'s token, as "Authorization: Bearer TOKEN".');
}
