(*  Mappings of a program's functions and types to HOL's own. *)

structure Mapping: sig end =
struct

(* functions *)

(*From here on the function is rewritten to its term. Under a precondition that may not always be
  possible, so there its own equations stay.*)
fun add_mapping fact context =
  let
    val (call, _) = HOLogic.dest_eq (HOLogic.dest_Trueprop (Thm.concl_of fact))
    val (name, _) = dest_Const (head_of call)
    val equations = Unroll.derived_facts (Context.proof_of context) name "simps"
    val retire =
      Unroll.forget_equations name
      #> Simplifier.map_ss (fn ctxt => Context_Position.set_visible false ctxt delsimps equations)
  in context |> Thm.no_prems fact ? retire |> Simplifier.map_ss (Simplifier.add_simp fact) end

val _ = Theory.setup
  (Attrib.setup \<^binding>\<open>mapping\<close>
    (Scan.succeed (Thm.declaration_attribute add_mapping))
    "rewrite a function to the term that it equals")

val first_method = Attrib.setup_config_string \<^binding>\<open>mapping_method\<close> (K "")

fun mapping_lemma (name, (elements, statement)) interactive lthy =
  let
    val advice =
      {methods = remove (op =) "" [Config.get lthy first_method],
       relation = NONE, induction = NONE, facts = []}
    val attribute = Token.make_src ("mapping", Position.none) []
    fun state () =
      Specification.theorem_cmd true Thm.theoremK NONE (K I) (name, [attribute]) []
        elements statement interactive lthy
    fun assumptions_of proof =
      Assumption.local_prems_of (Proof.context_of proof) lthy
  in
    (case Attempt.capture state of
      Exn.Res proof =>
        the_default lthy (Attempt.attempt advice
          (Proof.using [[(assumptions_of proof, [])]] proof))
    | Exn.Exn exn =>
        (Attempt.announce lthy
          {method = NONE, warnings = [Attempt.explain exn], elapsed = Time.zeroTime};
         lthy))
  end

val _ =
  Outer_Syntax.local_theory' \<^command_keyword>\<open>mapping_lemma\<close>
    "attempt a mapping, and carry on without it if its statement or its proof fails"
    (Parse.binding --| \<^keyword>\<open>:\<close> -- Parse_Spec.long_statement >> mapping_lemma)


(* types *)

fun check_constructors (raw_type, raw_constructors) lthy =
  let
    val T = Syntax.read_typ lthy raw_type
    val name_of = the_default "" o try (fst o dest_Const)
    val given = map (name_of o Syntax.read_term lthy) raw_constructors
  in
    (case Ctr_Sugar.ctr_sugar_of lthy (fst (dest_Type T)) of
      SOME {ctrs, kind, ...} =>
        if kind = Ctr_Sugar.Codatatype then error "The type has infinite values"
        else if sort_strings given = sort_strings (map name_of ctrs) then lthy
        else error ("The constructors of the type are " ^ commas (map name_of ctrs))
    | NONE => error "The type is not a datatype")
  end

val _ =
  Outer_Syntax.local_theory \<^command_keyword>\<open>mapped_datatype\<close>
    "check that a type has exactly these constructors"
    (Parse.typ --| \<^keyword>\<open>=\<close> -- Parse.enum1 "|" Parse.term >> check_constructors)

end
