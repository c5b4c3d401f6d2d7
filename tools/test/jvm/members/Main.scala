package members

object Main:
  def run: String = Reflection.lines.mkString("\n", "\n", "\n")
  def main(args: Array[String]): Unit = print(run)
