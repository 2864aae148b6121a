package format

import "github.com/gaur-yacc/gaur/internal/syntax"

// A layout says where the alternatives of a file's rules stand. There are three:
//
//	sum:                  sum:                  sum:
//	    term                  term                term
//	    | sum '+' term    |   sum '+' term      | sum '+' term
type layout struct {
	indent   string // of an alternative that begins a line
	inMargin bool   // a bar that begins a line stands in the first column, before the indent
}

// layoutOf returns the one that is nearest to most of the bars that begin a line.
func layoutOf(text string, parts []part) layout {
	inMargin, spaced := 0, 0 // the bars that are so, less those that are not
	for _, part := range parts {
		switch bar := part.words[0]; {
		case part.Kind != syntax.RuleNode || !bar.is("|") || bar.breaks == 0:
		case text[bar.Start-1] != '\n':
			inMargin--
		default:
			if inMargin++; len(part.words) == 1 || !part.words[1].continuesLine() {
				continue
			}
			if text[bar.End] == ' ' {
				spaced++
			} else {
				spaced--
			}
		}
	}
	if inMargin > 0 && spaced > 0 {
		return layout{"  ", true}
	}
	return layout{"\t", inMargin > 0}
}
