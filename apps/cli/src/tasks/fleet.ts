export { fleetTask as run } from '@maintopt/fleet';
