/** Input that cannot be used. The message is for the user: it names the place, the cause and the remedy. */
export class InputError extends Error {
  override name = 'InputError';
}
