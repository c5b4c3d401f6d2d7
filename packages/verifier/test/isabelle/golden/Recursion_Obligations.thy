theory Recursion_Obligations
  imports Recursion_Definitions
begin

text \<open>The contract of leon.collection.List.++ (List.scala:111)\<close>
lemma List_plus_plus_contract [contract List_plus_plus this that]:
  fixes this that :: "'t list"
  shows "List_size (List_plus_plus this that) = List_size this + List_size that \<and>
         content (List_plus_plus this that) = content this \<union> content that \<and>
         (nonEmpty that \<or> List_plus_plus this that = this)"
  attempt (induct: \<open>this that rule: List_plus_plus.induct\<close>)

text \<open>The contract of leon.collection.List.map (List.scala:300)\<close>
lemma List_map_contract [contract List_map this f]:
  fixes this :: "'t list" and f :: "'t \<Rightarrow> 'r"
  shows "List_size (List_map this f) = List_size this"
  attempt (induct: \<open>this f rule: List_map.induct\<close>)

text \<open>
  The contracts of Recursion.nodes, Recursion.nodesOfAll, Recursion.nodesOfStatement
\<close>
lemma nodes_group_contracts:
  fixes e :: expr and es :: "expr list" and s :: statement
  shows "nodes e > 0"
    and "nodesOfAll es \<ge> 0"
    and "nodesOfStatement s \<ge> 0"
  attempt (induct: \<open>e and es and s rule: nodes_nodesOfAll_nodesOfStatement.induct\<close>)

text \<open>Recursion.nodes: postcondition (Recursion.scala:19)\<close>
lemma nodes_postcondition [contract nodes e]:
  fixes e :: expr
  shows "nodes e > 0"
  attempt (facts: nodes_group_contracts)

text \<open>Recursion.nodesOfAll: postcondition (Recursion.scala:24)\<close>
lemma nodesOfAll_postcondition [contract nodesOfAll es]:
  fixes es :: "expr list"
  shows "nodesOfAll es \<ge> 0"
  attempt (facts: nodes_group_contracts)

text \<open>Recursion.nodesOfStatement: postcondition (Recursion.scala:29)\<close>
lemma nodesOfStatement_postcondition [contract nodesOfStatement s]:
  fixes s :: statement
  shows "nodesOfStatement s \<ge> 0"
  attempt (facts: nodes_group_contracts)

text \<open>Recursion.nodes: match exhaustiveness (Recursion.scala:15)\<close>
lemma nodes_match_exhaustiveness:
  fixes e :: expr
  shows "case e of
           Number _ \<Rightarrow> True
         | Sum _ \<Rightarrow> True
         | Scoped _ _ \<Rightarrow> True"
  attempt

text \<open>Recursion.nodesOfAll: match exhaustiveness (Recursion.scala:21)\<close>
lemma nodesOfAll_match_exhaustiveness:
  fixes es :: "expr list"
  shows "case es of [] \<Rightarrow> True | _ # _ \<Rightarrow> True"
  attempt

text \<open>Recursion.nodesOfStatement: match exhaustiveness (Recursion.scala:26)\<close>
lemma nodesOfStatement_match_exhaustiveness:
  fixes s :: statement
  shows "case s of Skip \<Rightarrow> True | Show _ _ \<Rightarrow> True"
  attempt

