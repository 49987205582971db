export type { CampaignInfo, RunRecord } from './run-record';
