section \<open>The JVM's fixed-width integers, arrays and strings\<close>

theory Proofbridge_Words
  imports Proofbridge_Division "HOL-Library.Word"
begin

unbundle bit_operations_syntax

subsection \<open>Division and shifts\<close>

definition word_sdiv :: "'a::len word \<Rightarrow> 'a word \<Rightarrow> 'a word" where [unroll]:
  "word_sdiv a b = word_of_int (sint a sdiv sint b)"

definition word_smod :: "'a::len word \<Rightarrow> 'a word \<Rightarrow> 'a word" where [unroll]:
  "word_smod a b = word_of_int (sint a smod sint b)"

text \<open>A shift takes its count modulo the width.\<close>

definition shift_left :: "'a::len word \<Rightarrow> 'a word \<Rightarrow> 'a word" where [unroll]:
  "shift_left a n = a * 2 ^ nat (sint n mod int LENGTH('a))"

definition shift_right :: "'a::len word \<Rightarrow> 'a word \<Rightarrow> 'a word" where [unroll]:
  "shift_right a n = word_of_int (sint a div 2 ^ nat (sint n mod int LENGTH('a)))"

definition shift_right_unsigned :: "'a::len word \<Rightarrow> 'a word \<Rightarrow> 'a word"
  where [unroll]:
  "shift_right_unsigned a n = word_of_int (uint a div 2 ^ nat (sint n mod int LENGTH('a)))"


subsection \<open>Signed words as integers\<close>

lemma sint_range [contract signed w]:
  "- (2 ^ (LENGTH('a) - 1)) \<le> sint w \<and> sint w < 2 ^ (LENGTH('a) - 1)"
  for w :: "'a::len word"
  using sint_ge [of w] sint_lt [of w] by simp

