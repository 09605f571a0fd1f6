export type { ControllerAdapter } from './controllers/adapter.js';
export { returnedBody } from './controllers/returned-body.js';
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
export { createUse, type UseDecorator } from './controllers/use.js';
export {
  createValidationDecorators,
  type ValidationDecorators,
} from './controllers/validation-decorators.js';
export type { Exchange, Reply } from './http/exchange.js';
export { createMiddleware } from './http/guard.js';
export { describeRoute } from './http/openapi.js';
export { describeApi } from './http/openapi-document.js';
export type { OpenApiDocument, OpenApiOperation } from './http/openapi-types.js';
export { createErrorRenderer } from './http/reply.js';
export type { OutputOf, SceneOf, Target } from './http/route-types.js';
export type { ErrorHandlerOptions, Source, ValidateOptions } from './language/route-options.js';
