import type { Correction } from './correction.js';

export const CONTROLLERS: Correction[] = [
  {
    name: "A parameter's default stands in for null",
    releases: ['1569f12'],
    covers: ({ kind, path, program, sentHere }) =>
      kind === 'accepts' &&
      sentHere.includes(null) &&
      !!program.controller?.parameters.some((text) => new RegExp(`${path}: \\w+ =`).test(text)),
  },
  {
    name: 'A parameter gets its field from whichever decorator delivers it',
    releases: ['1569f12'],
    covers: (facts) =>
      !!facts.program.controller?.parameters.some((text) => text.includes(`${facts.path}:`)) &&
      facts.program.layers.length > 1 &&
      facts.sentHere.length > 0 &&
      (facts.was === '<undefined>' || facts.was === null || /is required/.test(String(facts.was))),
  },
  {
    name: 'A parameter with a source of its own does not replace a validated field',
    releases: ['1569f12', '90d99f9'],
    covers: ({ kind, path, here, program }) =>
      kind === 'output' &&
      here.length > 0 &&
      !!program.controller?.parameters.some(
        (text) => text.includes(' in: ') && path === `validated.${/(\w+): number/.exec(text)?.[1]}`,
      ),
  },
];
