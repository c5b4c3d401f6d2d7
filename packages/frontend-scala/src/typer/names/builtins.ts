import type * as Ast from "../../syntax/ast.js";
import type { ClassSymbol, PackageSymbol, Variance } from "../symbols.js";
import { type ClassType, classType, nothingType, type ScalaType, topType } from "../types.js";
import { DeclaredClass } from "./declared-class.js";
import { classSyntax, namedType } from "./desugar.js";
import type { Packages } from "./packages.js";
import type { TypeSymbol } from "./table.js";

const position = { file: "<built in>", line: 1, column: 1 };

const topAndBottom = new Map<string, ScalaType>([
  ["Nothing", nothingType],
  ...["Any", "AnyRef", "AnyVal", "Object", "Matchable", "Product", "Serializable"].map(
    (name) => [name, topType(name)] as const,
  ),
]);

type SimpleName = "Boolean" | "Unit" | "String" | "BigInt" | "Int" | "Long" | "Char";

/** The types that the checker itself needs. Tuples and functions have a class for each width. */
export class Builtins {
  private readonly simpleTypes = new Map<string, ClassType>();
  private readonly families = new Map<string, ClassSymbol>();

  constructor(private readonly packages: Packages) {}

  classNamed(name: string): ClassSymbol {
    const symbol = this.packages.type(this.packages.at("scala"), name, "library");
    if (symbol?.kind !== "class") throw new Error(`the prelude has no class ${name}`);
    return symbol;
  }

  get predef(): ClassSymbol {
    return this.packages.terms(this.packages.at("scala"), "Predef", "library")[0] as ClassSymbol;
  }

  type(name: SimpleName): ClassType {
    let type = this.simpleTypes.get(name);
    if (!type) this.simpleTypes.set(name, (type = classType(this.classNamed(name))));
    return type;
  }

  tupleType(elements: readonly ScalaType[]): ClassType {
    return classType(this.tupleClass(elements.length), elements);
  }

  functionType(parameters: readonly ScalaType[], result: ScalaType): ClassType {
    return classType(this.functionClass(parameters.length), [...parameters, result]);
  }

  /** The types of package `scala` that the prelude cannot declare. */
  typeIn(owner: PackageSymbol, name: string): TypeSymbol | undefined {
    if (owner.name !== "scala" || owner.owner !== this.packages.root) return undefined;
    const target = topAndBottom.get(name);
    if (target) {
      return {
        kind: "alias",
        name,
        owner,
        origin: "library",
        access: undefined,
        position,
        typeParameters: [],
        target,
      };
    }
    const [, family, width] = /^(Tuple|Function)(1?\d|2[0-2])$/.exec(name) ?? [];
    if (family === "Function") return this.functionClass(Number(width));
    return Number(width) > 1 ? this.tupleClass(Number(width)) : undefined;
  }

  private tupleClass(width: number): ClassSymbol {
    const variances = (): Variance[] => Array<Variance>(width).fill("covariant");
    return this.family(`Tuple${width}`, "tuple", variances);
  }

  private functionClass(arity: number): ClassSymbol {
    const variances = (): Variance[] => [...Array(arity).fill("contravariant"), "covariant"];
    return this.family(`Function${arity}`, "function", variances);
  }

  private family(name: string, intrinsic: string, variances: () => Variance[]): ClassSymbol {
    let symbol = this.families.get(name);
    if (!symbol) {
      const mark: Ast.Annotation = {
        type: namedType("intrinsic", position),
        arguments: [
          { value: { kind: "literal", value: { type: "string", value: intrinsic }, position } },
        ],
        position,
      };
      const plain = { annotations: [], typeParameters: [], contextBounds: [], viewBounds: [] };
      const typeParameters = variances().map((variance, index): Ast.TypeParameter => ({
        ...plain,
        name: `T${index + 1}`,
        variance,
        position,
      }));
      const syntax = classSyntax(name, position, { annotations: [mark], typeParameters });
      symbol = new DeclaredClass(syntax, this.packages.fileScope(position.file, "library"));
      this.families.set(name, symbol);
    }
    return symbol;
  }
}
