theory Values_Obligations
  imports Values_Definitions
begin

text \<open>Values.sets: postcondition (Values.scala:10)\<close>
lemma sets_postcondition:
  fixes a :: "int set" and x :: int
  assumes "finite a"
    and "x \<notin> a"
  shows "int (card (insert x a)) = int (card a) + 1 \<and> insert x a - {x} = a"
  using assms attempt

text \<open>Values.maps: postcondition (Values.scala:13)\<close>
lemma maps_postcondition:
  fixes m :: "int \<rightharpoonup> bool" and k :: int
  assumes "finite (dom m)"
  shows "the ((m(k \<mapsto> True)) k) \<and>
         k \<notin> dom (Map.empty :: int \<rightharpoonup> unit)"
  using assms attempt

text \<open>Values.maps: map usage (Values.scala:13)\<close>
lemma maps_map_usage:
  fixes m :: "int \<rightharpoonup> bool" and k :: int
  assumes "finite (dom m)"
  shows "k \<in> dom (m(k \<mapsto> True))"
  using assms attempt

text \<open>Values.bags: postcondition (Values.scala:15)\<close>
lemma bags_postcondition:
  fixes b :: "int multiset" and x :: int
  shows "int (count (add_mset x b) x) = int (count b x) + 1"
  attempt

text \<open>Values.arrays: postcondition (Values.scala:20)\<close>
lemma arrays_postcondition [contract arrays a i]:
  fixes a :: "32 word array" and i :: "32 word"
  assumes "0 \<le>s i"
    and "i <s array_length a"
  shows "arrays a i = 7"
  using assms attempt

text \<open>Values.arrays: array usage (Values.scala:19)\<close>
lemma arrays_array_usage:
  fixes a :: "32 word array" and i :: "32 word"
  assumes "0 \<le>s i"
    and "i <s array_length a"
  shows "0 \<le>s i \<and> i <s array_length a"
  using assms attempt

text \<open>Values.arrays: array usage (Values.scala:19)\<close>
lemma arrays_array_usage_2:
  fixes a :: "32 word array" and i :: "32 word"
  assumes "0 \<le>s i"
    and "i <s array_length a"
  shows "0 \<le>s i \<and> i <s array_length (array_update a i 7)"
  using assms attempt

text \<open>Values.strings: postcondition (Values.scala:22)\<close>
lemma strings_postcondition:
  fixes s :: "16 word list"
  shows "(s @ [105, 116, 39, 115, 32, 34, 233, 34]) @ utf16 ''plain'' \<noteq> s"
  attempt

text \<open>Values.reals: postcondition (Values.scala:24)\<close>
lemma reals_postcondition:
  fixes x :: real
  shows "x / 2 + x * (1 / 2) = x"
  attempt

text \<open>Values.reals: division by zero (Values.scala:24)\<close>
lemma reals_division_by_zero:
  shows "(2 :: real) \<noteq> 0"
  attempt

text \<open>Values.words: postcondition (Values.scala:26)\<close>
lemma words_postcondition:
  fixes x :: "32 word" and b :: "8 word"
  shows "shift_left x 32 = x \<and> x XOR x = 0 \<and> (scast b :: 32 word) <s 128"
  attempt

text \<open>Values.tuples: postcondition (Values.scala:28)\<close>
lemma tuples_postcondition:
  fixes t :: "int \<times> (bool \<times> unit) \<times> int"
  shows "(fst t, fst (snd t), snd (snd t)) = t"
  attempt

text \<open>Values.literals: postcondition (Values.scala:35)\<close>
lemma literals_postcondition [contract literals n flag o']:
  fixes n :: int and flag :: bool and o' :: "int option"
  shows "literals n flag o' > 0"
  attempt

text \<open>Values.literals: precondition, call of get (Values.scala:31)\<close>
lemma literals_precondition:
  fixes n :: int and flag :: bool and o' :: "int option" and x :: int
  assumes "o' = Some x"
    and flag
    and "x > n"
  shows "isDefined (Some x)"
  using assms attempt

text \<open>Values.constants: postcondition (Values.scala:37)\<close>
lemma constants_postcondition:
  shows "(0 :: int) < 1 \<and> ([] :: 32 word list) = []"
  attempt

text \<open>Values.delayed: postcondition (Values.scala:39)\<close>
lemma delayed_postcondition:
  fixes f :: "unit \<Rightarrow> int"
  shows "(\<lambda>(). f ()) () = f ()"
  attempt

text \<open>Values.above: postcondition (Values.scala:41)\<close>
lemma above_postcondition [contract above n]:
  fixes n :: int
  shows "above n \<ge> n + 1"
  attempt

text \<open>Values.above: choose witness (Values.scala:41)\<close>
lemma above_choose_witness:
  fixes n :: int
  shows "\<exists>x :: int. x > n"
  attempt

text \<open>Values.trusting: postcondition (Values.scala:46)\<close>
lemma trusting_postcondition:
  fixes x :: bool
  assumes [contract unknown x']: "\<And>x' :: bool. unknown x' > 0"
    and [contract unknown x']: "\<And>x' :: int. unknown x' > 0"
  shows "unknown x + unknown (1 :: int) > 1"
  using assms attempt

text \<open>Values.width: postcondition (Values.scala:52)\<close>
lemma width_postcondition [contract width s]:
  fixes s :: span
  assumes "valid_Span s"
  shows "width s \<ge> 0"
  using assms attempt

end
