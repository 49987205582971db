/** The limits of a YAML or JSON document. Values count each time that an alias repeats them. */
export const MAX_MEGABYTES = 4;
export const MAX_VALUES = 200_000;
export const MAX_DEPTH = 32;

export const TOO_DEEP = `This is nested more than ${MAX_DEPTH} levels deep. Flatten it.`;
