theory Doubling
  imports Proofbridge_Division
begin

fun twice :: "'a list \<Rightarrow> 'a list" where
  "twice [] = []"
| "twice (x # xs) = x # x # twice xs"

lemma length_twice [simp]: "length (twice xs) = 2 * length xs"
  by (induct xs) auto

end
