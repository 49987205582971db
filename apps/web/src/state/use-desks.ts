import { useRef, useState } from 'preact/hooks';
import { isMapping } from '../form/draft';
import { lasting } from './storage';

const MAX_UNDOS = 100;
/** Edits that follow each other within this many milliseconds are undone together. */
const ONE_EDIT = 700;

/** All that the user has entered for one policy. The forms' values are drafts. */
export interface Desk {
  /** Until it is edited, the policy's example. */
  readonly problem?: unknown;
  readonly fileName?: string;
  readonly solver?: string;
  readonly settings?: unknown;
  /** By solver. */
  readonly solverOptions?: unknown;
  readonly comparison?: 'variants' | 'solvers';
  readonly leftOut?: readonly string[];
  readonly study?: 'tornado' | 'sweep' | 'threshold';
  /** By kind of study. */
  readonly studies?: unknown;
  /** The user wants no solving but at the press of the button. */
  readonly manual?: boolean;
  /** The last solve took too long to repeat at every change. */
  readonly slow?: boolean;
}

export interface DeskControls {
  readonly desk: Desk;
  readonly change: (next: Desk) => void;
  /** Changes the problem as a step of its own to undo. */
  readonly replace: (next: Desk) => void;
  readonly undo?: () => void;
}

interface Open {
  desk: Desk;
  past: Desk[];
  editedAt: number;
}

/** Each policy's desk, stored at every change. */
export function useDesks() {
  const open = useRef(new Map<string, Open>()).current;
  const [{ stored }, setStatus] = useState({ stored: true });

  const controlsOf = (policy: string): DeskControls => {
    const key = `policy:${policy}`;
    const own = open.get(key) ?? { desk: restored(key), past: [], editedAt: -Infinity };
    open.set(key, own);
    const set = (next: Desk) => {
      own.desk = { ...own.desk, ...next };
      setStatus({ stored: lasting.write(key, own.desk) });
    };
    const edit = (next: Desk, now: number) => {
      const { problem, fileName } = own.desk;
      if (now === -Infinity || now - own.editedAt > ONE_EDIT) {
        own.past = [...own.past, { problem, fileName }].slice(-MAX_UNDOS);
      }
      own.editedAt = now;
      set(next);
    };
    const undo = () => {
      own.editedAt = -Infinity;
      set(own.past.pop() ?? {});
    };
    return {
      desk: own.desk,
      change: (next) => ('problem' in next ? edit(next, performance.now()) : set(next)),
      replace: (next) => edit(next, -Infinity),
      undo: own.past.length > 0 ? undo : undefined,
    };
  };
  return { controlsOf, stored };
}

function restored(key: string): Desk {
  const desk = lasting.read(key);
  return isMapping(desk) ? desk : {};
}
