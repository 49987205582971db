/** The build fills this in. */
declare const MAINTOPT_VERSION: string | undefined;

export const VERSION = typeof MAINTOPT_VERSION === 'string' ? MAINTOPT_VERSION : 'unbuilt';
