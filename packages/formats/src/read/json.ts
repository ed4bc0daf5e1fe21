import { InputError } from '@inv/core-types';

/** Throws `InputError` with the line of the fault, where the engine tells it. `advice` follows the cause. */
export function parseJson(content: string, file: string | undefined, advice: string): unknown {
  const text = content.replace(/^\uFEFF/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split(/\r\n?|\n/).length;
    throw new InputError(`This is not valid JSON, or it is cut short: ${message}. ${advice}`, { file, line });
  }
}