text \<open>The contracts of size_Rose, size_List_Rose\<close>
lemma size_Rose_group_contracts:
  fixes x :: rose and x' :: "rose list"
  shows "size_Rose x > 0"
    and "size_List_Rose x' > 0"
  attempt (induct: \<open>x and x' rule: size_Rose_size_List_Rose.induct\<close>)

text \<open>The contract of size_Rose (Recursion.scala:31)\<close>
lemma size_Rose_contract [contract size_Rose x]:
  fixes x :: rose
  shows "size_Rose x > 0"
  attempt (facts: size_Rose_group_contracts)

text \<open>The contract of size_List_Rose (List.scala:10)\<close>
lemma size_List_Rose_contract [contract size_List_Rose x]:
  fixes x :: "rose list"
  shows "size_List_Rose x > 0"
  attempt (facts: size_Rose_group_contracts)

text \<open>
  Recursion.relabel: termination, call of relabel, by size_Rose(r) (Recursion.scala:33)
\<close>
lemma relabel_termination:
  fixes r c :: rose
  assumes "size_Rose c \<le> size_List_Rose (children r)"
  shows "0 \<le> size_Rose r \<and> size_Rose c < size_Rose r"
  using assms attempt

text \<open>Recursion.keepsLabel: postcondition (Recursion.scala:35)\<close>
lemma keepsLabel_postcondition:
  fixes r :: rose
  shows "label (relabel r) > label r"
  attempt

text \<open>The contracts of Recursion.isEven, Recursion.isOdd\<close>
lemma isEven_group_contracts:
  fixes n n' :: int
  shows "n \<ge> 0 \<Longrightarrow> isEven n \<longleftrightarrow> n smod 2 = 0"
    and "n' \<ge> 0 \<Longrightarrow> isOdd n' \<longleftrightarrow> n' smod 2 = 1"
  attempt (induct: \<open>n and n' rule: isEven_isOdd.induct\<close>)

text \<open>Recursion.isEven: postcondition (Recursion.scala:40)\<close>
lemma isEven_postcondition [contract isEven n]:
  fixes n :: int
  assumes "n \<ge> 0"
  shows "isEven n \<longleftrightarrow> n smod 2 = 0"
  using assms attempt (facts: isEven_group_contracts)

text \<open>Recursion.isOdd: postcondition (Recursion.scala:45)\<close>
lemma isOdd_postcondition [contract isOdd n]:
  fixes n :: int
  assumes "n \<ge> 0"
  shows "isOdd n \<longleftrightarrow> n smod 2 = 1"
  using assms attempt (facts: isEven_group_contracts)

text \<open>Recursion.isEven: precondition, call of isOdd (Recursion.scala:39)\<close>
lemma isEven_precondition:
  fixes n :: int
  assumes "n \<ge> 0"
    and "n \<noteq> 0"
  shows "n - 1 \<ge> 0"
  using assms attempt

text \<open>Recursion.isEven: remainder by zero (Recursion.scala:40)\<close>
lemma isEven_remainder_by_zero:
  fixes n :: int
  assumes "n \<ge> 0"
    and "n = 0 \<or> n - 1 \<ge> 0"
  shows "(2 :: int) \<noteq> 0"
  using assms attempt

text \<open>Recursion.isEven: termination, call of isOdd, by n (Recursion.scala:39)\<close>
lemma isEven_termination:
  fixes n :: int
  assumes "n \<ge> 0"
    and "n \<noteq> 0"
  shows "0 \<le> n \<and> n - 1 < n"
  using assms attempt

text \<open>Recursion.isOdd: precondition, call of isEven (Recursion.scala:44)\<close>
lemma isOdd_precondition:
  fixes n :: int
  assumes "n \<ge> 0"
    and "n \<noteq> 0"
  shows "n - 1 \<ge> 0"
  using assms attempt

text \<open>Recursion.isOdd: remainder by zero (Recursion.scala:45)\<close>
lemma isOdd_remainder_by_zero:
  fixes n :: int
  assumes "n \<ge> 0"
    and "n \<noteq> 0 \<longrightarrow> n - 1 \<ge> 0"
  shows "(2 :: int) \<noteq> 0"
  using assms attempt

text \<open>Recursion.isOdd: termination, call of isEven, by n (Recursion.scala:44)\<close>
lemma isOdd_termination:
  fixes n :: int
  assumes "n \<ge> 0"
    and "n \<noteq> 0"
  shows "0 \<le> n \<and> n - 1 < n"
  using assms attempt

text \<open>The contract of size_List_integer (List.scala:10)\<close>
lemma size_List_integer_contract [contract size_List_integer x]:
  fixes x :: "int list"
  shows "size_List_integer x > 0"
  attempt (induct: \<open>x rule: size_List_integer.induct\<close>)

text \<open>Recursion.merge: postcondition (Recursion.scala:52)\<close>
lemma merge_postcondition [contract merge xs ys]:
  fixes xs ys :: "int list"
  shows "content (merge xs ys) = content xs \<union> content ys"
  attempt (induct: \<open>xs ys rule: merge.induct\<close>)

text \<open>Recursion.merge: match exhaustiveness (Recursion.scala:47)\<close>
lemma merge_match_exhaustiveness:
  fixes xs ys :: "int list"
  shows "case (xs, ys) of
           ([], _) \<Rightarrow> True
         | (_, []) \<Rightarrow> True
         | (x # _, y # _) \<Rightarrow> if x \<le> y then True else True"
  attempt

text \<open>
  Recursion.merge: termination, call of merge, by size_List_integer(xs), size_List_integer(ys)
  (Recursion.scala:50)
\<close>
lemma merge_termination:
  fixes xs ys :: "int list" and x :: int and rest :: "int list" and y :: int and t :: "int list"
  assumes "xs = x # rest"
    and "ys = y # t"
    and "x \<le> y"
  shows "0 \<le> size_List_integer xs \<and> size_List_integer rest < size_List_integer xs \<or>
         size_List_integer rest \<le> size_List_integer xs \<and>
         0 \<le> size_List_integer ys \<and>
         size_List_integer ys < size_List_integer ys"
  using assms attempt

text \<open>
  Recursion.merge: termination, call of merge, by size_List_integer(xs), size_List_integer(ys)
  (Recursion.scala:51)
\<close>
lemma merge_termination_2:
  fixes xs ys :: "int list" and y :: int and rest :: "int list"
  assumes "\<not> (case (xs, ys) of ([], _) \<Rightarrow> True | _ \<Rightarrow> False)"
    and "\<not> (case (xs, ys) of (x # _, y' # _) \<Rightarrow> x \<le> y' | _ \<Rightarrow> False)"
    and "ys = y # rest"
  shows "0 \<le> size_List_integer xs \<and> size_List_integer xs < size_List_integer xs \<or>
         size_List_integer xs \<le> size_List_integer xs \<and>
         0 \<le> size_List_integer ys \<and>
         size_List_integer rest < size_List_integer ys"
  using assms attempt

text \<open>Recursion.bySelectors: postcondition (Recursion.scala:56)\<close>
lemma bySelectors_postcondition [contract bySelectors xs]:
  fixes xs :: "'a list"
  shows "bySelectors xs = List_size xs"
  attempt (induct: \<open>xs rule: bySelectors.induct\<close>)

text \<open>Recursion.bySelectors: precondition, call of tail (Recursion.scala:55)\<close>
lemma bySelectors_precondition:
  fixes xs :: "'a list"
  assumes "\<not> isEmpty xs"
  shows "nonEmpty xs"
  using assms attempt

text \<open>
  Recursion.bySelectors: termination, call of bySelectors, by size(xs) (Recursion.scala:55)
\<close>
lemma bySelectors_termination:
  fixes xs :: "'a list"
  assumes "\<not> isEmpty xs"
    and "nonEmpty xs"
  shows "0 \<le> List_size xs \<and> List_size (tail xs) < List_size xs"
  using assms attempt

text \<open>Recursion.countDown: postcondition (Recursion.scala:61)\<close>
lemma countDown_postcondition [contract countDown n]:
  fixes n :: "32 word"
  assumes "0 \<le>s n"
  shows "countDown n = 0"
  using assms attempt (induct: \<open>n rule: countDown.induct\<close>)

text \<open>Recursion.countDown: precondition, call of countDown (Recursion.scala:60)\<close>
lemma countDown_precondition:
  fixes n :: "32 word"
  assumes "0 \<le>s n"
    and "n \<noteq> 0"
  shows "0 \<le>s n - 1"
  using assms attempt

text \<open>Recursion.countDown: termination, call of countDown, by n (Recursion.scala:60)\<close>
lemma countDown_termination:
  fixes n :: "32 word"
  assumes "0 \<le>s n"
    and "n \<noteq> 0"
  shows "0 \<le>s n \<and> n - 1 <s n"
  using assms attempt

text \<open>Recursion.below: postcondition (Recursion.scala:66)\<close>
lemma below_postcondition [contract below xs pivot]:
  fixes xs :: "int list" and pivot :: int
  shows "List_size (below xs pivot) \<le> List_size xs"
  attempt (induct: \<open>xs pivot rule: below.induct\<close>)

text \<open>Recursion.below: match exhaustiveness (Recursion.scala:63)\<close>
lemma below_match_exhaustiveness:
  fixes xs :: "int list"
  shows "case xs of [] \<Rightarrow> True | _ # _ \<Rightarrow> True"
  attempt

text \<open>Recursion.minima: postcondition (Recursion.scala:74)\<close>
lemma minima_postcondition [contract minima xs]:
  fixes xs :: "int list"
  shows "minima xs \<ge> 0"
  attempt (induct: \<open>xs rule: minima.induct\<close>)

text \<open>Recursion.minima: match exhaustiveness (Recursion.scala:70)\<close>
lemma minima_match_exhaustiveness:
  fixes xs :: "int list"
  shows "case xs of [] \<Rightarrow> True | _ # _ \<Rightarrow> True"
  attempt

text \<open>Recursion.minima: termination, call of minima, by size(xs) (Recursion.scala:72)\<close>
lemma minima_termination:
  fixes xs :: "int list" and x :: int and rest :: "int list"
  assumes "xs = x # rest"
  shows "0 \<le> List_size xs \<and> List_size (below rest x) < List_size xs"
  using assms attempt

text \<open>Recursion.underTrue: termination, call of underTrue, by n (Recursion.scala:78)\<close>
lemma underTrue_termination:
  fixes n :: int
  assumes "\<not> n \<le> 0"
  shows "0 \<le> n \<and> n - 1 < n"
  using assms attempt

text \<open>Recursion.counter: match exhaustiveness (Recursion.scala:81)\<close>
lemma counter_match_exhaustiveness:
  fixes x :: "'a list"
  shows "case x of [] \<Rightarrow> True | _ # _ \<Rightarrow> True"
  attempt

text \<open>Recursion.hiddenType: postcondition (Recursion.scala:88)\<close>
lemma hiddenType_postcondition:
  shows "noneOf TYPE(int) \<and> noneOf TYPE(bool)"
  attempt

text \<open>Recursion.appendNothing: postcondition (Recursion.scala:95)\<close>
lemma appendNothing_postcondition [contract appendNothing xs]:
  fixes xs :: "'a list"
  shows "List_plus_plus xs [] = xs"
  attempt (induct: \<open>xs rule: appendNothing.induct\<close>)

text \<open>Recursion.appendNothing: match exhaustiveness (Recursion.scala:91)\<close>
lemma appendNothing_match_exhaustiveness:
  fixes xs :: "'a list"
  shows "case xs of [] \<Rightarrow> True | _ # _ \<Rightarrow> True"
  attempt (facts: appendNothing_postcondition)

end
