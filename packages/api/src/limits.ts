/** The limits of every server. It imports nothing, so a page can bundle it alone. */
export const LIMITS = {
  /** Of a JSON body or a problem file. */
  bodyMegabytes: 4,
  /** Of a table of records. */
  uploadMegabytes: 32,
  /** Of the bodies of all the runs that are waiting or at work. */
  heldMegabytes: 256,
  /** The problems that one sensitivity study may solve. */
  studyPoints: 1000,
  /** Finished runs are forgotten, the least recently used first, once they take this much. */
  keptMegabytes: 128,
} as const;
