/** The input allows no sound result. The message is a sentence for the user, and names the cause. */
export class AstroError extends Error {
  override readonly name = 'AstroError';
}
