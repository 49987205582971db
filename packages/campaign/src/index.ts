export type { Campaign } from './campaign';
export { CampaignFolder } from './campaign-folder';
export { readCampaign } from './read-campaign';
export type { Results } from './write-results';
