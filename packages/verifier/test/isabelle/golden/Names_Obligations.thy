theory Names_Obligations
  imports Names_Definitions
begin

text \<open>Names.undefined: match exhaustiveness (Names.scala:21)\<close>
lemma undefined_match_exhaustiveness:
  fixes a_b_c :: bool'
  shows "case a_b_c of True \<Rightarrow> HOL.True | False \<Rightarrow> HOL.True"
  attempt

text \<open>Names.size: postcondition (Names.scala:31)\<close>
lemma size_postcondition [contract size div']:
  fixes div' :: list'
  shows "size div' \<ge> 0"
  attempt (induct: \<open>div' rule: size.induct\<close>)

text \<open>Names.size: match exhaustiveness (Names.scala:28)\<close>
lemma size_match_exhaustiveness:
  fixes div' :: list'
  shows "case div' of Nil \<Rightarrow> HOL.True | Cons _ _ _ \<Rightarrow> HOL.True"
  attempt

text \<open>Names.insert: postcondition (Names.scala:33)\<close>
lemma insert_postcondition [contract insert Suc' map']:
  fixes Suc' :: int and map' :: "int set"
  shows "Suc' \<in> insert Suc' map'"
  attempt

end
