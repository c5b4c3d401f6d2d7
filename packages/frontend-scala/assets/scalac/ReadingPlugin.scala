package proofbridge.reading

import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.Files
import scala.collection.mutable

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.config.{Properties, SourceVersion}
import dotty.tools.dotc.core.Constants.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.plugins.{PluginPhase, StandardPlugin}
import dotty.tools.dotc.typer.Applications

/** Writes scalac's typed trees to `reading.json`, beside the first file. `dump.ts` has the format. */
class ReadingPlugin extends StandardPlugin:
  val name = "proofbridge"
  val description = "writes the typed trees as JSON"
  override def init(options: List[String]): List[PluginPhase] = List(ChooseVersions(), WriteTrees())

/** No option of scalac's gives a language version to single files. */
class ChooseVersions extends PluginPhase:
  val phaseName = "proofbridgeVersions"
  override val runsBefore = Set("parser")

  override def runOn(units: List[CompilationUnit])(using Context): List[CompilationUnit] =
    for unit <- units if unit.source.file.name.startsWith("Scala2") do
      unit.sourceVersion = Some(SourceVersion.`3.0-migration`)
    units

class WriteTrees extends PluginPhase:
  val phaseName = "proofbridgeTrees"
  override val runsAfter = Set("typer")
  override val runsBefore = Set("inlinedPositions", "posttyper")

  override def runOn(units: List[CompilationUnit])(using Context): List[CompilationUnit] =
    for first <- units.headOption do
      val text = Dump(units).json
      Files.write(first.source.file.jpath.resolveSibling("reading.json"), text.getBytes(UTF_8))
    units

