import type { Outcome } from '../core/outcome';
/** Input that cannot be used. The message is for the user: it names the place, the cause and the remedy. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The value, where its absence is the input's fault. */
export function required<T>(outcome: Outcome<T>, remedy = ''): T {
  if (outcome.ok) return outcome.value;
  throw new InputError(`${outcome.reason} ${remedy}`.trim());
}
