theory Names
  imports Proofbridge_Words Proofbridge_Driver "HOL-Library.Multiset" HOL.Real
begin

text \<open>Writes the names that are in scope where a generated theory starts.\<close>

ML \<open>
  val folder = Resources.master_directory \<^theory>
  val output = Path.explode (File.read (folder + Path.basic "output"))
  fun write name words = File.write (output + Path.basic name) (cat_lines words)

  fun short_names space =
    map Long_Name.base_name (Name_Space.get_names space)
    |> filter (Name_Space.declared space o Name_Space.intern space)
  fun constants thy = short_names (Sign.const_space thy)

  val keywords = Thy_Header.get_keywords \<^theory>
  val _ = write "keywords"
    (maps Scan.dest_lexicon [Keyword.minor_keywords keywords, Keyword.major_keywords keywords])
  val _ = write "theories" (map Context.theory_base_name (Theory.ancestors_of \<^theory>))
  val _ = write "syntax"
    (filter (Syntax.is_keyword (Sign.syntax_of \<^theory>)) (File.read_lines (folder + Path.basic "words")))
  val _ = write "types" (short_names (Sign.type_space \<^theory>))
  val _ = write "main" (constants \<^theory>\<open>Proofbridge\<close>)
  val _ = write "division" (constants \<^theory>\<open>Proofbridge_Division\<close>)
  val _ = write "words" (constants \<^theory>\<open>Proofbridge_Words\<close>)
  val _ = write "bags" (constants \<^theory>\<open>Multiset\<close>)
  val _ = write "reals" (constants \<^theory>\<open>Real\<close>)
\<close>

end