class Dump(units: List[CompilationUnit])(using Context):
  private val sources = units.map(_.source).toSet
  private val symbols = mutable.ArrayBuffer[Symbol]()
  private val symbolIndexes = mutable.HashMap[Symbol, Int]()
  private val typeIndexes = mutable.LinkedHashMap[String, Int]()

  def json: String =
    val trees = list(units)(unit => tree(unit.tpdTree))
    // Describing a symbol names further ones.
    val described = mutable.ArrayBuffer[String]()
    while described.length < symbols.length do described += describe(symbols(described.length))
    record(
      "version" -> quoted(Properties.simpleVersionString),
      "files" -> trees,
      "symbols" -> list(described)(identity),
      "types" -> list(typeIndexes.keys)(identity)
    )

  private def quoted(text: String): String =
    def escaped(c: Char) =
      if c < ' ' || c > '~' || c == '"' || c == '\\' then "\\" + "u%04x".format(c.toInt) else c.toString
    "\"" + text.flatMap(escaped) + "\""

  private def list[A](items: Iterable[A])(show: A => String): String =
    items.iterator.map(show).mkString("[", ",", "]")

  /** An empty text leaves its field out. */
  private def record(fields: (String, String)*): String =
    fields.collect { case (key, value) if value.nonEmpty => "\"" + key + "\":" + value }.mkString("{", ",", "}")

  private def symbol(s: Symbol): String =
    if !s.exists then "" else symbolIndexes.getOrElseUpdate(s, { symbols += s; symbols.length - 1 }).toString

  private val flagNames = List(
    Flags.Package -> "package", Flags.Module -> "module", Flags.Trait -> "trait", Flags.Case -> "case",
    Flags.Enum -> "enum", Flags.Method -> "method", Flags.Mutable -> "var", Flags.Lazy -> "lazy",
    Flags.Synthetic -> "synthetic", Flags.Implicit -> "implicit", Flags.Given -> "given",
    Flags.Param -> "parameter", Flags.ParamAccessor -> "field", Flags.Inline -> "inline",
    Flags.Exported -> "exported"
  )

  private def describe(s: Symbol): String =
    val isPackage = s.is(Flags.Package)
    val isWritten = !isPackage && s.isDefinedInCurrentRun && sources(s.source)
    val isOurs = isWritten || !isPackage && !s.fullName.toString.matches("(scala|java)[.].*")
    val annotations = if isOurs then s.annotations else Nil
    val intrinsic = annotations.find(_.symbol.fullName.toString == "proofbridge.intrinsic")
    val isMember = s.isTerm && !isPackage && s.owner.isClass && !s.isConstructor
    record(
      "name" -> quoted(s.name.toString),
      "owner" -> (if s.isRoot then "" else symbol(s.owner)),
      "flags" -> list(
        flagNames.collect { case (flag, name) if s.is(flag) => name } ++
          Option.when(s.isClass)("class") ++ Option.when(isWritten)("user") ++
          Option.when(s.isTerm && !s.is(Flags.Method) && s.info.isInstanceOf[ExprType])("byName")
      )(quoted),
      "annotations" -> list(annotations.map(_.symbol.fullName.toString).filterNot(_.startsWith("scala.")))(quoted),
      "intrinsic" -> intrinsic.flatMap(_.argumentConstantString(0)).fold("")(quoted),
      "type" -> (if s.isTerm && !isPackage then tpe(s.info.finalResultType) else ""),
      "parameters" -> (if s.is(Flags.Method) then list(s.info.paramInfoss.flatten)(tpe(_)) else ""),
      "overridden" -> (if isMember then list(s.allOverriddenSymbols.toList)(symbol) else ""),
      "fields" -> (if s.isClass && isOurs then list(s.asClass.paramAccessors.filterNot(_.isSetter))(symbol) else ""),
      "ancestors" -> (if s.isClass && !isPackage then list(s.asClass.baseClasses.drop(1))(symbol) else "")
    )

  /** Without aliases, singletons and annotations. The depth bounds recursive types. */
  private def tpe(whole: Type, depth: Int = 0): String =
    def part(t: Type) = tpe(t, depth + 1)
    def entry(kind: String, fields: (String, String)*) =
      typeIndexes.getOrElseUpdate(record((("kind" -> quoted(kind)) +: fields)*), typeIndexes.size).toString
    def applied(constructor: Type, arguments: List[Type]) = constructor match
      case t: TypeRef if t.symbol.isClass =>
        entry("class", "symbol" -> symbol(t.symbol), "parts" -> list(arguments)(part))
      case t: TypeRef if t.symbol.is(Flags.Param) => entry("parameter", "name" -> quoted(t.name.toString))
      case t: TypeParamRef => entry("parameter", "name" -> quoted(t.paramName.toString))
      case _ => entry("open")
    if depth > 40 then entry("open")
    else whole.widenDealias.stripTypeVar match
      case AppliedType(constructor, arguments) => applied(constructor.dealias, arguments)
      case t: OrType => entry("union", "parts" -> list(List(t.tp1, t.tp2))(part))
      case t: AndType => entry("intersection", "parts" -> list(List(t.tp1, t.tp2))(part))
      case t: RefinedType => part(t.parent)
      case t: RecType => part(t.parent)
      case t: MethodOrPoly => part(t.finalResultType)
      case t: SingletonType => part(t.underlying)
      case t => applied(t, Nil)

  private def constant(c: Constant): String = c.tag match
    case UnitTag | NullTag => quoted("")
    case CharTag => quoted(c.intValue.toString)
    case _ => quoted(c.value.toString)

  private def trees(all: Iterable[Tree]): String = list(all.filterNot(_.isEmpty))(tree)

  private def tree(t: Tree): String =
    def node(kind: String, fields: (String, String)*) =
      val at = if t.span.exists && sources(t.source) then t.span.point.toString else ""
      record((Seq("kind" -> quoted(kind), "at" -> at) ++ fields)*)
    def typed(kind: String, fields: (String, String)*) = node(kind, (("type" -> tpe(t.tpe)) +: fields)*)
    def plain(kind: String, parts: Tree*) = typed(kind, "parts" -> trees(parts))
    def defined(kind: String, fields: (String, String)*) = node(kind, (("symbol" -> symbol(t.symbol)) +: fields)*)
    def reference(qualifier: String) = typed(
      "reference",
      "symbol" -> symbol(t.symbol),
      "qualifier" -> qualifier,
      "constant" -> (t.tpe.widenTermRefExpr match { case ConstantType(c) => constant(c); case _ => "" })
    )
    def isWritten(written: Tree) = if written.isInstanceOf[TypeTree] || written.span.isZeroExtent then "" else "true"
    t match
      case _ if t.isEmpty => ""
      case t: Ident if t.name.toString == "_" => plain("wildcard")
      case t: Ident => t.tpe match
        case TermRef(prefix: TermRef, _) => reference(tree(ref(prefix).withSpan(t.span)))
        case TermRef(prefix: ThisType, _) => reference(tree(This(prefix.cls).withSpan(t.span)))
        case _ => reference("")
      case t: Select => reference(tree(t.qualifier))
      case t: This => typed("this", "symbol" -> symbol(t.symbol))
      case t: Super => plain("super", t.qual)
      case t: Apply => typed("apply", "callee" -> tree(t.fun), "arguments" -> trees(t.args))
      case t: TypeApply => typed("typeApply", "callee" -> tree(t.fun), "types" -> list(t.args)(a => tpe(a.tpe)))
      case t: Literal => typed("literal", "value" -> constant(t.const))
      case t: New => plain("new")
      case t: Typed => typed("typed", "value" -> tree(t.expr), "tested" -> tpe(t.tpt.tpe))
      case t: NamedArg => tree(t.arg)
      case t: Inlined => tree(if t.call.isEmpty then t.expansion else t.call)
      case t: Assign => plain("assign", t.lhs, t.rhs)
      case t: Block => plain("block", (t.stats :+ t.expr)*)
      case t: If => plain("if", t.cond, t.thenp, t.elsep)
      case t: Closure => plain("closure")
      case t: Match => typed("match", "scrutinee" -> tree(t.selector), "cases" -> list(t.cases)(c =>
        record("pattern" -> tree(c.pat), "guard" -> tree(c.guard), "body" -> tree(c.body))))
      case t: Return => plain("return", t.expr)
      case t: WhileDo => plain("while", t.cond, t.body)
      case t: SeqLiteral => plain("sequence", t.elems*)
      case t: Bind => defined("bind", "pattern" -> tree(t.body))
      case t: Alternative => plain("alternatives", t.trees*)
      case t: UnApply =>
        val isProduct = Applications.isProductMatch(t.fun.tpe.widen.finalResultType, t.patterns.length)
        typed(
          "unapply",
          "callee" -> tree(t.fun),
          "implicits" -> trees(t.implicits),
          "parts" -> trees(t.patterns),
          "isProduct" -> isProduct.toString
        )
      case t: ValDef => defined("value", "isTyped" -> isWritten(t.tpt), "body" -> tree(t.rhs))
      case t: DefDef =>
        defined("method", "isTyped" -> isWritten(t.tpt), "parameters" -> trees(t.termParamss.flatten), "body" -> tree(t.rhs))
      case t: TypeDef => t.rhs match
        case body: Template => defined(
          "class",
          "parameters" -> trees(body.constr.termParamss.flatten),
          "parents" -> list(body.parents)(p => tpe(p.tpe)),
          "parentCalls" -> trees(body.parents.filterNot(_.isType)),
          "parts" -> trees(body.body)
        )
        case _ => node("declaration")
      case t: PackageDef => node("package", "parts" -> trees(t.stats))
      case _: Import | _: Export => node("declaration")
      case _ => typed("other", "name" -> quoted(t.getClass.getSimpleName))
