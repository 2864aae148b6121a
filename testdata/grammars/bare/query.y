// A query language: long chains of one-symbol rules without actions, many
// optional clauses, and keywords that may also be names.
%token SELECT DISTINCT FROM WHERE GROUP ORDER BY HAVING LIMIT OFFSET AS ASC DESC
%token JOIN LEFT OUTER ON UNION ALL AND OR NOT IS NULL IN BETWEEN
%token CASE WHEN THEN ELSE END FIRST LAST NULLS IDENT INTEGER TEXT
%start script
%%
query: compound order limit {} ;
script: query | script ';' query {} | script ';' error ;
compound: select | compound UNION all select {} ;
all: {} | ALL {} ;
select: SELECT distinct columns from where group {} ;
distinct: | DISTINCT {} ;
columns: column {} | columns ',' column {} ;
column: '*' {} | expr alias {} ;
alias: {} | IDENT | AS name {} ;
from: {} | FROM joined {} ;
joined: table | joined join table ON expr {} ;
join: JOIN | LEFT JOIN {} | LEFT OUTER JOIN {} ;
table: path alias {} | subquery alias {} ;
subquery: '(' query ')' {} ;
where: {} | WHERE expr {} ;
group: {} | GROUP BY exprs having {} ;
having: | HAVING expr {} ;
order: {} | ORDER BY keys {} ;
keys: key | keys ',' key {} ;
key: expr direction nulls {} ;
direction: | ASC | DESC ;
nulls: | NULLS FIRST | NULLS LAST ;
limit: | LIMIT INTEGER {} | LIMIT INTEGER OFFSET INTEGER {} ;
exprs: expr {} | exprs ',' expr {} ;
expr: disjunction ;
disjunction: conjunction | disjunction OR conjunction {} ;
conjunction: negation | conjunction AND negation {} ;
negation: predicate | NOT negation {} ;
predicate
	: sum
	| sum comparison sum {}
	| sum IS not NULL {}
	| sum not IN subquery {}
	| sum not IN '(' exprs ')' {}
	| sum not BETWEEN sum AND sum {}
	;
not: {} | NOT {} ;
comparison: '=' | '<' | '>' | '≤' | '≥' | '≠' ;
sum: product | sum '+' product {} | sum '-' product {} ;
product: primary | product '*' primary {} | product '/' primary {} ;
primary
	: constant
	| path
	| subquery
	| name '(' exprs ')' {}
	| '(' expr ')' {}
	| CASE branches otherwise END {}
	;
branches: branch | branches branch {} ;
branch: WHEN expr THEN expr {} ;
otherwise: | ELSE expr {} ;
constant: INTEGER | TEXT | NULL {} ;
path: name | path '.' name {} ;
name: IDENT | keyword ;
keyword: FIRST | LAST | OFFSET | OUTER ;
