package proofbridge.tools

import dotty.tools.dotc.{CompilationUnit, Compiler, Driver}
import dotty.tools.dotc.core.Contexts.Context
import dotty.tools.dotc.core.Phases.Phase
import dotty.tools.dotc.reporting.{Diagnostic, Reporter}
import dotty.tools.dotc.util.SourceFile
import dotty.tools.io.{AbstractFile, VirtualDirectory}
import java.io.{OutputStream, PrintStream}
import java.lang.management.ManagementFactory
import java.lang.reflect.InvocationTargetException
import java.nio.charset.StandardCharsets.UTF_8
import java.util.Base64
import scala.collection.mutable

/**
 * The JVM's half of batch-runner.ts. A line of input holds programs in Base64, between spaces.
 * For each it prints a line: a status, a space, and a detail in Base64.
 */
object BatchRunner:
  def main(arguments: Array[String]): Unit =
    val answers = System.out
    System.setOut(PrintStream(OutputStream.nullOutputStream))
    for line <- io.Source.stdin.getLines do
      val programs = line.split(' ').toList.zipWithIndex.map: (text, index) =>
        Program(s"program$index", String(Base64.getDecoder.decode(text), UTF_8))
      val compiled = BatchCompiler(arguments(0)).compile(programs)
      for program <- programs do
        val Outcome(status, detail) = compiled(program.name).fold(Outcome("rejected", _), runAll)
        answers.println(s"$status ${Base64.getEncoder.encodeToString(detail.getBytes(UTF_8))}")
      answers.flush()

/** Its name is that of the package that keeps it apart from the others. */
case class Program(name: String, text: String)

case class Outcome(status: String, detail: String)

/** The bytes of each class, by name. */
type Classes = Map[String, Array[Byte]]

/** Keeps each file's first error. The compiler goes on once the errors are forgiven. */
class ErrorsByFile extends Reporter:
  val errors = mutable.Map[String, String]()
  private var forgiven = 0

  def forgive(): Unit = forgiven = super.errorCount
  override def errorCount: Int = super.errorCount - forgiven

  def doReport(diagnostic: Diagnostic)(using Context): Unit = diagnostic match
    case error: Diagnostic.Error =>
      val file = error.pos.outermost.source
      if !file.exists then throw IllegalStateException(error.message)
      errors.getOrElseUpdate(file.name, error.message)
    case _ =>

/** Takes the files with errors out of the run, so that the others need not be compiled again. */
class DropRejected(after: String, reporter: ErrorsByFile) extends Phase:
  def phaseName: String = s"dropAfter$after"
  override def isRunnable(using Context): Boolean = true
  def run(using Context): Unit = ()

  override def runOn(units: List[CompilationUnit])(using Context): List[CompilationUnit] =
    reporter.forgive()
    units.filterNot(unit => reporter.errors.contains(unit.source.name))

