export { catalogue } from "../catalogue/catalogue.js";
export { catalogueTheory } from "../catalogue/lemmas.js";
export { annotationsOf, modernSections } from "../translate/annotations.js";
export { candidateTerms, withCatalogueType } from "./candidates.js";
export type { Equation } from "./meaning.js";
export { MappingReader, type Reading, type Unread } from "./reader.js";
