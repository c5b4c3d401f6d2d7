(*  The command "attempt". It ends a proof like "by" if it finds a method in the time allowed, and
    otherwise warns and abandons the proof like "oops". So a theory loads either way.

    Methods are handled as text, so that the one that succeeded can be shown and pasted.
*)

signature ATTEMPT =
sig
  type advice =
    {methods: string list, relation: string option, induction: string option, facts: string list}
  type report = {method: string option, warnings: string list, elapsed: Time.time}
  val observe: (theory -> report -> unit) -> theory -> theory
  val announce: Proof.context -> report -> unit
  val capture: (unit -> 'a) -> 'a Exn.result
  val explain: exn -> string
  val attempt: advice -> Proof.state -> Proof.context option
end

structure Attempt: ATTEMPT =
struct

type advice =
  {methods: string list, relation: string option, induction: string option, facts: string list}

val timeout = Attrib.setup_config_real \<^binding>\<open>attempt_timeout\<close> (K 10.0)


(* reports *)

type report = {method: string option, warnings: string list, elapsed: Time.time}

structure Observer = Theory_Data
(
  type T = (theory -> report -> unit) option
  val empty = NONE
  val merge = merge_options
)

fun observe observer = Observer.put (SOME observer)

fun announce ctxt (report as {method, warnings, ...}: report) =
  let val thy = Proof_Context.theory_of ctxt in
    List.app warning warnings;
    (case method of
      SOME text => writeln ("Proved: " ^ Active.sendback_markup_command ("by " ^ text))
    | NONE => warning "No proof was found, so this is left unproved");
    (case Observer.get thy of SOME observer => observer thy report | NONE => ())
  end


(* running one method *)

(*Running out of stack counts as a failure. Only a request to stop is passed on.*)
fun capture body =
  let val result = Exn.capture_body body
  in if Exn.is_interrupt_proper_exn result then Exn.Res (Exn.release result) else result end

fun explain (Timeout.TIMEOUT _) = "it ran out of time"
  | explain exn =
      if Exn.is_interrupt exn then "it ran out of memory"
      else XML.content_of (YXML.parse_body (Runtime.exn_message exn))

fun run limit text state =
  capture (fn () =>
    let
      val ctxt = Proof.context_of state
      val keywords = Keyword.no_major_keywords (Thy_Header.get_keywords' ctxt)
      val methods = Parse.read_embedded ctxt keywords
        (Method.parse -- Scan.option Method.parse) (Input.string text)
    in Timeout.apply limit (Proof.global_terminal_proof methods) state end)


(* candidates *)

fun show_term ctxt t =
  (case t of
    Free (x, _) =>
      let val name = Variable.revert_fixed ctxt x
      in if Keyword.is_keyword (Thy_Header.get_keywords' ctxt) name then quote name else name end
  | _ => cartouche (XML.content_of (YXML.parse_body (Print_Mode.setmp [] (Syntax.string_of_term
      (ctxt |> Config.put show_types true |> Config.put show_markup false)) t))))

fun induction_arguments ctxt variables subjects rule =
  let val others = subtract (op aconv) subjects variables in
    space_implode " " (map (show_term ctxt) subjects @
      (if null others then [] else "arbitrary:" :: map (show_term ctxt) others) @
      (case rule of SOME name => ["rule:", name] | NONE => []))
  end

fun shortest_name ctxt name =
  let val base = Long_Name.base_name name
  in if Proof_Context.intern_const ctxt base = name then base else name end

(*The arity and the induction rule of a function that calls itself and no other of its group.*)
fun recursion_of ctxt head =
  let
    val (name, _) = dest_Const head
    val equations = Unroll.derived_facts ctxt name "simps"
      |> map_filter (try (HOLogic.dest_eq o HOLogic.dest_Trueprop o Thm.prop_of))
    val is_recursive = exists (exists_Const (fn (c, _) => c = name) o snd) equations
  in
    if is_recursive andalso not (null (Unroll.derived_facts ctxt name "induct")) then
      SOME (length (snd (strip_comb (fst (hd equations)))),
        shortest_name ctxt name ^ ".induct")
    else NONE
  end

fun is_recursive_datatype ctxt (T as Type (name, _)) =
      (case Unroll.datatype_of ctxt T of
        SOME {ctrs, ...} =>
          exists (exists (fn Type (c, _) => c = name | _ => false) o binder_types o fastype_of) ctrs
      | NONE => false)
  | is_recursive_datatype _ _ = false

(*Along calls on distinct variables, the latest function first; then on data; then along others.*)
fun inductions ctxt claims =
  let
    val variables = map Free (rev (fold Term.add_frees claims []))
    fun age (head, _) =
      #serial (Name_Space.the_entry (Proof_Context.const_space ctxt) (fst (dest_Const head)))
    fun along (head, arguments) =
      (case recursion_of ctxt head of
        SOME (arity, rule) =>
          if length arguments >= arity then SOME (take arity arguments, SOME rule) else NONE
      | NONE => NONE)
    fun is_plain (subjects, _) =
      forall is_Free subjects andalso not (has_duplicates (op aconv) subjects)
    val (plain, others) =
      maps Unroll.closed_applications claims
      |> sort (rev_order o int_ord o apply2 age)
      |> map_filter along
      |> filter (exists is_Free o fst)
      |> List.partition is_plain
    val structural =
      map (fn x => ([x], NONE)) (filter (is_recursive_datatype ctxt o fastype_of) variables)
  in map (uncurry (induction_arguments ctxt variables)) (plain @ structural @ others) end

(*Each method comes with the share of the time limit that it may take.*)
fun candidates ({relation, induction, facts, ...}: advice) state =
  let
    val {context = ctxt, facts = assumptions, goal} = Proof.raw_goal state
    val claims = Thm.prems_of goal @ map Thm.prop_of assumptions
    val proved = filter (can (Proof_Context.get_thms ctxt)) facts
    fun with_facts name =
      if null proved then [] else ["(" ^ space_implode " " (name :: proved) ^ ")"]
    val citing = map (pair 0.1) o with_facts
    val closers = with_facts "unroll simp:" @ ["unroll"]
    fun after share openers =
      maps (fn opener => map (fn closer => (share, opener ^ closer)) closers) openers
    fun inducting arguments = "(induct " ^ arguments ^ ") "
    val is_termination =
      Thm.prems_of goal
      |> exists (exists_Const (fn (c, _) => c = \<^const_name>\<open>Wellfounded.accp\<close>))
  in
    if is_termination then
      map_product (fn text => fn closer => (0.5, "(relation " ^ quote text ^ ") " ^ closer))
        (the_list relation) ["unroll", "(unroll simp: termination_simp)"] @
      [(0.3, "lexicographic_order"), (0.3, "size_change")]
    else
      [(0.03, "auto")] @ citing "rule" @ after 0.5 (map inducting (the_list induction)) @
      after 0.15 [""] @
      after 0.3 (map inducting (inductions ctxt claims)) @
      citing "metis" @ map (pair 0.1)
        ["force", "blast", "presburger",
         "(unroll simp: fun_eq_iff)", "(unroll simp: multiset_eq_iff)"] @
      [(1.0, "unroll")]
  end


(* the command *)

fun attempt (advice as {methods, ...}: advice) state =
  let
    val ctxt = Proof.context_of state
    val limit = Config.get ctxt timeout
    val start = Time.now ()
    fun spent () = Time.toReal (Time.now () - start) / Timeout.scale ()
    fun try_method (share, text) =
      run (seconds (Real.max (0.01, Real.min (share * limit, limit - spent ())))) text state
    fun finish warnings outcome =
      (announce ctxt
        {method = Option.map fst outcome, warnings = rev warnings, elapsed = Time.now () - start};
       Option.map snd outcome)

    fun search [] = NONE
      | search ((candidate as (_, text)) :: rest) =
          if spent () >= limit then NONE
          else
            (case try_method candidate of
              Exn.Res result => SOME (text, result)
            | Exn.Exn _ => search rest)

    (*A hint may expect the assumptions as premises of the goal, which "-" makes them.*)
    fun variants text =
      if null (#facts (Proof.raw_goal state)) then [] else [(0.3, "- " ^ text)]
    fun follow warnings [] =
          finish warnings (search (these (try (candidates advice) state)))
      | follow warnings (text :: rest) =
          (case try_method (0.5, text) of
            Exn.Res result => finish warnings (SOME (text, result))
          | Exn.Exn exn =>
              (case search (variants text) of
                NONE => follow ("the method " ^ text ^ " failed: " ^ explain exn :: warnings) rest
              | found => finish warnings found))
  in follow [] methods end

fun option name parser =
  Scan.option (Args.parens (Args.$$$ name |-- Args.colon |-- parser))

val parse_advice =
  Scan.repeat Parse.cartouche -- option "relation" Parse.embedded -- option "induct" Parse.embedded
    -- option "facts" (Scan.repeat1 Parse.name)
  >> (fn (((methods, relation), induction), facts) =>
    {methods = methods, relation = relation, induction = induction, facts = these facts})

(*The toplevel takes the second transition where the first one is undefined.*)
val _ =
  Outer_Syntax.command \<^command_keyword>\<open>attempt\<close>
    "try to finish the proof, or else abandon it"
    (parse_advice >> (fn advice =>
      Toplevel.end_proof (fn _ => fn state =>
        (case attempt advice state of SOME ctxt => ctxt | NONE => raise Runtime.UNDEF))
      #> Toplevel.forget_proof))

end
