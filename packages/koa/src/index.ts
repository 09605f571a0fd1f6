export {
  Controller,
  Delete,
  describeApi,
  describeRoute,
  Get,
  keepFileOrder,
  type OpenApiDocument,
  type OpenApiOperation,
  Patch,
  Post,
  Put,
  type ValidateOptions,
} from '@scenegate/core/http';
export { Param, registerControllers, Use, Validated } from './controllers.js';
export type { ValidatedContext, ValidatedHandler, ValidateMiddleware } from './types.js';
export { errorHandler, validate } from './validate.js';
