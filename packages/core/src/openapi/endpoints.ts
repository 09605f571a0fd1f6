import { mistake } from '../errors/runtime-exception.js';
import type { Gate } from '../http/gate.js';
import { gatesBehind } from './operation.js';
import { positionInSample, sampleOf, type Template, templatesOf } from './paths.js';
import type { Endpoint, PathParameters } from './request.js';
import { type FoundRoute, findStops, type Stop } from './routes.js';

type PlacedGate = readonly [Gate, PathParameters];

export const shapeOf = (path: string): string => path.replace(/\{[^}]*\}/g, '{}');

const isHidden = (gates: readonly Gate[]): boolean =>
  gates.some(({ setup }) => setup.options.openapi === false);

/** The validators of an earlier stop that a request for this route meets on its way. */
function gatesOnTheWay(stop: Stop, { method }: FoundRoute, template: Template): PlacedGate[] {
  const gates = gatesBehind(stop.handlersFor(method));
  const params = gates.length > 0 && stop.paramsAt(sampleOf(template.path));
  // A route that is left out of the document does not take others with it.
  if (!params || (stop.routes.length > 0 && isHidden(gates))) return [];
  const inPath = new Map(
    Object.entries(params).map(([name, value]) => [name, positionInSample(value, template)]),
  );
  return gates.map((gate) => [gate, inPath]);
}

function ownGates({ handlers, ownPath }: FoundRoute, { names }: Template): PlacedGate[] {
  const own = templatesOf(ownPath).at(-1)?.names ?? [];
  const inPath = new Map(
    names.flatMap((name, position) => (own.includes(name) ? [[name, position] as const] : [])),
  );
  return gatesBehind(handlers).map((gate) => [gate, inPath]);
}

/** The routes of one app, each with its operations. */
function routesAmong(stops: readonly Stop[]) {
  /** The stops whose validators stand before a later route. */
  const guards = new Set<Stop>();
  const found = stops.flatMap((stop, at) =>
    stop.routes.map((route) => {
      const endpoints = templatesOf(route.path).map((template): Endpoint => {
        const before = stops.slice(0, at).flatMap((earlier) => {
          const gates = gatesOnTheWay(earlier, route, template);
          if (gates.length > 0) guards.add(earlier);
          return gates;
        });
        const gates = new Map([...before, ...ownGates(route, template)]);
        return { ...template, method: route.method, gates };
      });
      return { stop, route, endpoints };
    }),
  );
  return found.map(({ stop, ...rest }) => ({ ...rest, isGuard: guards.has(stop) }));
}

/** The operations of a document. A route may hand on to another of the same path, so they make one. */
export function endpointsOf(routes: object): Endpoint[] {
  const byId = new Map<string, Endpoint>();
  const answered = new Set<string>();
  for (const stops of findStops(routes)) {
    const everywhere = stops.filter((stop) => stop.routes.length === 0 && stop.paramsAt('/'));
    const isAllHidden = isHidden(gatesBehind(everywhere.flatMap((one) => one.handlersFor('get'))));
    for (const { route, endpoints, isGuard } of routesAmong(stops)) {
      const own = gatesBehind(route.handlers);
      const needsOperation = own.length > 0 && !isGuard;
      if (endpoints.length === 0 && needsOperation && !isHidden(own) && !isAllHidden)
        mistake(
          `OpenAPI cannot write the path ${route.path}. Use named parameters, or give its validator { openapi: false }.`,
        );
      for (const endpoint of endpoints) {
        const id = `${endpoint.method} ${shapeOf(endpoint.path)}`;
        const gates = new Map([...(byId.get(id)?.gates ?? []), ...endpoint.gates]);
        byId.set(id, { ...endpoint, gates });
        if (needsOperation || !route.isBroad) answered.add(id);
      }
    }
  }
  return [...byId]
    .filter(([id, { gates }]) => answered.has(id) && !isHidden([...gates.keys()]))
    .map(([, endpoint]) => endpoint);
}
