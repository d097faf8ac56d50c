import { isObject } from '../config/checks.js';
import { AuthError } from '../errors.js';
import type { Fields } from './message.js';

const MAX_BYTES = 16 * 1024;
const UTF8 = new TextDecoder('utf-8', { fatal: true });

export async function readFields(request: Request): Promise<Fields> {
  checkBodySize(Number(request.headers.get('content-length')));
  return parseFields(await readBytes(request.body), request.headers.get('content-type') ?? '');
}

/** A body that a framework has read already is held to the same rules as any other. */
export function parsedFields(body: unknown, contentType: string): Fields {
  if (typeof body === 'string') return parsedFields(new TextEncoder().encode(body), contentType);
  if (!(body instanceof Uint8Array)) return parsedFields(toJson(body), 'application/json');
  checkBodySize(body.length);
  return parseFields(body, contentType);
}

export function checkBodySize(bytes: number): void {
  if (bytes > MAX_BYTES) throw bodyTooLarge();
}

function toJson(body: unknown): string {
  try {
    return JSON.stringify(body);
  } catch {
    throw invalid('The request body is nested too deeply, or is not JSON.');
  }
}

async function readBytes(body: Request['body']): Promise<Uint8Array> {
  const bytes: number[] = [];
  const reader = body?.getReader();
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw invalid('The request body was cut off.');
    });
    if (done) break;
    if (bytes.length + value.length > MAX_BYTES) {
      reader.cancel().catch(() => {});
      throw bodyTooLarge();
    }
    bytes.push(...value);
  }
  return Uint8Array.from(bytes);
}

export function parseFields(bytes: Uint8Array, contentType: string): Fields {
  const text = decode(bytes).trim();
  if (!text) return {};
  if (/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(contentType)) return parseJson(text);
  if (/^application\/x-www-form-urlencoded\s*(;|$)/i.test(contentType)) return parseForm(text);
  throw new AuthError(
    'unsupported_media_type',
    'Send the body with Content-Type application/json or application/x-www-form-urlencoded.',
  );
}

function decode(bytes: Uint8Array): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    throw invalid('The request body is not UTF-8.');
  }
}

function parseJson(text: string): Fields {
  // An escape counts only after an even number of backslashes.
  if (text.includes('\0') || text.replaceAll('\\\\', '').includes('\\u0000')) throw hasNul();
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw invalid('The request body is not valid JSON.');
  }
  if (!isObject(value)) throw invalid('The request body must be a JSON object.');
  return value;
}

function parseForm(text: string): Fields {
  if (text.includes('\0') || text.includes('%00')) throw hasNul();
  try {
    // URLSearchParams turns bytes that are not UTF-8 into U+FFFD, which would make different passwords equal.
    for (const escapes of text.match(/(%[0-9a-f]{2})+/gi) ?? []) decodeURIComponent(escapes);
  } catch {
    throw invalid('The form is not encoded as UTF-8.');
  }
  const entries = [...new URLSearchParams(text)];
  const fields = Object.fromEntries(entries);
  // RFC 6749 §3.2
  if (Object.keys(fields).length < entries.length) throw invalid('The form repeats a field.');
  return fields;
}

function invalid(message: string): AuthError {
  return new AuthError('invalid_request', message);
}

function hasNul(): AuthError {
  return invalid('The request body holds a NUL character.');
}

export function bodyTooLarge(): AuthError {
  return new AuthError('body_too_large', `The request body is over the limit of ${MAX_BYTES} bytes.`);
}
