/** The problem holds something that has no encoding. The message names it. */
export class Unsupported extends Error {}