lemma sint_word_of_int:
  "sint (word_of_int k :: 'a::len word) =
    (if - (2 ^ (LENGTH('a) - 1)) \<le> k \<and> k < 2 ^ (LENGTH('a) - 1) then k
     else (k + 2 ^ (LENGTH('a) - 1)) mod 2 ^ LENGTH('a) - 2 ^ (LENGTH('a) - 1))"
proof (split if_split, intro conjI impI)
  show "sint (word_of_int k :: 'a word) = k"
    if "- (2 ^ (LENGTH('a) - 1)) \<le> k \<and> k < 2 ^ (LENGTH('a) - 1)"
    using that by (simp add: signed_of_int signed_take_bit_int_eq_self)
qed (rule int_word_sint)

text \<open>A sum or a difference is at most one turn out of range.\<close>

lemma sint_word_of_int_near:
  fixes k :: int
  defines "half \<equiv> 2 ^ (LENGTH('a::len) - 1) :: int"
  assumes "- 2 * half \<le> k" and "k \<le> 2 * half"
  shows "sint (word_of_int k :: 'a word) =
    (if half \<le> k then k - 2 * half else if k < - half then k + 2 * half else k)"
proof -
  have turn: "2 ^ LENGTH('a) = 2 * half" and "0 < half"
    unfolding half_def by (cases "LENGTH('a)") simp_all
  then have "(word_of_int (2 * half) :: 'a word) = 0"
    by (metis word_of_int_2p_len)
  then have "sint (word_of_int k :: 'a word) = sint (word_of_int (k + n * (2 * half)) :: 'a word)"
    for n
    by (simp only: of_int_add of_int_mult [of n]) simp
  from this [of 1] this [of "- 1"] show ?thesis
    using assms(2, 3) \<open>0 < half\<close>
    unfolding sint_word_of_int half_def [symmetric] by auto
qed

lemma sint_add:
  fixes a b :: "'a::len word"
  shows "sint (a + b) = (let k = sint a + sint b; half = 2 ^ (LENGTH('a) - 1) in
    if half \<le> k then k - 2 * half else if k < - half then k + 2 * half else k)"
  using sint_word_of_int_near [where 'a = 'a, of "sint a + sint b"]
    sint_range [of a] sint_range [of b]
  by (simp add: Let_def)

lemma sint_diff:
  fixes a b :: "'a::len word"
  shows "sint (a - b) = (let k = sint a - sint b; half = 2 ^ (LENGTH('a) - 1) in
    if half \<le> k then k - 2 * half else if k < - half then k + 2 * half else k)"
  using sint_word_of_int_near [where 'a = 'a, of "sint a - sint b"]
    sint_range [of a] sint_range [of b]
  by (simp add: Let_def)

lemma sint_uminus:
  fixes a :: "'a::len word"
  shows "sint (- a) = (if sint a = - (2 ^ (LENGTH('a) - 1)) then sint a else - sint a)"
  using sint_word_of_int_near [where 'a = 'a, of "- sint a"] sint_range [of a] by auto

lemma sint_mult: "sint (a * b) = sint (word_of_int (sint a * sint b) :: 'a word)"
  for a b :: "'a::len word"
  by simp

lemma sint_scast: "sint (scast a :: 'b::len word) = sint (word_of_int (sint a) :: 'b word)"
  by simp

lemma word_eq_iff_sint: "a = b \<longleftrightarrow> sint a = sint b"
  by (fact word_eq_iff_signed)

lemma uint_minus_one [unroll_simps]: "uint (- 1 :: 'a::len word) = 2 ^ LENGTH('a) - 1"
  by (simp add: unsigned_minus_1_eq_mask mask_eq_exp_minus_1)

lemmas [unroll_simps] =
  word_sless_alt word_sle_eq mask_eq_exp_minus_1 [where 'a = int] take_bit_eq_mod [where 'a = int]

lemmas [integer_view] =
  word_eq_iff_sint word_sless_alt word_sle_eq word_less_def word_le_def
  sint_add sint_diff sint_uminus sint_word_of_int
  sint_mult [unfolded sint_word_of_int] sint_scast [unfolded sint_word_of_int]


subsection \<open>Arrays\<close>

typedef 'a array = "{xs :: 'a list. length xs < 2 ^ 31}"
  by (rule exI [of _ "[]"]) simp

setup_lifting type_definition_array

lift_bnf (no_warn_wits) 'a array [wits: "[] :: 'a list"]
  by auto

lift_definition array_of :: "'a list \<Rightarrow> 'a array" is "take (2 ^ 31 - 1)"
  by simp

lift_definition array_fill :: "32 word \<Rightarrow> 'a \<Rightarrow> 'a array"
  is "\<lambda>n. replicate (nat (sint n))"
  subgoal for n using sint_lt [of n] by simp
  done

lift_definition array_length :: "'a array \<Rightarrow> 32 word"
  is "\<lambda>xs. word_of_nat (length xs)" .

lift_definition array_get :: "'a array \<Rightarrow> 32 word \<Rightarrow> 'a"
  is "\<lambda>xs i. xs ! nat (sint i)" .

lift_definition array_update ::
    "'a array \<Rightarrow> 32 word \<Rightarrow> 'a \<Rightarrow> 'a array"
  is "\<lambda>xs i x. xs [nat (sint i) := x]"
  by simp

lemma sint_word_of_nat: "n < 2 ^ 31 \<Longrightarrow> sint (word_of_nat n :: 32 word) = int n"
  using sint_word_of_int [where 'a = 32, of "int n"] by simp

lemma array_length_nonnegative [contract array_length a]: "0 \<le>s array_length a"
  using Rep_array [of a] by (simp add: array_length.rep_eq word_sle_eq sint_word_of_nat)

lemma array_length_of [simp]:
  "length xs < 2 ^ 31 \<Longrightarrow> array_length (array_of xs) = word_of_nat (length xs)"
  by (simp add: array_length.rep_eq array_of.rep_eq)

lemma array_length_fill [simp]: "0 \<le>s n \<Longrightarrow> array_length (array_fill n x) = n"
  by (simp add: array_length.rep_eq array_fill.rep_eq word_sle_eq)

lemma array_length_update [simp]: "array_length (array_update a i x) = array_length a"
  by (simp add: array_length.rep_eq array_update.rep_eq)

lemma array_get_of [simp]:
  "length xs < 2 ^ 31 \<Longrightarrow> array_get (array_of xs) i = xs ! nat (sint i)"
  by (simp add: array_get.rep_eq array_of.rep_eq)

lemma sint_array_length: "sint (array_length a) = int (length (Rep_array a))"
  using Rep_array [of a] by (simp add: array_length.rep_eq sint_word_of_nat)

lemma array_get_fill:
  "0 \<le>s i \<Longrightarrow> i <s n \<Longrightarrow> array_get (array_fill n x) i = x"
  by (simp add: array_get.rep_eq array_fill.rep_eq word_sle_eq word_sless_alt)

lemma array_get_update:
  assumes "0 \<le>s i" and "0 \<le>s j" and "j <s array_length a"
  shows "array_get (array_update a j x) i = (if i = j then x else array_get a i)"
  using assms
  by (auto simp: array_get.rep_eq array_update.rep_eq word_sle_eq word_sless_alt sint_array_length
      word_eq_iff_sint [of i j] nth_list_update eq_nat_nat_iff)

declare array_get_fill [simp] array_get_update [simp]


subsection \<open>Strings\<close>

text \<open>A string is a list of 16-bit units.\<close>

definition utf16 :: "string \<Rightarrow> 16 word list" where [unroll]:
  "utf16 text = map (\<lambda>c. word_of_int (of_char c)) text"

definition substring ::
    "16 word list \<Rightarrow> int \<Rightarrow> int \<Rightarrow> 16 word list"
  where [unroll]: "substring text from until = drop (nat from) (take (nat until) text)"

definition string_of_bool :: "bool \<Rightarrow> 16 word list" where [unroll]:
  "string_of_bool b = (if b then utf16 ''true'' else utf16 ''false'')"

function digits :: "int \<Rightarrow> 16 word list" where
  [simp del]:
  "digits n = (if n < 10 then [] else digits (n div 10)) @ [word_of_int (48 + n mod 10)]"
  by pat_completeness compatibility
termination by (relation "measure nat") auto

declare digits.simps [of "numeral n" for n, simp]
  digits.simps [of 0, simp] digits.simps [of 1, simp]

definition string_of_int :: "int \<Rightarrow> 16 word list" where [unroll]:
  "string_of_int n = (if n < 0 then utf16 ''-'' @ digits (- n) else digits n)"

hide_const (open) digits

end
