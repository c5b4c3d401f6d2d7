theory Trees_Obligations
  imports Trees_Definitions
begin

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

text \<open>The contract of leon.collection.List.:+ (List.scala:123)\<close>
lemma List_colon_plus_contract [contract List_colon_plus this t]:
  fixes this :: "'t list" and t :: 't
  shows "List_size (List_colon_plus this t) = List_size this + 1 \<and>
         content (List_colon_plus this t) = insert t (content this) \<and>
         List_colon_plus this t = List_plus_plus this [t]"
  attempt (induct: \<open>this t rule: List_colon_plus.induct\<close>)

text \<open>The contract of leon.collection.List.reverse (List.scala:133)\<close>
lemma reverse_contract [contract reverse this]:
  fixes this :: "'t list"
  shows "List_size (reverse this) = List_size this \<and> content (reverse this) = content this"
  attempt (induct: \<open>this rule: reverse.induct\<close>)

text \<open>Trees.mirror: match exhaustiveness (Trees.scala:12)\<close>
lemma mirror_match_exhaustiveness:
  fixes t :: "'a tree"
  shows "case t of Leaf \<Rightarrow> True | Node _ _ _ \<Rightarrow> True"
  attempt

text \<open>Trees.items: match exhaustiveness (Trees.scala:17)\<close>
lemma items_match_exhaustiveness:
  fixes t :: "'a tree"
  shows "case t of Leaf \<Rightarrow> True | Node _ _ _ \<Rightarrow> True"
  attempt

text \<open>Trees.mirrorTwice: postcondition (Trees.scala:22)\<close>
lemma mirrorTwice_postcondition:
  fixes t :: "'a tree"
  shows "mirror (mirror t) = t"
  attempt

text \<open>Trees.mirrorReverses: postcondition (Trees.scala:24)\<close>
lemma mirrorReverses_postcondition:
  fixes t :: "'a tree"
  shows "items (mirror t) = reverse (items t)"
  attempt

text \<open>Trees.sumTo: postcondition (Trees.scala:29)\<close>
lemma sumTo_postcondition [contract sumTo n]:
  fixes n :: int
  assumes "n \<ge> 0"
  shows "sumTo n \<ge> n"
  using assms attempt (induct: \<open>n rule: sumTo.induct\<close>)

text \<open>Trees.sumTo: precondition, call of sumTo (Trees.scala:28)\<close>
lemma sumTo_precondition:
  fixes n :: int
  assumes "n \<ge> 0"
    and "n \<noteq> 0"
  shows "n - 1 \<ge> 0"
  using assms attempt

text \<open>Trees.sumTo: termination, call of sumTo, by n (Trees.scala:28)\<close>
lemma sumTo_termination:
  fixes n :: int
  assumes "n \<ge> 0"
    and "n \<noteq> 0"
  shows "0 \<le> n \<and> n - 1 < n"
  using assms attempt

text \<open>Trees.collatz: remainder by zero (Trees.scala:32)\<close>
lemma collatz_remainder_by_zero:
  fixes n :: int
  assumes "\<not> n \<le> 1"
  shows "(2 :: int) \<noteq> 0"
  using assms attempt

text \<open>Trees.collatz: division by zero (Trees.scala:32)\<close>
lemma collatz_division_by_zero:
  fixes n :: int
  assumes "\<not> n \<le> 1"
    and "n smod 2 = 0"
  shows "(2 :: int) \<noteq> 0"
  using assms attempt

text \<open>Trees.mean: division by zero (Trees.scala:36)\<close>
lemma mean_division_by_zero:
  fixes a b :: "32 word"
  assumes "0 \<le>s a"
    and "a \<le>s b"
  shows "(2 :: 32 word) \<noteq> 0"
  using assms attempt

end
