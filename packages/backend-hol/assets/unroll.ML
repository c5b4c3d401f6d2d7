(*  The proof method "unroll". In each round it adds the contracts of the calls in the goal and
    runs auto. What is left gets one unfolding of each recursive call and one case distinction.

    Every step keeps the goal provable, so the method never backtracks, and it has no time limit
    of its own: a proof that it finds once, it finds again.
*)

signature UNROLL =
sig
  val forget_equations: string -> Context.generic -> Context.generic
  val derived_facts: Proof.context -> string -> string -> thm list
  val closed_applications: term -> (term * term list) list
  val datatype_of: Proof.context -> typ -> Ctr_Sugar.ctr_sugar option
  val unroll_tac: Proof.context -> int -> int -> tactic
end

structure Unroll: UNROLL =
struct

(* what is known of each constant *)

(*A contract names the variable of its theorem that stands for each argument of a call.*)
type contract = string option list * thm

structure Data = Generic_Data
(
  type T = thm list Symtab.table * contract list Symtab.table
  val empty = (Symtab.empty, Symtab.empty)
  fun merge ((equations1, contracts1), (equations2, contracts2)) =
    (Symtab.merge_list Thm.eq_thm_prop (equations1, equations2),
     Symtab.merge_list (Thm.eq_thm_prop o apply2 snd) (contracts1, contracts2))
)

fun sides_of equation = HOLogic.dest_eq (HOLogic.dest_Trueprop (Thm.prop_of equation))

fun defined_constant equation = fst (dest_Const (head_of (fst (sides_of equation))))

(*The function package also applies the attribute to equations that hold only on a domain.*)
fun add_equation equation context =
  (case try defined_constant equation of
    NONE => context
  | SOME name =>
      context
      |> Data.map (apfst (Symtab.cons_list (name, Thm.trim_context equation)))
      |> Simplifier.map_ss (fn ctxt =>
          Context_Position.set_visible false ctxt delsimps [equation]))

fun forget_equations name = Data.map (apfst (Symtab.delete_safe name))

fun add_contract name parameters fact =
  Data.map (apsnd (Symtab.cons_list (name, (parameters, Thm.trim_context fact))))

