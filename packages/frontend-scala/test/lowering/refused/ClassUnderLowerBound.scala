object ClassUnderLowerBound {
  trait Score { def value: Int }
  def constant[A, B >: A](a: A, b: B): Score = new Score { def value = 1 }
}