class BatchCompiler(classPath: String) extends Driver:
  override def sourcesRequired: Boolean = false

  /** Gives each program's first error, or its classes. */
  def compile(programs: List[Program]): Map[String, Either[String, Classes]] =
    if programs.isEmpty then return Map.empty
    val reporter = ErrorsByFile()
    val output = VirtualDirectory("classes")
    val crash =
      try { compileInto(output, programs, reporter); None }
      catch case thrown: Throwable => Some(thrown)
    val (rejected, others) = programs.partition(program => reporter.errors.contains(program.name))
    val results = crash match
      case None if !reporter.hasErrors =>
        others.map(program => program.name -> Right(classesIn(output, program.name)))
      case _ if rejected.nonEmpty => compile(others)
      case _ if others.size == 1 => List(others.head.name -> Left(s"scalac crashed: ${crash.get}"))
      case _ => others.grouped((others.size + 1) / 2).flatMap(compile)
    rejected.map(program => program.name -> Left(reporter.errors(program.name))).toMap ++ results

  private def compileInto(output: AbstractFile, programs: List[Program], reporter: ErrorsByFile) =
    val options = Array("-nowarn", "-color:never", "-language:postfixOps", "-classpath", classPath)
    // An error's advice on what to import would search the whole class path.
    val context = setup(options :+ "-Ximport-suggestion-timeout:0", initCtx).get._2.fresh.setReporter(reporter)
    context.setSetting(context.settings.outputDir, output)
    // A run has room for only a few more phases, so they follow those that find most errors.
    val checking = Set("parser", "typer", "posttyper", "inlining", "refchecks", "erasure")
    val compiler = new Compiler:
      override def phases: List[List[Phase]] = super.phases.flatMap: group =>
        val drops = group.map(_.phaseName).filter(checking).map(DropRejected(_, reporter))
        group :: drops.map(List(_))
    val sources = programs.map: program =>
      SourceFile.virtual(program.name, s"package ${program.name}\n${program.text}")
    compiler.newRun(using context).compileSources(sources)

  private def classesIn(parent: AbstractFile, name: String): Classes =
    Option(parent.lookupName(name, directory = true)).iterator.flatMap(_.iterator).flatMap: file =>
      val members =
        if file.isDirectory then classesIn(parent.lookupName(name, directory = true), file.name)
        else if file.name.endsWith(".class") then Map(file.name.stripSuffix(".class") -> file.toByteArray)
        else Map.empty
      members.map((member, bytes) => s"$name.$member" -> bytes)
    .toMap

class Loader(classes: Classes) extends ClassLoader(classOf[Loader].getClassLoader):
  override def findClass(name: String): Class[?] =
    val bytes = classes.getOrElse(name, throw ClassNotFoundException(name))
    defineClass(name, bytes, 0, bytes.length)

/** Runs each parameterless `check` and `run` of the top-level objects, until one does not return. */
def runAll(classes: Classes): Outcome =
  val objects = classes.keys.filter(_.matches("""[^$]*(\$package)?\$""")).toList.sorted
  val outcomes = for
    name <- LazyList.from(objects)
    entry <- List("check", "run")
    outcome <- runEntry(Loader(classes), name, entry)
  yield outcome
  outcomes.find(_.status != "returns").orElse(outcomes.lastOption).getOrElse(Outcome("idle", ""))

def runEntry(loader: Loader, name: String, entry: String): Option[Outcome] =
  try
    val module = loader.loadClass(name)
    module.getMethods.find(m => m.getName == entry && m.getParameterCount == 0).map: method =>
      bounded(() => String.valueOf(method.invoke(module.getField("MODULE$").get(null))))
  catch case error: LinkageError => Some(Outcome("rejected", s"the JVM refuses its class: $error"))

/** The limit is on processor time, so that a busy machine changes no outcome. */
def bounded(compute: () => String): Outcome =
  val limitNanoseconds = 1_000_000_000L
  @volatile var outcome: Outcome = null
  val task: Runnable = () =>
    outcome =
      try Outcome("returns", compute())
      catch case thrown: Throwable => Outcome("throws", causeOf(thrown).getClass.getSimpleName)
  val thread = Thread(null, task, "program", 2L << 20)
  thread.setDaemon(true)
  thread.start()
  // A program has one thread, so it waits for ever if it waits at all: a lazy value needs itself.
  var waits = 0
  def spent = ManagementFactory.getThreadMXBean.getThreadCpuTime(thread.getId)
  while { thread.join(20); thread.isAlive && waits < 10 && spent < limitNanoseconds } do
    waits = if thread.getState == Thread.State.WAITING then waits + 1 else 0
  val result = Option(outcome).getOrElse(Outcome("hangs", ""))
  // Since Java 20 a thread cannot be stopped, and it is left to run.
  if thread.isAlive then util.Try(classOf[Thread].getMethod("stop").invoke(thread))
  result

def causeOf(thrown: Throwable): Throwable = thrown match
  case _: (InvocationTargetException | ExceptionInInitializerError) => causeOf(thrown.getCause)
  case _ => thrown
