; size: postcondition, Test.scala:1
; Written by proofbridge in the standard dialect.
; The answer unsat means that it is valid, assuming that:
; - recursive calls of size meet its postcondition
(set-info :smt-lib-version 2.6)
(set-logic ALL)

; Types
(declare-sort A 0)
(declare-datatype List<A> ((Nil<A>) (Cons<A> (head<A> A) (tail<A> List<A>))))

; Built-in operations, and values that are left unspecified
(declare-fun size<A>-unspecified (List<A>) Int)

; size, Test.scala:1
(define-fun-rec size<A> ((xs List<A>)) Int
  (ite ((_ is Nil<A>) xs)
    0
    (+ 1 (ite ((_ is Cons<A>) xs) (size<A> (tail<A> xs)) (size<A>-unspecified (tail<A> xs))))))

(define-fun size<A>-post ((xs List<A>) (res Int)) Bool (>= res 0))

; For any values that take this path
(declare-const xs List<A>)
(define-fun res () Int (ite ((_ is Nil<A>) xs) 0 (+ 1 (size<A> (tail<A> xs)))))

; What holds of the calls and choices on the way
(assert
  (=>
    (and (not ((_ is Nil<A>) xs)) ((_ is Cons<A>) xs))
    (size<A>-post (tail<A> xs) (size<A> (tail<A> xs)))))

; The claim cannot fail
(assert (not (>= res 0)))
(check-sat)
