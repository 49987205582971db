import type { Catalog } from '@maintopt/api';
import type { DeskControls } from '../state/use-desks';
import type { Request } from '../state/use-request';
import type { Where } from './run-panel';

/** What each panel is given. */
export interface TaskProps extends DeskControls {
  readonly catalog: Catalog;
  readonly request: Request;
  /** A link to an issue's field. */
  readonly where: Where;
}
