const { scenarios } = require('./commonjs/scenarios.js');

test.each(Object.entries(scenarios))('%s', (_, run) => run());
