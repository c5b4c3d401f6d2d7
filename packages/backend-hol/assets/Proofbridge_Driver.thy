section \<open>Reports to the verifier\<close>

text \<open>Only the verifier's own runs import this theory. It is not part of an export.\<close>

theory Proofbridge_Driver
  imports Proofbridge
  keywords "audit" "audit_script" :: thy_decl
begin

ML_file \<open>driver.ML\<close>

end
