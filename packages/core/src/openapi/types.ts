import type { JsonSchema } from '../language/json-schema.js';
import type { OperationDetails } from '../language/route-options.js';

export interface OpenApiParameter {
  name: string;
  in: 'query' | 'path' | 'header' | 'cookie';
  required: boolean;
  schema: JsonSchema;
  description?: string;
  style?: 'deepObject';
  explode?: boolean;
}

export type OpenApiContent = Record<
  string,
  {
    schema: JsonSchema;
    /** For a form: how the fields that are lists or objects are written. */
    encoding?: Record<string, { style: 'form' | 'deepObject'; explode: boolean }>;
  }
>;

/** The part of an OpenAPI 3.1 operation that validation decides. */
export interface OpenApiOperation {
  parameters: OpenApiParameter[];
  requestBody?: { required: boolean; content: OpenApiContent };
  responses: Record<string, { description: string; content: OpenApiContent }>;
}

type Details = Omit<OperationDetails, keyof OpenApiOperation | `x-${string}`>;

/** The parts of an OpenAPI 3.1 document that routes do not tell. */
export interface ApiDetails {
  readonly info: {
    readonly title: string;
    readonly version: string;
    readonly [more: string]: unknown;
  };
  /** Merged over what the routes give. */
  readonly paths?: Readonly<Record<string, object>>;
  readonly components?: {
    readonly schemas?: Readonly<Record<string, object>>;
    readonly [kind: string]: unknown;
  };
  readonly [more: string]: unknown;
}

/** An OpenAPI 3.1 document, ready to be sent as JSON. */
export interface OpenApiDocument {
  openapi: string;
  info: ApiDetails['info'];
  /** By path, and then by method in lower case. */
  paths: Record<string, Record<string, OpenApiOperation & Details>>;
  components?: { schemas?: Record<string, JsonSchema>; [kind: string]: unknown };
  [more: string]: unknown;
}
