(*  Appends what becomes of each lemma to the file "events", as lines of JSON. *)

structure Driver: sig end =
struct

(* events *)

fun json_string text =
  let
    fun escape c =
      if c = #"\"" orelse c = #"\\" then "\\" ^ str c
      else if c = #"\n" then "\\n"
      else if Char.ord c < 32 then " "
      else str c
  in quote (String.translate escape text) end

fun json_strings texts = enclose "[" "]" (commas (map json_string texts))

fun emit thy kind fields =
  let
    val line = the_default 0 (Position.line_of (Position.thread_data ()))
    val place =
      [("theory", json_string (Context.theory_base_name thy)), ("line", string_of_int line)]
    val members = ("kind", json_string kind) :: place @ fields
    val text =
      enclose "{" "}\n" (commas (map (fn (key, value) => quote key ^ ": " ^ value) members))
  in File.append (Resources.master_directory thy + Path.basic "events") text end

fun emit_attempt thy ({method, warnings, elapsed}: Attempt.report) =
  emit thy "attempt"
    (map (pair "method" o json_string) (the_list method) @
     [("warnings", json_strings warnings),
      ("milliseconds", string_of_int (Time.toMilliseconds elapsed))])

val _ = Theory.setup (Attempt.observe emit_attempt)


(* assumptions, for runs that are not strict *)

val (_, assume) = Theory.setup_result (Thm.add_oracle (\<^binding>\<open>assumed\<close>, I))

val _ = Theory.setup
  (Method.setup \<^binding>\<open>assumed\<close>
    (Scan.succeed (fn ctxt => SIMPLE_METHOD (ALLGOALS
      (CSUBGOAL (fn (goal, i) => resolve_tac ctxt [assume goal] i)))))
    "take the goal on trust")


(* audits *)

fun oracles_of facts = distinct (op =) (map (fst o fst) (Thm_Deps.all_oracles facts))

val background = Symtab.make_set (map Context.theory_base_name (Theory.ancestors_of \<^theory>))

fun lemmas_of thy facts =
  map (fst o snd) (Thm_Deps.thm_deps thy facts)
  |> filter_out (Symtab.defined background o hd o Long_Name.explode)

fun own_facts thy =
  Facts.dest_static true (map Global_Theory.facts_of (Theory.parents_of thy))
    (Global_Theory.facts_of thy)

(*The kernel's own account of a lemma, if it was proved.*)
fun audit NONE thy = emit thy "reached" []
  | audit (SOME name) thy =
      let val full_name = Sign.full_bname thy name in
        if Global_Theory.defined_fact thy full_name then
          let val facts = Global_Theory.get_thms thy full_name in
            emit thy "audit"
              [("name", json_string full_name),
               ("oracles", json_strings (oracles_of facts)),
               ("lemmas", json_strings (lemmas_of thy facts))]
          end
        else ()
      end

fun declares_type axiom =
  (case try Logic.dest_of_class (Logic.strip_imp_concl axiom) of
    SOME (_, class) => class = \<^class>\<open>type\<close>
  | NONE => false)

(*Definitions and type definitions are axioms to the kernel, but conservative ones.*)
fun axioms_of thy =
  let
    val inherited = Symtab.make_set (maps (map fst o Theory.all_axioms_of) (Theory.parents_of thy))
    val definitions =
      maps (map_filter #def o snd) (Defs.all_specifications_of (Theory.defs_of thy))
    val types = Name_Space.get_names (Sign.type_space thy)
    val type_definitions = maps (map (#axiom_name o fst) o Typedef.get_info_global thy) types
    val conservative = Symtab.make_set (definitions @ type_definitions)
  in
    Theory.all_axioms_of thy
    |> filter_out (declares_type o snd)
    |> map fst
    |> filter_out (fn name => Symtab.defined inherited name orelse Symtab.defined conservative name)
  end

fun audit_script thy =
  emit thy "script"
    [("oracles", json_strings (oracles_of (map (Thm.transfer thy) (maps snd (own_facts thy))))),
     ("axioms", json_strings (axioms_of thy))]

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>audit\<close>
    "report what a lemma rests on"
    (Scan.option Parse.name >> (fn name => Toplevel.theory (tap (audit name))))

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>audit_script\<close>
    "report this theory's axioms and oracles"
    (Scan.succeed (Toplevel.theory (tap audit_script)))

end
