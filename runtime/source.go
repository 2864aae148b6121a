// Package runtime holds the driver of every generated parser, as ordinary Go.
//
// A generated parser does not import this package. The generator copies the
// source, and reads these conventions in it. Any other use of the names below is
// an error when a parser is generated.
//
// A name that begins with yy gets the user's prefix. One that is not part of the
// documented API is also put out of the way of the user's names.
//
// yyWithX stands for an optional feature, so that a parser that does not ask for
// it has nothing of it. These forms are resolved:
//
//	package runtime // if yyWithX     the whole file
//	count int // if yyWithX           a field, declaration or statement
//	if yyWithX { ... } else { ... }   also with "&& condition", or "else if"
//	var on = yyWithX                  true or false
//
// A statement or case that is marked "// replaced by the actions", or by another
// part of the grammar, makes way for that code. One that is marked "// shows in stack
// traces" keeps its own line number, although it shares a function with the actions.
//
// The parameter yyParams stands for those of %parse-param, and the argument
// yyParams... passes them on.
//
// The statement yyCarry(to, from) becomes an assignment of each member that some
// action could read. It is no function in a parser, because the compiler inlines
// next to nothing into one as large as yyRunActions.
//
// The files sample*.go stand in for what is generated from a grammar, so that
// the driver compiles and is tested here.
//
// The driver must compile as Go 1.11, beside declarations that hide min, max,
// new, clear or any. It is licensed under MIT-0.
package runtime

import (
	"embed"
	"io/fs"
)

//go:embed api.go actions.go code.go driver.go recovery.go tables.go stack.go pool.go oneshot.go escape.go messages.go trace.go
//go:embed locations.go span.go formspan.go typed.go views.go paths.go
//go:embed fallback.go try.go shortcuts.go undo.go syntaxerror.go wording.go token.go queue.go
//go:embed repair.go readahead.go search.go simulator.go distance.go rank.go
//go:embed choose.go fewstacks.go graph.go trails.go glrtry.go glrrepair.go glrfallback.go glrhold.go
//go:embed scanner.go scanerrors.go scanhooks.go scanvalues.go scannames.go scanmodes.go scanmemo.go
//go:embed scanlines.go scanexcerpt.go scantables.go scanslow.go scantails.go scanreject.go scanmend.go
//go:embed scanendings.go scanreader.go scancursor.go contextual.go complete.go describe.go help.go
//go:embed tree.go treesource.go scanloan.go spellings.go prefix.go candidates.go
var source embed.FS

// Source returns the driver's files, for the generator's use. What they hold
// and how they are named may change in any release.
func Source() fs.FS { return source }
