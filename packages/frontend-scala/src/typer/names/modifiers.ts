/** These mark what a definition was written as. */
export const enumCaseModifier = "enum";

export const enumModifier = "enumeration";

export const givenModifier = "given";
