package runtime // if yyWithTypedStacks

import __yysync__ "sync"

// yySpareTypedStacks holds, between parses, the stacks of the Go types that have
// their own. A value is at the index that its symbol has on the parser's stack.
// Actions work on copies, so no pointer into these stacks is ever taken.
var yySpareTypedStacks = __yysync__.Pool{New: func() interface{} { return &yyTypedStacks{} }}