fun equations_of ctxt name =
  map (Thm.transfer' ctxt) (Symtab.lookup_list (fst (Data.get (Context.Proof ctxt))) name)

fun contracts_of ctxt name =
  map (apsnd (Thm.transfer' ctxt)) (Symtab.lookup_list (snd (Data.get (Context.Proof ctxt))) name)

(*Facts such as f.simps and f.induct. They exist only once termination is proved.*)
fun derived_facts ctxt name suffix =
  let val thy = Proof_Context.theory_of ctxt in
    (case Facts.lookup (Context.Theory thy) (Global_Theory.facts_of thy)
        (Long_Name.append name suffix) of
      SOME {thms, ...} => thms
    | NONE => [])
  end

(*A plain definition is unfolded at once, unless its contract may say all that is needed.*)
fun eager_equations ctxt =
  Symtab.keys (fst (Data.get (Context.Proof ctxt))) |> maps (fn name =>
    if null (contracts_of ctxt name) andalso null (derived_facts ctxt name "simps")
    then equations_of ctxt name else [])

(*The equations of a function, whether or not the simplifier has them.*)
fun all_equations ctxt (Const (name, _)) =
      (case derived_facts ctxt name "simps" of
        [] => equations_of ctxt name
      | simps => filter (fn equation => try defined_constant equation = SOME name) simps)
  | all_equations _ _ = []

val unsplit_types = map (fst o dest_Type) [\<^typ>\<open>bool\<close>, \<^typ>\<open>num\<close>]

fun datatype_of ctxt (Type (name, _)) =
      if member (op =) unsplit_types name then NONE else Ctr_Sugar.ctr_sugar_of ctxt name
  | datatype_of _ _ = NONE


(* calls *)

(*The constants of a term with their arguments, as far as no bound variable occurs in those.*)
fun closed_applications term =
  let
    fun collect (Abs (_, _, body)) = collect body
      | collect t =
          let val (head, arguments) = strip_comb t in
            (if is_Const head then insert (eq_pair (op aconv) (eq_list (op aconv)))
              (head, take_prefix (not o Term.is_open) arguments)
             else if null arguments then I else collect head)
            #> fold collect arguments
          end
  in rev (collect term []) end

fun equation_instance ctxt (head, arguments) equation =
  try (fn () =>
    let
      val left = Thm.dest_arg1 (Thm.dest_arg (Thm.cprop_of equation))
      val call = list_comb (head, take (length (snd (strip_comb (Thm.term_of left)))) arguments)
    in Thm.instantiate (Thm.first_order_match (left, Thm.cterm_of ctxt call)) equation end) ()

fun unfolding ctxt equations call = get_first (equation_instance ctxt call) equations

(*The arguments settle most type variables, and the type of the call itself the rest.*)
fun contract_instance ctxt (head, arguments) ((parameters, fact): contract) =
  let
    val (name, actual) = dest_Const head
    val variables = Term.add_var_names (Thm.prop_of fact) []
    fun binding (SOME x, t) =
          Option.map (fn i => ((x, i), Thm.cterm_of ctxt t)) (AList.lookup (op =) variables x)
      | binding (NONE, _) = NONE
    val pairs = parameters ~~ take (length parameters) arguments
    val partial = Drule.infer_instantiate ctxt (map_filter binding pairs) fact
    fun match (c, T) types =
      if c = name
      then perhaps (try (Sign.typ_match (Proof_Context.theory_of ctxt) (T, actual))) types
      else types
    val types = fold match (Term.add_consts (Thm.prop_of partial) []) Vartab.empty
    val instance = partial |> Thm.instantiate
      (TVars.make (map (fn (x, (S, T)) => ((x, S), Thm.ctyp_of ctxt T)) (Vartab.dest types)),
       Vars.empty)
  in if null (Term.add_tvars (Thm.prop_of instance) []) then instance else raise Match end

fun contract_instances ctxt (call as (head, _)) =
  map_filter (try (contract_instance ctxt call)) (contracts_of ctxt (fst (dest_Const head)))

fun without_lets t =
  (case t of
    \<^Const_>\<open>Let _ _ for value body\<close> => without_lets (Term.betapply (body, value))
  | f $ x => without_lets f $ without_lets x
  | Abs (x, T, body) => Abs (x, T, without_lets body)
  | _ => t)

(*The simplifier is about to unfold some calls, and may then remove those that they make.*)
fun visible_calls ctxt goal =
  let
    val calls = closed_applications goal
    fun next (call as (head, _)) =
      if null (equations_of ctxt (fst (dest_Const head)))
      then the_list (unfolding ctxt (all_equations ctxt head) call) else []
  in calls @ maps (closed_applications o without_lets o snd o sides_of) (maps next calls) end

fun is_among seen fact = member (op aconv) seen (Thm.prop_of fact)

fun unseen seen = distinct Thm.eq_thm_prop o filter_out (is_among seen)

(*With the contracts of the calls that those contracts make.*)
fun new_contracts ctxt seen goal =
  let
    val direct = unseen seen (maps (contract_instances ctxt) (visible_calls ctxt goal))
    val further = maps (closed_applications o without_lets o Thm.prop_of) direct
  in unseen seen (direct @ maps (contract_instances ctxt) further) end

fun new_unfoldings ctxt seen goal =
  closed_applications goal
  |> map_filter (fn call as (head, _) =>
      unfolding ctxt (equations_of ctxt (fst (dest_Const head))) call)
  |> unseen seen


(* case distinctions *)

fun is_constructed ctxt t =
  (case (head_of t, datatype_of ctxt (fastype_of t)) of
    (Const (name, _), SOME {ctrs, ...}) => exists (fn c => fst (dest_Const c) = name) ctrs
  | _ => false)

(*The parts of an argument whose constructor a pattern needs to know.*)
fun blocking ctxt (pattern, t) =
  if not (is_constructed ctxt pattern) then []
  else if not (is_constructed ctxt t) then [t]
  else if Term.could_unify (head_of pattern, head_of t)
  then maps (blocking ctxt) (snd (strip_comb pattern) ~~ snd (strip_comb t))
  else []

fun stuck_on ctxt (call as (head, arguments)) =
  let val equations = all_equations ctxt head in
    if is_some (unfolding ctxt equations call) then []
    else equations |> maps (fn equation =>
      let val patterns = snd (strip_comb (fst (sides_of equation))) in
        if length arguments < length patterns then []
        else maps (blocking ctxt) (patterns ~~ take (length patterns) arguments)
      end)
  end

fun selected_from ctxt (Const (name, _), t :: _) =
      (case datatype_of ctxt (fastype_of t) of
        SOME {discs, selss, ...} =>
          if exists (fn Const (c, _) => c = name | _ => false) (discs @ flat selss)
            andalso not (is_constructed ctxt t)
          then [t] else []
      | NONE => [])
  | selected_from _ _ = []

fun has_one_constructor ctxt t =
  (case datatype_of ctxt (fastype_of t) of SOME {ctrs = [_], ...} => true | _ => false)

(*Best first: variables that block an equation or a selector, other such terms, other variables.*)
fun worth_splitting ctxt goal =
  let
    val parts = Logic.strip_imp_concl goal :: Logic.strip_imp_prems goal
    val calls = maps closed_applications parts
    val (variables, others) =
      List.partition is_Free (maps (selected_from ctxt) calls @ maps (stuck_on ctxt) calls)
    val rest = map Free (rev (fold Term.add_frees parts []))
  in
    variables @ sort (int_ord o apply2 size_of_term) others @ rest
    |> filter (is_some o datatype_of ctxt o fastype_of)
  end

fun cases_tac ctxt t =
  let
    val exhaust = #exhaust (the (datatype_of ctxt (fastype_of t)))
    val first_case = hd (Logic.strip_assums_hyp (hd (Thm.prems_of exhaust)))
    val (subject, _) = dest_Var (fst (HOLogic.dest_eq (HOLogic.dest_Trueprop first_case)))
  in resolve_tac ctxt [Drule.infer_instantiate ctxt [(subject, Thm.cterm_of ctxt t)] exhaust] end


(* quantified premises *)

fun applications t =
  (case t of
    Abs (_, _, body) => applications body
  | _ $ _ => t :: maps applications (snd (strip_comb t))
  | _ => [])

(*The smallest applications in a fact that hold all its variables.*)
fun triggers fact =
  let
    val count = length (Term.add_vars (Thm.prop_of fact) [])
    fun is_complete t = not (Term.is_open t) andalso length (Term.add_vars t []) = count
  in
    applications (Thm.prop_of fact)
    |> filter (fn t => is_complete t andalso not (exists is_complete (tl (applications t))))
  end

val most_instances = 12

fun instances ctxt terms fact =
  map_product (try o curry (Thm.first_order_match o apply2 (Thm.cterm_of ctxt)))
    (triggers fact) terms
  |> map_filter (Option.map (fn match => Thm.instantiate match fact))
  |> distinct Thm.eq_thm_prop
  |> take most_instances

(*Arithmetic cannot use a quantified premise, so this trades each for its instances in the goal.*)
fun instantiate_tac ctxt tac =
  Subgoal.FOCUS (fn {context, prems, concl, ...} =>
    let
      val (ground, general) =
        map (Object_Logic.rulify context) prems
        |> List.partition (fn fact => null (Term.add_vars (Thm.prop_of fact) []))
      val terms = maps applications (Thm.term_of concl :: map Thm.prop_of ground)
      val found = maps (instances context (filter_out Term.is_open terms)) general
    in
      if null found then no_tac
      else (Method.insert_tac context (ground @ found) THEN' tac context) 1
    end) ctxt


(* the method *)

fun with_automation ctxt =
  let
    val splits =
      maps (fn {split, split_asm, ...} => [split, split_asm]) (Ctr_Sugar.ctr_sugars_of ctxt)
    val rules = Named_Theorems.get ctxt \<^named_theorems>\<open>unroll_simps\<close>
  in
    (Context_Position.set_visible false ctxt addsimps (rules @ eager_equations ctxt))
    |> fold Splitter.add_split (@{thm if_split_asm} :: splits)
  end

fun rewrite_only_tac ctxt rules =
  full_simp_tac (put_simpset HOL_basic_ss ctxt addsimps rules)

fun automation_tac ctxt = SELECT_GOAL (TRY (auto_tac ctxt))

(*Fixes the subgoal's parameters, so that calls on them count as closed.*)
fun focus_tac ctxt tac =
  Subgoal.FOCUS_PARAMS (fn {context, ...} => SUBGOAL (fn (goal, i) => tac context goal i) 1) ctxt

(*Linear arithmetic is incomplete for these, and the complete procedure is slow on large goals.*)
val beyond_linear =
  [\<^const_name>\<open>divide\<close>, \<^const_name>\<open>modulo\<close>,
   \<^const_name>\<open>dvd\<close>,
   \<^const_name>\<open>Ex\<close>, \<^const_name>\<open>All\<close>]

val largest_for_presburger = 100

fun presburger_tac ctxt = SUBGOAL (fn (goal, i) =>
  let
    fun is_beyond (name, T) =
      member (op =) beyond_linear name andalso exists_subtype (fn U => U = HOLogic.intT) T
  in
    if size_of_term goal <= largest_for_presburger andalso exists_Const is_beyond goal
    then SOLVED' (Cooper.tac true [] [] ctxt) i else no_tac
  end)

fun arithmetic_tac ctxt =
  Lin_Arith.tac ctxt ORELSE' presburger_tac ctxt
  ORELSE' SOLVED' (asm_full_simp_tac (ctxt addsimps @{thms algebra_simps}))

fun integer_view_tac ctxt =
  let
    val view_tac = rewrite_only_tac ctxt
      (@{thm Let_def} :: Named_Theorems.get ctxt \<^named_theorems>\<open>integer_view\<close>)
    fun bounds_tac ctxt' goal = Method.insert_tac ctxt' (new_contracts ctxt' [] goal)
    val finish_tac = view_tac THEN_ALL_NEW Lin_Arith.tac ctxt
  in
    (CHANGED_PROP o view_tac) THEN_ALL_NEW focus_tac ctxt bounds_tac
    THEN_ALL_NEW automation_tac ctxt THEN_ALL_NEW finish_tac
  end

fun ground_tac ctxt = arithmetic_tac ctxt ORELSE' SOLVED' (integer_view_tac ctxt)

fun finish_tac ctxt =
  DETERM o (ground_tac ctxt ORELSE'
    instantiate_tac ctxt (fn ctxt' => automation_tac ctxt' THEN_ALL_NEW ground_tac ctxt'))

(*Steps that do not branch are not counted against the depth, but have a bound of their own.*)
val free_steps = 4

fun unroll_tac ctxt0 depth0 =
  let
    val ctxt1 = with_automation ctxt0
    val plain_rules =
      simpset_of (put_simpset HOL_basic_ss ctxt1 addsimps (@{thm Let_def} :: eager_equations ctxt1))
    fun expose_tac ctxt = full_simp_tac (put_simpset plain_rules ctxt)
    fun remember facts seen = map Thm.prop_of facts @ seen

    fun round ctxt budget seen =
      expose_tac ctxt THEN_ALL_NEW focus_tac ctxt (fn ctxt' => fn goal =>
        let val contracts = new_contracts ctxt' seen goal in
          (Method.insert_tac ctxt' contracts THEN' automation_tac ctxt')
          THEN_ALL_NEW (finish_tac ctxt' ORELSE' deepen ctxt' budget (remember contracts seen))
        end)
    and deepen ctxt (depth, free) seen = DETERM o focus_tac ctxt (fn ctxt' => fn goal =>
      let
        val unfoldings = new_unfoldings ctxt' seen goal
        val subjects = worth_splitting ctxt' goal
        val record = find_first (fn t => is_Free t andalso has_one_constructor ctxt' t) subjects
        fun next budget facts subject =
          (Method.insert_tac ctxt' facts THEN'
            (case subject of
              SOME t => cases_tac ctxt' t THEN_ALL_NEW (TRY o hyp_subst_tac_thin true ctxt')
            | NONE => K all_tac))
          THEN_ALL_NEW round ctxt' budget (remember facts seen)
      in
        if free > 0 andalso is_some record then next (depth, free - 1) [] record
        else if depth > 0 andalso not (null unfoldings andalso null subjects)
        then next (depth - 1, free) unfoldings (try hd subjects)
        else if free > 0 andalso not (null (new_contracts ctxt' seen goal))
        then next (depth, free - 1) [] NONE
        else last_resort_tac ctxt'
      end)
    and last_resort_tac ctxt =
      SOLVED' ((Object_Logic.full_atomize_tac ctxt THEN' automation_tac ctxt)
        THEN_ALL_NEW finish_tac ctxt)
  
    (*Most goals need this much, and automation on them before it is wasted.*)
    fun start_tac ctxt goal =
      let
        val unfoldings = new_unfoldings ctxt [] (Logic.strip_imp_concl goal)
          |> filter (null o contracts_of ctxt o defined_constant)
      in
        Method.insert_tac ctxt unfoldings
        THEN' round ctxt (depth0, free_steps) (remember unfoldings [])
      end
  in expose_tac ctxt1 THEN_ALL_NEW focus_tac ctxt1 start_tac end

val default_depth = 4

val _ = Theory.setup
  (Attrib.setup \<^binding>\<open>unroll\<close>
    (Scan.succeed (Thm.declaration_attribute add_equation))
    "an equation that the unroll method applies step by step, and the simplifier not at all"
  #> Attrib.setup \<^binding>\<open>contract\<close>
    (Args.const {proper = true, strict = false} -- Scan.lift (Scan.repeat (Args.maybe Args.name))
      >> (fn (name, parameters) => Thm.declaration_attribute (add_contract name parameters)))
    "a fact that the unroll method adds for each call of a constant"
  #> Method.setup \<^binding>\<open>unroll\<close>
    (Scan.lift (Scan.optional Parse.nat default_depth) --| Method.sections Clasimp.clasimp_modifiers
      >> (fn depth => fn ctxt => SIMPLE_METHOD (ALLGOALS (SOLVED' (unroll_tac ctxt depth)))))
    "solve all goals by automation, contracts, unfolding and case distinctions")

end
