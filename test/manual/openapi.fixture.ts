import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';

const spec = JSON.parse(readFileSync(new URL('../../docs/openapi.json', import.meta.url), 'utf8'));
const { components } = spec;

export const operations = Object.entries(spec.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, rest]) => ({ path, method: method.toUpperCase(), ...rest })),
);

/** What a `$ref` points at, or the node itself. */
export const resolve = (node) =>
  node.$ref
    ?.split('/')
    .slice(1)
    .reduce((parent, name) => parent[name], spec) ?? node;

const ajv = new Ajv2020({ keywords: ['components'], allowUnionTypes: true });
const validators = new Map();

/** How `value` departs from `schema`. */
export function faults(schema: object, value: unknown) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile({ ...schema, components }));
  const validate = validators.get(schema);
  return validate(value) ? [] : validate.errors;
}

/** How a reply departs from the success, or with `'default'` the error, that an operation describes. */
export async function replyFaults({ responses }, reply: Response, status: number | 'default' = reply.status) {
  const text = await reply.clone().text();
  if (!responses[status]) return [`${status} is not described: ${text}`];
  const schema = resolve(responses[status]).content?.['application/json'].schema;
  if (!schema) return text ? [`No body is described: ${text}`] : [];
  return faults(schema, JSON.parse(text));
}
