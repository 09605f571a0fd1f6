import type { JsonSchema } from '../../language/json-schema.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { awaitsUsersCode } from '../../run/partial/built-in-casts.js';
import { isUpload } from '../field-types.js';
import { adopted, outputSchemaOf } from '../foreign.js';
import { openUp } from '../keywords.js';
import { typed } from '../subschemas.js';
import { castOf, leafTypes, OutputStyle } from './output-field.js';
import { plainKeywords } from './plain-keywords.js';
import type { NestedDescriber, Style } from './style.js';

/** What JSON makes of the casts that give no JSON value of their own. */
function castAsJson(cast: string): JsonSchema | undefined {
  if (/^date\b/.test(cast)) return { type: 'string', format: 'date-time' };
  return /^decimal\b/.test(cast) ? { type: 'string' } : undefined;
}

function detailOf(node: FieldNode, around: NestedDescriber): JsonSchema | undefined {
  if (awaitsUsersCode(node.outline)) return undefined;
  const cast = castOf(node);
  if (cast) return castAsJson(cast);
  if (node.isBranch || node.isNested || isUpload(node.calls)) return undefined;
  const types = leafTypes(node);
  const replacing = node.steps.findLast(({ replaces }) => replaces);
  if (replacing) {
    const { payload } = replacing.call;
    const schema = types ? undefined : outputSchemaOf(payload);
    return schema && adopted(schema, payload, 'Output', around.definitions);
  }

  const { type, enum: choices, format, items } = plainKeywords(node, around.definitions).schema;
  const said = { ...(choices && { enum: choices }), ...(format ? { format } : {}) };
  const isSure = types ? types.join() === String(type) : Object.keys(said).length > 0;
  if (!isSure || !type) return undefined;
  const schema = { ...typed([type].flat()), ...said, ...(items && { items }) };
  openUp(schema);
  return schema;
}

/** What comes out, as a client gets it in JSON: with the choices and formats that it can rely on. */
export const RESPONSE: Style = new OutputStyle(detailOf);
