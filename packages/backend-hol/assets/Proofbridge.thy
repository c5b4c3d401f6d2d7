section \<open>Support for theories that proofbridge generates\<close>

theory Proofbridge
  imports Main
  keywords "attempt" :: qed_global % "proof"
    and "mapping_lemma" "mapped_datatype" :: thy_decl
begin

subsection \<open>Recursive definitions\<close>

text \<open>Scala evaluates the right operand of a connective only where it matters.\<close>

declare conj_cong [fundef_cong] disj_cong [fundef_cong]

text \<open>
  The goals that \<open>pat_completeness\<close> leaves are about patterns only, so the right-hand
  sides, which may be large, are not touched.
\<close>

method_setup compatibility = \<open>
  Scan.succeed (fn ctxt =>
    let
      fun simplify_premises ctxt' =
        Conv.prems_conv ~1 (Simplifier.rewrite ctxt')
      val solve_tac =
        CONVERSION (Conv.params_conv ~1 simplify_premises ctxt)
        THEN' REPEAT_DETERM o (eresolve_tac ctxt @{thms conjE TrueE} ORELSE' hyp_subst_tac ctxt)
        THEN' (resolve_tac ctxt @{thms refl} ORELSE' eresolve_tac ctxt @{thms FalseE})
    in SIMPLE_METHOD (ALLGOALS (solve_tac ORELSE' SELECT_GOAL (auto_tac ctxt))) end)
\<close> "show that the equations of a function agree where their patterns overlap"


subsection \<open>Proofs\<close>

named_theorems unroll_simps "rules that the unroll method adds to the simplifier's"
named_theorems integer_view "rules that restate arithmetic on other types as arithmetic on int"

ML_file \<open>unroll.ML\<close>
ML_file \<open>attempt.ML\<close>
ML_file \<open>mapping.ML\<close>

declare Let_def [unroll_simps] split_beta [unroll_simps] comp_def [unroll_simps]
  dom_def [unroll_simps]

text \<open>Scripts use these two constants, which later versions simplify unasked.\<close>

setup \<open>map_theory_simpset (fn ctxt =>
  ctxt addsimps maps (these o try (Proof_Context.get_thms ctxt))
    ["List.member_def", "List.null_def"])\<close>

declare length_filter_le [contract filter P xs] length_removeAll_less_eq [contract removeAll x xs]
  length_takeWhile_le [contract takeWhile P xs] length_dropWhile_le [contract dropWhile P xs]
  set_take_subset [contract take n xs] set_drop_subset [contract drop n xs]

lemma bind_append [simp]: "List.bind (xs @ ys) f = List.bind xs f @ List.bind ys f"
  by (induct xs) simp_all

lemma int_indexed [unroll_simps]:
  "(x # xs) ! nat i = (if i \<le> 0 then x else xs ! nat (i - 1))"
  "take (nat i) (x # xs) = (if i \<le> 0 then [] else x # take (nat (i - 1)) xs)"
  "drop (nat i) (x # xs) = (if i \<le> 0 then x # xs else drop (nat (i - 1)) xs)"
  by (simp_all add: nth_Cons' take_Cons' drop_Cons' nat_diff_distrib)

lemma int_induct_from:
  fixes k n :: int
  assumes "\<And>n. (k < n \<Longrightarrow> P (n - 1)) \<Longrightarrow>
    (n < k \<Longrightarrow> P (n + 1)) \<Longrightarrow> P n"
  shows "P n"
proof (induct "nat \<bar>n - k\<bar>" arbitrary: n rule: less_induct)
  case less
  show ?case by (rule assms; rule less) simp_all
qed


subsection \<open>Choice\<close>

text \<open>
  Some value that satisfies \<open>P\<close>. Nothing more can be proved of it: in particular,
  not that two choices at different sites agree.
\<close>

consts preference :: "'site \<Rightarrow> 'a"

definition chosen :: "'site \<Rightarrow> ('a \<Rightarrow> bool) \<Rightarrow> 'a" where
  "chosen site P = (if P (preference site) then preference site else SOME x. P x)"

lemma chosen_satisfies [contract chosen site P]:
  "(\<exists>x. P x) \<longrightarrow> P (chosen site P)"
  by (auto simp: chosen_def intro: someI)

hide_const (open) preference

end
