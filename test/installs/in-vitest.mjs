import { scenarios } from './esm/scenarios.js';

test.each(Object.entries(scenarios))('%s', (_, run) => run());
