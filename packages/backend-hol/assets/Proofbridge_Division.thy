section \<open>Division of integers, rounding towards zero\<close>

theory Proofbridge_Division
  imports Proofbridge "HOL-Library.Signed_Division"
begin

lemma sdiv_by_sign [unroll_simps]:
  fixes a b :: int
  shows "a sdiv b =
    (if 0 \<le> b then if 0 \<le> a then a div b else - (- a div b)
     else if 0 \<le> a then - (a div - b) else - a div - b)"
  by (auto simp: signed_divide_int_def sgn_if)

lemma smod_by_sign [unroll_simps]:
  fixes a b :: int
  shows "a smod b = (if 0 \<le> a then a mod \<bar>b\<bar> else - (- a mod \<bar>b\<bar>))"
  by (auto simp: signed_modulo_int_def sgn_if)

end
