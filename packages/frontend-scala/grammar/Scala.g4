/*
 * Scala 2 and Scala 3. As in scalac, what a line break, a colon or a soft keyword means depends on
 * where the parser stands. So tokens are made one at a time by src/syntax/tokens/layout.ts, and each
 * action here gives a cue (src/syntax/cues.ts), which may skip the next token or change its kind.
 *
 * One token decides every choice. Where several alternatives can start with it the first wins, so
 * options and loops are greedy. What needs more context is parsed loosely here and sorted out in
 * src/syntax/tree/: precedence, lambda parameters and named arguments.
 */
grammar Scala;

options { superClass = CuedParser; contextSuperClass = RuleContext; }

@parser::header {
import { CuedParser } from "../cued-parser.js";
import { RuleContext } from "../rule-context.js";
}

tokens {
    NAME,
    SIGN,            // + - ! ~ before an operand
    SPLAT,           // the * that ends a repeated parameter, argument or pattern
    NEWLINE,         // a line break that ends a statement
    INDENT,
    OUTDENT,
    END,             // an end marker, as the word after `end`
    LITERAL,
    INTERPOLATOR,
    STRING_PART,
    STRING_END,
    MODIFIER,
    ENUM_CASE,
    CLAUSE_OPEN,     // the bracket of `if (...)`, `while (...)` or `for (...)`
    DO_LOOP,         // Scala 2's `do`
    LAMBDA_COLON,    // in `xs.map: x =>`
    IMPLICIT_LAMBDA,
    SIGNED_GIVEN,    // a `given` with a name or parameters before its type
    SELF,            // the name in `self =>`
    PARAMETER_NAME
}

compilationUnit : block EOF ;
soleExpression  : expression terminator* EOF ;

// Statements

block      : {this.cue.statement();} ((statement | terminator) {this.cue.statement();})* ;
terminator : ';' | NEWLINE | END ;
braces     : ('{' | INDENT) (caseClause+ | block) ('}' | OUTDENT) ;
body       : ('{' | INDENT) {this.cue.selfType();} selfType? block ('}' | OUTDENT) ;
selfType   : SELF (':' infixType)? {this.cue.selfArrow();} '=>' ;

statement
    : ( packageClause | importClause | extension | definition | control
      | IMPLICIT_LAMBDA? infixExpression
        ( '=' expression
        | ':' (annotation+ | infixType) ({this.cue.blockArrow();} arrow block)?
        | {this.cue.blockArrow();} arrow block
        )?
      ) {this.cue.statementEnd();}
    ;

packageClause  : 'package' ('object' name template | path {this.cue.template();} body?) ;
importClause   : ('import' | 'export') importPath (',' importPath)* ;
importPath     : importSelector ('.' (importSelector | importGroup))* ;
importGroup    : '{' importSelector (',' importSelector)* '}' ;

importSelector
    : (name | 'this' | '_') {this.cue.word("as");} (('=>' | 'as') (name | '_'))?
    | 'given' infixType?
    ;

// Definitions

definition
    : ((annotation | modifier) {this.cue.afterModifier();})*
      (valueDefinition | functionDefinition | typeDefinition | classDefinition | enumCase | givenDefinition)
    ;

annotation : '@' simpleType arguments* ;
modifier   : (MODIFIER | 'implicit') ('[' (name | 'this') ']')? ;

valueDefinition : ('val' | 'var') infixPattern (',' infixPattern)* (':' anyType)? ('=' expression)? ;

typeDefinition
    : 'type' NEWLINE? name typeParameters? bounds
      {this.cue.refuse(":", "context bounds on type members");} ('=' anyType)?
    ;

functionDefinition
    : 'def' (name | 'this') typeParameters? parameterLists
      {this.cue.refuse("[", "type parameters after a parameter list"); this.cue.joinLine("{");}
      (':' anyType)? ('=' expression | braces)?
    ;

classDefinition
    : 'object' name template
    | ('class' | 'trait' | 'enum') name typeParameters?
      {this.cue.refuse("@", "annotations on constructors");} modifier? parameterLists template
    ;

enumCase
    : ENUM_CASE name ((',' name)+ | typeParameters parameterLists | parameterList parameterLists)?
      parents?
    ;

template  : parents? {this.cue.derives();} derives? {this.cue.template();} body? ;
parents   : 'extends' (supertype (({this.cue.with();} 'with' | ',') supertype)*)? ;
derives   : 'derives' path (',' path)* ;
supertype : simpleType {this.cue.refuse("@", "annotations on parent types");} arguments* ;
extension : 'extension' typeParameters? parameterLists {this.cue.extensionBody();} (body | definition) ;

givenDefinition
    : (SIGNED_GIVEN name? typeParameters? parameterLists NEWLINE? ':' | 'given')
      (typeParameters '=>')? {this.cue.givenCondition();} supertype {this.cue.givenType();}
      ('with' supertype? | ',' supertype)* {this.cue.template();} body? ('=' expression)?
    ;

typeParameters : '[' typeParameter (',' typeParameter)* ']' ;

typeParameter
    : annotation* {this.cue.sign();} SIGN? (name | '_') typeParameters? bounds ('<%' anyType)*
      contextBound*
    ;

contextBound   : ':' {this.cue.refuse("{", "context bounds in braces");} anyType ;
bounds         : ('>:' lower=anyType)? ('<:' upper=anyType)? ;
parameterLists : {this.cue.joinLine("(");} (parameterList {this.cue.joinLine("(");})* ;
parameterList  : '(' {this.cue.using();} ('implicit' | 'using')? (parameter (',' parameter)*)? ')' ;

