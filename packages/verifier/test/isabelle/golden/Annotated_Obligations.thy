theory Annotated_Obligations
  imports Annotated_Definitions
begin

text \<open>Annotated.total: match exhaustiveness (Annotated.scala:34)\<close>
lemma total_match_exhaustiveness:
  fixes xs :: "int list"
  shows "case xs of [] \<Rightarrow> True | _ # _ \<Rightarrow> True"
  attempt

text \<open>The contract of leon.collection.List.size (List.scala:23)\<close>
lemma List_size_contract [contract List_size this]:
  fixes this :: "'t list"
  shows "List_size this \<ge> 0"
  attempt (induct: \<open>this rule: List_size.induct\<close>)

text \<open>The contract of leon.collection.List.++ (List.scala:111)\<close>
lemma List_plus_plus_contract [contract List_plus_plus this that]:
  fixes this that :: "'t list"
  shows "List_size (List_plus_plus this that) = List_size this + List_size that \<and>
         content (List_plus_plus this that) = content this \<union> content that \<and>
         (nonEmpty that \<or> List_plus_plus this that = this)"
  attempt (induct: \<open>this that rule: List_plus_plus.induct\<close>)

text \<open>Annotated.totalOfAppend: postcondition (Annotated.scala:48)\<close>
lemma totalOfAppend_postcondition:
  fixes xs ys :: "int list" and acc :: int
  shows "total (List_plus_plus xs ys) acc = total ys (total xs acc)"
  attempt

text \<open>Annotated.stutter: match exhaustiveness (Annotated.scala:18)\<close>
lemma stutter_match_exhaustiveness:
  fixes xs :: "'a list"
  shows "case xs of [] \<Rightarrow> True | _ # _ \<Rightarrow> True"
  attempt (facts: totalOfAppend_postcondition)

text \<open>Annotated.stutterDoubles: postcondition (Annotated.scala:23)\<close>
lemma stutterDoubles_postcondition:
  fixes xs :: "'a list"
  shows "List_size (stutter xs) = 2 * List_size xs"
  attempt (facts: totalOfAppend_postcondition)

text \<open>Annotated.half: division by zero (Annotated.scala:31)\<close>
lemma half_division_by_zero:
  fixes n :: int
  assumes "n \<ge> 0"
  shows "(2 :: int) \<noteq> 0"
  using assms attempt (facts: totalOfAppend_postcondition)

text \<open>Annotated.totalShifts: postcondition (Annotated.scala:44)\<close>
lemma totalShifts_postcondition:
  fixes xs :: "int list" and acc "by" :: int
  shows "total xs (acc + by) = total xs acc + by"
  attempt
    \<open>(induct "xs" "acc" rule: total.induct, auto simp: algebra_simps)\<close>
    (facts: totalOfAppend_postcondition)

text \<open>Annotated.predecessor: postcondition (Annotated.scala:54)\<close>
lemma predecessor_postcondition [contract predecessor n]:
  fixes n :: int
  assumes "n > 0"
  shows "predecessor n \<ge> 0"
  using assms attempt (facts: totalOfAppend_postcondition)

end
