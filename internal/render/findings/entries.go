package findings

import (
	"bufio"
	"fmt"
	"regexp"
	"strings"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// How much one entry shows.
const (
	maxMessages = 5
	maxPlaces   = 24
	entryWidth  = 100
)

// summaries words the kinds whose messages differ only in their subject.
// A large grammar may have hundreds of each.
var summaries = map[string]string{
	"unused-token":       "%d tokens are never used",
	"no-constant":        "%d tokens get no constant, since their names are no Go identifiers",
	"unreachable":        "%d nonterminals are unreachable: no start symbol leads to them",
	"useless-precedence": "%d precedences settle no conflict",
}

// subject finds what the message of such a kind is about: a symbol, "%prec X" or "%rule x". The
// text at the warning's place would not do, since it leaves out the directive, and may be a colon.
var subject = regexp.MustCompile(`^(?:the (?:token |nonterminal |precedence of )?)?(.+?) (?:is never used|gets no constant|is unreachable|settles no conflict)`)

// writeEntries writes one entry for each kind of warning, in the order of their first places.
func writeEntries(w *bufio.Writer, r *check.Result) {
	var codes []string
	kinds := map[string][]spec.Diagnostic{}
	for _, d := range r.Diagnostics {
		if d.Severity == spec.SeverityWarning {
			if kinds[d.Code] = append(kinds[d.Code], d); len(kinds[d.Code]) == 1 {
				codes = append(codes, d.Code)
			}
		}
	}
	repeated := ""
	for _, code := range codes {
		if list := kinds[code]; len(list) == 1 {
			fmt.Fprintln(w, oneLine(list[0], "warning: "+list[0].Message))
		} else if writeEntry(w, list); repeated == "" {
			repeated = code
		}
	}
	if repeated != "" {
		fmt.Fprintf(w, "%s: --all lists every warning, and --ignore=%s silences that kind\n", r.Grammar.Filename, repeated)
	}
}

// writeEntry writes several warnings of one kind.
func writeEntry(w *bufio.Writer, list []spec.Diagnostic) {
	first := list[0]
	if summary, ok := summaries[first.Code]; ok {
		fmt.Fprintln(w, oneLine(first, fmt.Sprintf("warning: "+summary+" [%s]", len(list), first.Code)))
		writePlaces(w, nil, list, func(d spec.Diagnostic) string { return fmt.Sprintf("%s (line %d)", subjectOf(d), d.Pos.Line) })
		return
	}
	fmt.Fprintln(w, oneLine(first, fmt.Sprintf("warning: %s [%s, %d times]", first.Message, first.Code, len(list))))
	shown := min(len(list), maxMessages)
	for _, d := range list[1:shown] {
		fmt.Fprintf(w, "\t%v\n", oneLine(d, d.Message))
	}
	if shown < len(list) {
		writePlaces(w, []string{"also at"}, list[shown:], func(d spec.Diagnostic) string { return fmt.Sprintf("%d:%d", d.Pos.Line, d.Pos.Column) })
	}
}

func writePlaces(w *bufio.Writer, words []string, list []spec.Diagnostic, place func(spec.Diagnostic) string) {
	for _, d := range list[:min(len(list), maxPlaces)] {
		words = append(words, place(d)+",")
	}
	if len(list) > maxPlaces {
		words = append(words, fmt.Sprint("and ", len(list)-maxPlaces, " more"))
	}
	words[len(words)-1] = strings.TrimSuffix(words[len(words)-1], ",")
	for _, line := range typeset.Fill(words, entryWidth) {
		fmt.Fprintf(w, "\t%s\n", line)
	}
}

// subjectOf returns the subject of a warning or, if it has none, the whole message.
func subjectOf(d spec.Diagnostic) string {
	if found := subject.FindStringSubmatch(d.Message); found != nil {
		return typeset.Printable(found[1])
	}
	return typeset.Printable(d.Message)
}

// oneLine returns a message at a diagnostic's place, which prints without the source line.
func oneLine(d spec.Diagnostic, message string) spec.Diagnostic {
	return spec.Diagnostic{Filename: d.Filename, Pos: d.Pos, Message: message}
}
