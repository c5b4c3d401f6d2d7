theory Unsound_Obligations
  imports Unsound_Definitions
begin

text \<open>Unsound.variableNamedLikeConstant: postcondition (Unsound.scala:9)\<close>
lemma variableNamedLikeConstant_postcondition:
  fixes rev' :: "32 word list \<Rightarrow> 32 word list"
  shows "rev' [1, 2] = [2, 1]"
  attempt

text \<open>Unsound.noSetHasAll: postcondition (Unsound.scala:14)\<close>
lemma noSetHasAll_postcondition:
  assumes "\<forall>s :: int set. finite s \<longrightarrow> \<not> (\<forall>n :: int. n \<in> s)"
  shows False
  using assms attempt

text \<open>Unsound.one: choose witness (Unsound.scala:16)\<close>
lemma one_choose_witness:
  shows "\<exists>n :: int. n > 0"
  attempt

text \<open>Unsound.another: choose witness (Unsound.scala:17)\<close>
lemma another_choose_witness:
  shows "\<exists>n :: int. n > 0"
  attempt

text \<open>Unsound.choicesAgree: postcondition (Unsound.scala:18)\<close>
lemma choicesAgree_postcondition:
  shows "one = another"
  attempt

text \<open>Unsound.roundsDown: postcondition (Unsound.scala:20)\<close>
lemma roundsDown_postcondition:
  fixes n :: int
  shows "2 * (n sdiv 2) \<le> n"
  attempt

text \<open>Unsound.roundsDown: division by zero (Unsound.scala:20)\<close>
lemma roundsDown_division_by_zero:
  shows "(2 :: int) \<noteq> 0"
  attempt

text \<open>Unsound.isUnsigned: postcondition (Unsound.scala:22)\<close>
lemma isUnsigned_postcondition:
  fixes n :: "32 word"
  shows "0 \<le>s n"
  attempt

text \<open>Unsound.shiftsOut: postcondition (Unsound.scala:24)\<close>
lemma shiftsOut_postcondition:
  fixes n :: "32 word"
  shows "shift_left n 32 = 0"
  attempt

text \<open>Unsound.bumpIsAbsurd: postcondition (Unsound.scala:27)\<close>
lemma bumpIsAbsurd_postcondition:
  shows "bump 0 = 7 \<and> bump 0 = 8"
  attempt

text \<open>Unsound.wrongMapping: postcondition (Unsound.scala:31)\<close>
lemma wrongMapping_postcondition:
  fixes n :: int
  shows "same n > n"
  attempt

end
