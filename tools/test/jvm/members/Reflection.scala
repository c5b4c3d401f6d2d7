package members

import java.net.URI
import java.nio.file.{FileSystems, Files}
import scala.jdk.CollectionConverters.*
import scala.quoted.*

/** Asks the compiler, as the bytecode lacks inline methods and has no access modifiers of Scala's. */
object Reflection:
  /** Each line is a section, a key and the entries, which `real-names.ts` describes. */
  inline def lines: List[String] = ${ gather }

  val classes = Map(
    "Unit" -> "scala.Unit", "Boolean" -> "scala.Boolean", "Byte" -> "scala.Byte",
    "Short" -> "scala.Short", "Char" -> "scala.Char", "Int" -> "scala.Int", "Long" -> "scala.Long",
    "String" -> "java.lang.String", "BigInt" -> "scala.math.BigInt", "Array" -> "scala.Array",
    "Option" -> "scala.Option", "Set" -> "scala.collection.immutable.Set",
    "Map" -> "scala.collection.immutable.Map", "Seq" -> "scala.collection.immutable.Seq",
    "Tuple" -> "scala.NonEmptyTuple", "Tuple2" -> "scala.Tuple2", "Function1" -> "scala.Function1",
    "Function2" -> "scala.Function2", "Product" -> "scala.Product", "Enum" -> "scala.reflect.Enum"
  )

  val objects = Map(
    "Byte" -> "scala.Byte", "Short" -> "scala.Short", "Char" -> "scala.Char", "Int" -> "scala.Int",
    "Long" -> "scala.Long", "String" -> "java.lang.String", "BigInt" -> "scala.math.BigInt",
    "Array" -> "scala.Array", "Set" -> "scala.collection.immutable.Set",
    "Map" -> "scala.collection.immutable.Map", "Predef" -> "scala.Predef", "Math" -> "java.lang.Math",
    "Integer" -> "java.lang.Integer", "sys" -> "scala.sys.package", "Tuple2" -> "scala.Tuple2",
    "Tuple3" -> "scala.Tuple3"
  )

  /** What Scala converts to, for the types whose implicit scope a program can add to. */
  val wrappers = Map(
    "Array" -> List("scala.collection.ArrayOps", "scala.collection.mutable.ArraySeq"),
    "Option" -> List("scala.collection.Iterable"),
    "Tuple" -> List("scala.runtime.Tuple2Zipped.Ops")
  )

  val listedInFull =
    ("scala(\\.(annotation(\\.meta)?|collection(\\.(im)?mutable)?|concurrent|io|language|math|reflect" +
      "|util(\\.control)?|Console|io\\.StdIn))?|java\\.(io|lang(\\.management)?|math|util)").r

  val letters = Map(
    "scala.Boolean" -> "Z", "scala.Byte" -> "B", "scala.Short" -> "S", "scala.Char" -> "C",
    "scala.Int" -> "I", "scala.Long" -> "J", "scala.math.BigInt" -> "N", "java.lang.String" -> "T",
    "java.lang.CharSequence" -> "T"
  )

  def gather(using quotes: Quotes): Expr[List[String]] =
    import quotes.reflect.*

    def isPublic(s: Symbol): Boolean =
      !s.name.contains('$') && !s.name.matches("<.*[a-z]>") && s.name != "package" && s.exists &&
        !s.flags.is(Flags.Private) && !s.flags.is(Flags.Protected) && s.privateWithin.isEmpty

    def termsOf(owner: Symbol): List[Symbol] =
      (owner.methodMembers ++ owner.fieldMembers).filter(isPublic)

    def isUniversal(s: Symbol): Boolean = s.owner == defn.AnyClass || s.owner == defn.ObjectClass

    def firstList(s: Symbol): Option[String] =
      def of(info: TypeRepr): Option[String] = info match
        case PolyType(_, _, result) => of(result)
        case method @ MethodType(_, types, result) =>
          val isRepeated = types.exists(_.typeSymbol == defn.RepeatedParamClass)
          if method.isImplicit || isRepeated || s.paramSymss.flatten.exists(_.flags.is(Flags.HasDefault))
          then None
          else if types.isEmpty then of(result)
          else Some(types.map(t => letters.getOrElse(t.dealias.typeSymbol.fullName, "_")).mkString)
        case result =>
          // Any other result may have an `apply`, which would take the arguments.
          val name = result.widenByName.dealias.typeSymbol.fullName
          Option.when(name == "scala.Unit" || letters.get(name).exists(_ != "T"))("")
      of(s.termRef.widenTermRefByName)

    def described(members: List[Symbol]): Iterable[String] =
      members.groupBy(_.name).map: (name, overloads) =>
        val lists = overloads.map(firstList)
        if lists.contains(None) then name else s"$name(${lists.flatten.distinct.sorted.mkString(",")})"

    def namesIn(owner: Symbol): List[String] =
      val holders = owner.declarations.filter(s => s.isType && s.name.endsWith("package$"))
      val members =
        if owner.isPackageDef then owner.declarations ++ holders.flatMap(h => termsOf(h) ++ h.typeMembers)
        else termsOf(owner) ++ owner.typeMembers
      members.filter(s => isPublic(s) && !isUniversal(s)).map(s => if s.isType then s.name + "#" else s.name)

    def scalaNamespaces(path: String, owner: Symbol): List[(String, List[String])] =
      val inner = owner.declarations.filter(s => s.isTerm && isPublic(s) && s.name != "tools")
      (path, namesIn(owner)) :: inner.flatMap: s =>
        if s.flags.is(Flags.Package) then scalaNamespaces(s"$path.${s.name}", s.moduleClass)
        // A class without a companion leaves an object that cannot be completed.
        else if s.flags.is(Flags.Module) then util.Try((s"$path.${s.name}", namesIn(s.moduleClass))).toOption
        else Nil

    val javaPackages =
      val root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules")
      val files = Files.walk(root).iterator.asScala.map(_.toString.split('/').drop(3).toList).toList
      files
        .filter(f => f.headOption.contains("java") && f.last.matches("[A-Za-z0-9]+\\.class"))
        .groupMap(_.init.mkString("."))(_.last.stripSuffix(".class"))
        .map: (path, names) =>
          def isOpen(name: String) =
            java.lang.reflect.Modifier.isPublic(Class.forName(s"$path.$name", false, null).getModifiers)
          val public = if listedInFull.matches(path) then names.filter(isOpen) else names
          (path, public.flatMap(name => List(name, name + "#")))

    val namespaces = scalaNamespaces("scala", defn.ScalaPackageClass) ++ javaPackages
    val fromRoot = (classes.keys ++ objects.keys).toSet ++ namesIn(defn.PredefModule.moduleClass) ++
      List("Some", "None", "Any", "AnyRef", "Nothing", "math")

    def line(section: String, key: String, entries: Iterable[String]): String =
      (List(section, key) ++ entries).mkString(" ")
    def own(owner: Symbol): List[Symbol] =
      val all = termsOf(owner)
      all.filter(s => all.exists(other => other.name == s.name && !isUniversal(other)))

    /** The conversions that an import from the path brings, and from the objects within it. */
    def conversionsIn(path: String, owner: Symbol, depth: Int): List[(String, List[String])] =
      val holders = owner.declarations.filter(s => s.isType && s.name.endsWith("package$"))
      val members = if owner.isPackageDef then owner.declarations ++ holders.flatMap(termsOf) else termsOf(owner)
      def entry(name: String, info: TypeRepr): Option[(String, List[String])] = info match
        case PolyType(_, _, result) => entry(name, result)
        case method @ MethodType(_, List(formal), _) if !method.isImplicit =>
          def last(info: TypeRepr): TypeRepr = info match
            case MethodType(_, _, result) => last(result)
            case other => other
          val source = formal.widenByName.dealias match
            case _: ParamRef => Some("_")
            case other =>
              val from = other.typeSymbol.fullName.replaceAll("Tuple\\d+", "NonEmptyTuple")
              classes.collectFirst { case (key, `from`) => key }
          for key <- source; result <- last(method).classSymbol
          yield (s"$path:$key", name :: s"${result.name}#" :: own(result).map(_.name))
        case _ => None
      val converting = members.filter(s => s.isDefDef && s.flags.is(Flags.Implicit) && isPublic(s))
      val inner = members.filter(s => s.isTerm && isPublic(s) && s.flags.is(Flags.Module) && s.name != "tools")
      converting.flatMap(s => entry(s.name, s.termRef.widenTermRefByName)) ++ inner.flatMap: s =>
        val deeper = if s.flags.is(Flags.Package) then 0 else depth + 1
        if deeper > 2 then Nil
        else util.Try(conversionsIn(s"$path.${s.name}", s.moduleClass, deeper)).getOrElse(Nil)

    val all =
      List("Any" -> defn.AnyClass, "AnyRef" -> defn.ObjectClass).map((key, c) => line("classes", key, described(termsOf(c)))) ++
        classes.map((key, name) => line("classes", key, described(own(Symbol.requiredClass(name))))) ++
        objects.map((key, name) => line("objects", key, described(own(Symbol.requiredModule(name).moduleClass)))) ++
        wrappers.map((key, names) => line("wrappers", key, names.flatMap(n => own(Symbol.requiredClass(n))).map(_.name))) ++
        conversionsIn("scala", defn.ScalaPackageClass, 0).map(line("conversions", _, _)) ++
        namespaces.flatMap: (path, names) =>
          val clashes = names.filter(name => fromRoot(name.stripSuffix("#")))
          if listedInFull.matches(path) then Some(line("namespaces", path, names.map(_.stripSuffix("#"))))
          else Option.when(clashes.nonEmpty && path != "scala.Predef")(line("clashes", path, clashes))
    Expr(all)
