// Package runtime holds the driver of every generated parser, as ordinary Go.
//
// A generated parser does not import this package. The generator copies the
// source, and reads these conventions in it:
//
//   - A name that begins with yy gets the user's prefix. One that is not part
//     of the documented API is also put out of the way of the user's names.
//   - yyWithX stands for an optional feature. A statement "if yyWithX {" and a
//     line that ends in "// if yyWithX" are resolved when the parser is
//     generated, so a parser that does not ask for a feature has nothing of it.
//   - A line that ends in "// replaced by X" makes way for the grammar's code,
//     and so do the lines indented under it.
//   - An assignment that ends in "// member by member" may become one for each
//     member that an action could see.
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

//go:embed api.go actions.go driver.go recovery.go tables.go stack.go pool.go messages.go trace.go locations.go span.go
//go:embed exact.go syntaxerror.go repair.go readahead.go search.go simulator.go distance.go rank.go
var source embed.FS

// Source returns the driver's files, for the generator's use. What they hold
// and how they are named may change in any release.
func Source() fs.FS { return source }
