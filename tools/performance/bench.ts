/** The speed of inspector-assignment: `npm run bench -- [PEER.py]`. See docs/performance.md. */
import { resolve } from 'node:path';
import { runBenchmark } from '../product';
import { againstPeer } from './against-peer';
import { delays } from './delays';
import { growth } from './growth';
import { startUp } from './start-up';

runBenchmark(async (product) => {
  const peer = process.argv.at(2);
  if (peer === undefined) console.log('No peer was named, so that comparison is left out.\n');
  const fast = peer === undefined || (await againstPeer(product, resolve(peer)));
  return [fast, startUp(product), delays(product), await growth(product)].every(Boolean);
});
