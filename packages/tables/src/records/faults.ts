import { type Fault, SourceError } from '@maintopt/files';
import { AmbiguityError } from '../ambiguity-error';

const MOST_FAULTS = 9;

/** Does the work for each item, and throws the first few faults together. A question cannot wait. */
export function forEachChecked<T>(name: string, items: Iterable<T>, work: (item: T) => void): void {
  const faults: Fault[] = [];
  for (const item of items) {
    try {
      work(item);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      if (error instanceof AmbiguityError)
        throw faults.length > 0 ? new SourceError(faults) : error;
      if (faults.length === MOST_FAULTS) {
        faults.push({ place: name, message: 'More rows have faults.' });
        break;
      }
      faults.push(...error.faults);
    }
  }
  if (faults.length > 0) throw new SourceError(faults);
}
