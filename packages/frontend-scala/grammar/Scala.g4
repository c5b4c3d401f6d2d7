/*
 * Scala 2 and Scala 3, as they look after the token filter in src/syntax/tokens/: indentation has
 * become braces, every statement has a terminator, and soft keywords have tokens of their own.
 *
 * One token decides every choice. Where several alternatives can start with it the first wins, so
 * options and loops are greedy. What needs more context is parsed loosely here and sorted out in
 * src/syntax/tree/: precedence, lambda parameters, named arguments and self types.
 */
grammar Scala;

options { contextSuperClass = RuleContext; }

@parser::header { import { RuleContext } from "../rule-context.js"; }

tokens {
    NAME,
    SIGN,            // + - ! ~ before an operand
    SPLAT,           // the * that ends a repeated parameter, argument or pattern
    NEWLINE,         // a single line break before an operand; any other has become ';'
    LITERAL,
    INTERPOLATOR,
    STRING_PART,
    STRING_END,
    MODIFIER,
    ENUM_CASE,
    GUARD,           // the `if` of a case or a generator
    BARE_IF,         // with `then`, not parentheses
    BARE_WHILE,
    BARE_FOR,
    CLOSING_WHILE,   // of a do-while loop
    IMPLICIT_LAMBDA,
    SIGNED_GIVEN     // a `given` with a name or parameters before its type
}

compilationUnit : block EOF ;
soleExpression  : expression terminator* EOF ;

// Statements

block      : (statement | terminator)* ;
terminator : ';' | NEWLINE ;
braces     : '{' (caseClause+ | block) '}' ;

statement
    : (packageClause | importClause | extension | definition | control) terminator
    | IMPLICIT_LAMBDA? infixExpression
      ('=' expression terminator | (':' (annotation+ | infixType))? (arrow | terminator))
    ;

packageClause  : 'package' ('object' name template | path braces?) ;
importClause   : ('import' | 'export') importPath (',' importPath)* ;
importPath     : importSelector ('.' (importSelector | importGroup))* ;
importGroup    : '{' importSelector (',' importSelector)* '}' ;
importSelector : (name | 'this' | '_') (('=>' | 'as') (name | '_'))? | 'given' infixType? ;

// Definitions

definition
    : (annotation terminator? | modifier)*
      (valueDefinition | functionDefinition | typeDefinition | classDefinition | enumCase | givenDefinition)
    ;

annotation : '@' simpleType arguments* ;
modifier   : (MODIFIER | 'implicit') ('[' (name | 'this') ']')? ;

valueDefinition : ('val' | 'var') infixPattern (',' infixPattern)* (':' anyType)? ('=' expression)? ;
typeDefinition  : 'type' name typeParameters? bounds ('=' anyType)? ;

functionDefinition
    : 'def' (name | 'this') typeParameters? parameterList* (':' anyType)? ('=' expression | braces)?
    ;

classDefinition
    : ('class' | 'trait' | 'object' | 'enum') name typeParameters? modifier? parameterList* template
    ;

enumCase  : ENUM_CASE name (',' name)* typeParameters? parameterList* template ;
template  : ('extends' (supertype (('with' | ',') supertype)*)?)? derives? braces? ;
derives   : 'derives' path (',' path)* ;
supertype    : simpleType arguments* ;
extension : 'extension' typeParameters? parameterList+ (braces | definition) ;

givenDefinition
    : (SIGNED_GIVEN name? typeParameters? parameterList* ':' | 'given') (typeParameters '=>')?
      supertype ('with' supertype?)* ('=' expression | braces)?
    ;

typeParameters : '[' typeParameter (',' typeParameter)* ']' ;
typeParameter  : annotation* SIGN? (name | '_') typeParameters? bounds ('<%' anyType)* contextBound* ;
contextBound   : ':' anyType ;
bounds         : ('>:' lower=anyType)? ('<:' upper=anyType)? ;
parameterList  : '(' ('implicit' | 'using')? (parameter (',' parameter)*)? ')' ;

// The first type is the parameter's name, unless it stands alone as in `(using Ord[T])`.
parameter
    : (annotation | modifier)* ('val' | 'var')? simpleType (':' parameterType)? ('=' expression)?
    ;

// Types

anyType
    : typeParameters ('=>' | '=>>') anyType
    | infixType (arrow anyType | ('match' | 'forSome') braces)?
    ;

arrow         : '=>' | '?=>' ;
parameterType : '=>'? anyType SPLAT? ;
infixType     : compoundType (name compoundType)* ;
compoundType  : annotatedType ('with' annotatedType)* braces? | braces ;
annotatedType : simpleType annotation* ;

simpleType
    : (path | LITERAL | '_' bounds | '(' (typeElement (',' typeElement)*)? ')') typeSuffix*
    ;

typeSuffix    : typeArguments | '#' name ;
typeElement   : parameterType (':' parameterType)? ;
typeArguments : '[' anyType (',' anyType)* ']' ;
path          : (name | 'this' | 'super') ('.' (name | 'this' | 'type'))* ;
name          : NAME | SIGN | '|' ;

// Expressions

expression
    : control
    | typeParameters '=>' expression
    | IMPLICIT_LAMBDA? infixExpression (('=' | arrow) expression | ':' (annotation+ | anyType))?
    ;

control
    : ('if' '(' expression ')' | BARE_IF expression 'then') expression ('else' expression)?  # if
    | ('while' '(' expression ')' | BARE_WHILE expression 'do') expression                   # while
    | 'do' expression CLOSING_WHILE '(' expression ')'                                       # doWhile
    | ('for' ('(' enumerators ')' | '{' enumerators '}') | BARE_FOR enumerators)
      ('yield' | 'do')? expression                                                           # for
    | 'try' expression ('catch' handler)? ('finally' finalizer=expression)?                  # try
    | 'throw' expression                                                                     # throw
    | 'return' expression?                                                                   # return
    ;

handler     : 'case' pattern guard? '=>' expression | expression ;
enumerators : (enumerator terminator*)+ ;
enumerator  : guard | ('case' | 'val')? pattern ('<-' | '=') expression ;
guard       : GUARD infixExpression ;
caseClause  : 'case' pattern guard? '=>' block ;

// An operation with no operand is postfix.
infixExpression : operand operation* ;
operation       : name typeArguments? NEWLINE? operand? | matchClause ;
matchClause     : 'match' '{' caseClause+ '}' ;

operand
    : SIGN?
      (NAME | LITERAL | 'this' | 'super' | '_' | arguments | braces | interpolation | instance)
      suffix*
    ;

suffix        : '.' (name | 'this' | 'super' | matchClause) | arguments | braces | typeArguments | '_' ;
arguments     : '(' 'using'? (argument (',' argument)*)? ')' ;
argument      : expression SPLAT? ;
instance      : 'new' (supertype ('with' supertype)* braces? | braces) ;
interpolation : INTERPOLATOR (STRING_PART (NAME | 'this' | braces))* STRING_END ;

// Patterns

pattern      : typedPattern ('|' typedPattern)* ;
typedPattern : infixPattern (':' compoundType)? ;
infixPattern : simplePattern ((NAME | SIGN) simplePattern)* ;

simplePattern
    : '_' ('@' infixPattern)? SPLAT?
    | SIGN? LITERAL
    | path ('@' infixPattern | SPLAT | typeArguments? patterns?)
    | patterns
    | interpolation
    | 'given' compoundType
    ;

patterns : '(' (pattern (',' pattern)*)? ')' ;
