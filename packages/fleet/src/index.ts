export { type AssetTable, openAssets } from './asset-table';
export { Fleet, type FleetSettings } from './fleet';
export type { Comparison, FleetSummary, Issue, Total } from './summary';
export { fleetTask } from './task';