// Only in `(using Ord[T])` may the name be left out.
parameter
    : {this.cue.parameter();} ((annotation | modifier | 'val' | 'var') {this.cue.parameter();})*
      (PARAMETER_NAME ':')? parameterType ('=' expression)?
    ;

// Types

anyType
    : typeParameters ('=>' | '=>>') anyType
    | INDENT anyType OUTDENT
    | infixType (arrow anyType | 'match' ('{' | INDENT) typeCase+ ('}' | OUTDENT) | 'forSome' body)?
    ;

typeCase      : {this.cue.enter("pattern");} 'case' infixType {this.cue.leave();} '=>' anyType terminator* ;
arrow         : '=>' | '?=>' ;
parameterType : '=>'? anyType SPLAT? ;
infixType     : compoundType (name {this.cue.afterTypeOperator();} compoundType)* ;

compoundType
    : annotatedType ({this.cue.with();} 'with' annotatedType)*
      {this.cue.refinement();} (body {this.cue.refinement();})*
    | body
    ;

annotatedType : simpleType annotation* ;

simpleType
    : {this.cue.simpleType();}
      (path | SIGN? LITERAL | '_' bounds | '(' (typeElement (',' typeElement)*)? ')') typeSuffix*
    ;

typeSuffix    : typeArguments | ('#' | '.') (name | 'type') ;
typeElement   : parameterType (':' parameterType)? ;
typeArguments : '[' anyType {this.cue.refuse("=", "named type arguments");} (',' anyType)* ']' ;
path          : (name | 'this' | 'super') ('.' (name | 'this' | 'super' | 'type'))* ;
name          : NAME ;

// Expressions

expression
    : {this.cue.expression();}
      ( control
      | IMPLICIT_LAMBDA? infixExpression (('=' | arrow) expression | ':' (annotation+ | anyType))?
      )
    ;

control
    : 'if' {this.cue.condition("then");}
      ( CLAUSE_OPEN expression ')' {this.cue.clauseEnd();}
      | {this.cue.enter("condition");} expression {this.cue.leave();} NEWLINE? 'then'
      ) NEWLINE? expression ('else' expression)?                                    # if
    | 'while' {this.cue.condition("do");}
      ( CLAUSE_OPEN expression ')' {this.cue.clauseEnd();}
      | {this.cue.enter("condition");} expression {this.cue.leave();} NEWLINE? 'do'
      ) NEWLINE? expression                                                         # while
    | DO_LOOP expression terminator? 'while' '(' expression ')'                     # doWhile
    | 'for' {this.cue.enumerators();}
      ( CLAUSE_OPEN enumerators (')' | '}') {this.cue.clauseEnd();} NEWLINE? ('yield' | 'do')?
      | INDENT enumerators OUTDENT NEWLINE? ('yield' | 'do')
      | {this.cue.enter("enumerators");} enumerators {this.cue.leave();} ('yield' | 'do')
      ) expression                                                                  # for
    | 'try' expression ('catch' handler)? ('finally' finalizer=expression)?         # try
    | 'throw' expression                                                            # throw
    | 'return' expression?                                                          # return
    | 'inline' expression                                                           # inline
    | typeParameters '=>' expression                                                # polymorphic
    ;

handler     : caseHead expression | expression ;
enumerators : (enumerator terminator*)+ ;
enumerator  : guard | ('case' | 'val')? pattern ('<-' | '=') expression ;
guard       : 'if' infixExpression ;
caseHead    : {this.cue.enter("pattern");} 'case' pattern guard? {this.cue.leave(); this.cue.blockArrow();} '=>' ;
caseClause  : caseHead block ;

// An operation with no operand is postfix.
infixExpression : operand operation* ;
operation       : name typeArguments? {this.cue.afterOperator();} (operand | colonLambda)? | matchClause ;
matchClause     : 'match' ('{' | INDENT) caseClause+ ('}' | OUTDENT) ;

operand
    : {this.cue.sign();} SIGN?
      ( (NAME | LITERAL | 'this' | 'super' | '_' | parentheses | interpolation) {this.cue.suffix();}
      | braces
      | instance
      ) (suffix {this.cue.suffix();})*
    ;

suffix
    : '.' (name | 'this' | 'super' | matchClause) | arguments | braces | typeArguments | colonLambda | '_'
    ;

colonLambda   : LAMBDA_COLON (typeParameters | infixExpression) arrow (braces | expression) ;
parentheses   : '(' {this.cue.expression();} (argument (',' argument)*)? ')' ;
argument      : expression SPLAT? ;
interpolation : INTERPOLATOR (STRING_PART (NAME | 'this' | '_' | braces))* STRING_END ;

arguments
    : {this.cue.arguments();} '(' {this.cue.using(); this.cue.expression();} 'using'?
      (argument (',' argument)*)? ')'
    ;

instance
    : 'new' {this.cue.template();}
      (supertype ({this.cue.with();} 'with' supertype)* {this.cue.template();} body? | body)
    ;

// Patterns

pattern      : typedPattern ('|' typedPattern)* ;
typedPattern : infixPattern (':' compoundType SPLAT? {this.cue.bar();})? ;
infixPattern : simplePattern (name {this.cue.afterPatternOperator();} simplePattern)* ;

simplePattern
    : {this.cue.negativeLiteral();}
      ( '_' ('@' infixPattern)? SPLAT?
      | SIGN? LITERAL
      | path ('@' infixPattern | SPLAT | typeArguments? patterns?)
      | patterns
      | interpolation
      | 'given' compoundType
      ) {this.cue.bar();}
    ;

patterns : '(' (pattern {this.cue.refuse("=", "named patterns");} (',' pattern)*)? ')' ;
