import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.core.Constants.Constant
import dotty.tools.dotc.core.Contexts.{Context, ContextBase}
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.parsing.Parsers.Parser
import dotty.tools.dotc.reporting.{Diagnostic, Reporter}
import dotty.tools.dotc.util.SourceFile
import java.nio.file.{Files, Path}
import scala.util.Try

/** Prints what scalac's parser makes of each text in a file, in the notation of shape.ts. */
object ScalacShapes:
  def main(arguments: Array[String]): Unit =
    val root = ContextBase().initialCtx
    for text <- Files.readString(Path.of(arguments(0))).split('\u0000') do
      val source = SourceFile.virtual("Test.scala", text)
      given Context = root.fresh.setReporter(StopAtError()).setSource(source)
      println(Try(show(Parser(source).parse())).getOrElse("rejected"))

  /** The parser's recovery from an error does not always end. */
  class StopAtError extends Reporter:
    def doReport(diagnostic: Diagnostic)(using Context): Unit =
      if diagnostic.isInstanceOf[Diagnostic.Error] then throw IllegalArgumentException(diagnostic.message)

  def node(kind: String, parts: Seq[String]): String =
    (kind +: parts.filter(_.nonEmpty)).mkString("(", " ", ")")

  def of(kind: String, parts: Tree*)(using Context): String = node(kind, parts.map(show))

  def escaped(text: String): String =
    text.flatMap(c => if c > ' ' && c <= '~' then c.toString else s"<${c.toInt}>")

  def word(name: Name): String =
    if name.toString.matches("_\\$\\d+") then "_" else escaped(name.toString)

  def show(tree: Tree)(using Context): String = tree match
    case _ if tree.isEmpty            => ""
    case PackageDef(_, statements)    => statements.map(show).mkString(" ")
    case ModuleDef(name, template)    => of(s"class ${word(name)}", template.body*)
    case TypeDef(name, t: Template)   => of(s"class ${word(name)}", t.body*)
    case d: DefDef                    => of(s"def ${word(d.name)}", d.rhs)
    case v: ValDef                    => of(s"val ${word(v.name)}", v.rhs)
    case PatDef(_, List(p), _, value) => node("val", List(pattern(p), show(value)))
    case ExtMethods(_, methods)       => of("extension", methods*)
    case New(template: Template)      => of("new", template.body*)
    case Apply(Select(New(_), _), _)  => "?"
    case Ident(name)                  => word(name)
    case Select(qualifier, name)      => of(s".${word(name)}", qualifier)
    case Number(digits, kind) =>
      val radix = kind match { case NumberKind.Whole(radix) => radix; case _ => 10 }
      BigInt(digits, radix).toString
    case Literal(Constant(text: String)) => s"\"${escaped(text)}\""
    case Literal(Constant(code: Char))   => s"'${code.toInt}'"
    case Literal(constant)               => String.valueOf(constant.value)
    case InterpolatedString(_, segments) =>
      def resolved(part: Tree): Tree = part match
        case Literal(Constant(text: String)) => Literal(Constant(StringContext.processEscapes(text)))(using part.source)
        case _                               => part
      val parts = segments.flatMap {
        case Thicket(List(text, splice)) => List(resolved(text), splice)
        case text                        => List(resolved(text))
      }
      of("interpolation", parts*)
    case Parens(inner)              => show(inner)
    case Tuple(elements)            => of("tuple", elements*)
    case Block(Nil, result) if !result.isEmpty => show(result)
    case Block(statements, result)  => of("block", (statements :+ result)*)
    case Apply(callee, arguments)   => of("apply", (callee :: arguments)*)
    case TypeApply(callee, _)       => of("types", callee)
    case NamedArg(name, value)      => of(s"named ${word(name)}", value)
    case InfixOp(left, op, right)   => of(s"infix ${show(op)}", left, right)
    case PrefixOp(op, operand)      => of(s"prefix ${show(op)}", operand)
    case PostfixOp(method, _)       => of("eta", method)
    case Assign(target, value)      => of("assign", target, value)
    case Typed(expression, _)       => of("typed", expression)
    case If(c, whenTrue, whenFalse) => of("if", c, whenTrue, whenFalse)
    case WhileDo(condition, body)   => of("while", condition, body)
    case Match(scrutinee, cases)    => of("match", (scrutinee :: cases)*)
    case CaseDef(p, guard, body)    => node("case", List(pattern(p), show(guard), show(body)))
    case Function(parameters, body) =>
      node("lambda", parameters.collect { case p: ValDef => word(p.name) } :+ show(body))
    case Return(value, _)              => of("return", value)
    case Throw(value)                  => of("throw", value)
    case ParsedTry(body, handler, end) => of("try", body, handler, end)
    case ForYield(enumerators, body)   => comprehension(enumerators, show(body), "map", "flatMap")
    case ForDo(enumerators, body)      => comprehension(enumerators, show(body), "foreach", "foreach")
    case _                             => "?"

  /** For generators that bind a plain name, and guards. */
  def comprehension(enumerators: List[Tree], body: String, last: String, other: String)(using Context): String =
    def expand(name: String, source: String, rest: List[Tree]): String =
      def call(method: String, result: String): String = s"(apply (.$method $source) (lambda $name $result))"
      rest match
        case Nil               => call(last, body)
        case (_: GenFrom) :: _ => call(other, comprehension(rest, body, last, other))
        case guard :: more     => expand(name, call("withFilter", show(guard)), more)
    enumerators match
      case GenFrom(Ident(name), source, _) :: rest => expand(word(name), show(source), rest)
      case _                                       => "?"

  def pattern(tree: Tree)(using Context): String = tree match
    case Parens(inner)            => pattern(inner)
    case Typed(inner, _)          => node("typed", List(pattern(inner)))
    case Bind(name, inner)        => node(s"bind ${word(name)}", List(pattern(inner)))
    case Tuple(elements)          => node("tuple", elements.map(pattern))
    case Alternative(choices)     => node("or", choices.map(pattern))
    case Apply(callee, arguments) => node("apply", show(callee) :: arguments.map(pattern))
    case InfixOp(left, op, right) => node("apply", List(show(op), pattern(left), pattern(right)))
    case _                        => show(tree)
