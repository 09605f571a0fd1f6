export type { ControllerAdapter } from './controllers/adapter.js';
export {
  Controller,
  Delete,
  Get,
  mountControllers,
  Patch,
  Post,
  Put,
  type Router,
} from './controllers/routes.js';
export {
  createValidationDecorators,
  type ValidationDecorators,
} from './controllers/validation-decorators.js';
export type { Exchange, Reply, Source } from './exchange.js';
export { createMiddleware } from './guard.js';
export { describeRoute, type OpenApiOperation } from './openapi.js';
export type { ErrorHandlerOptions, ValidateOptions } from './options.js';
export { createErrorRenderer } from './reply.js';
export type { OutputOf, SceneOf, Target } from './route-types.js';
