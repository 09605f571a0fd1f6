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
export { createMiddleware } from './http/middleware.js';
export { createErrorRenderer } from './http/reply/reply.js';
export type { BodyOf, OutputOf, SceneOf, Target } from './http/route-types.js';
export { keepFileOrder } from './http/uploads/order.js';
export type {
  ErrorHandlerOptions,
  Responses,
  Source,
  ValidateOptions,
} from './language/route-options.js';
export { describeApi } from './openapi/document.js';
export { describeRoute } from './openapi/operation.js';
export type { OpenApiDocument, OpenApiOperation } from './openapi/types.js';
