package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/automaton/ll1"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/render/trace"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxTraceInput is the most bytes of tokens that are read from standard input.
const maxTraceInput = 1 << 20

// A tracing is a run of gaur trace.
type tracing struct {
	flags        *pflag.FlagSet
	construction *lalr.Construction
	predictive   bool
	start, text  string
	format       *format
}

func traceCommand(flags *pflag.FlagSet) func(*console, []string) error {
	t := &tracing{flags: flags, construction: constructionFlag(flags)}
	flags.BoolVar(&t.predictive, "ll1", false, "trace the predictive parser")
	flags.StringVar(&t.start, "start", "", "parse a `symbol` that %start lists (default: the first)")
	flags.StringVar(&t.text, "text", "", "parse a `text` that the grammar's %lexer cuts into tokens")
	t.format = formatFlags(flags, traceWidth)
	flags.SetInterspersed(false) // a token may begin with a dash
	return t.run
}

func (t *tracing) run(c *console, args []string) error {
	split := min(len(args), 1)
	words, err := t.takeFlags(args[split:])
	if err != nil {
		return err
	}
	g, err := studyGrammar(args[:split])
	if err != nil {
		return err
	}
	tokens, pastedStart, err := t.readInput(g, words, c.in)
	if err != nil {
		return err
	}
	start, err := findStart(g, cmp.Or(t.start, pastedStart))
	if err != nil {
		return err
	}
	result, err := t.parse(g, start, tokens)
	if err != nil {
		return err
	}
	if t.format.json {
		err = trace.WriteJSON(c.out, result)
	} else {
		err = trace.WriteText(c.out, result, t.format.columns())
	}
	if result.Result != simulate.Accepted {
		if t.flags.Changed("text") && len(check.TokensMadeByActions(g.Lexer)) > 0 {
			fmt.Fprintln(c.err, "gaur: a trace runs no Go code, so it lacks the tokens that the lexer's actions make; give the tokens in place of --text")
		}
		return cmp.Or(err, errReported)
	}
	return err
}

// readInput returns the tokens to parse, and the start symbol if a pasted example names one.
func (t *tracing) readInput(g *spec.Grammar, words []string, in io.Reader) (tokens []spec.SymbolID, start string, err error) {
	switch {
	case !t.flags.Changed("text"):
	case len(words) > 0:
		return nil, "", usagef("--text takes the whole input, but %q follows it; put the text in quotes", words[0])
	case g.Lexer == nil:
		return nil, "", usagef("--text needs a grammar with a %%lexer; give the tokens themselves")
	default:
		return nil, "", nil // which tokens it has may depend on the parser
	}
	if words, err = readWords(g, words, in); err != nil {
		return nil, "", err
	}
	words, start = trace.CutStart(words)
	tokens, err = trace.ReadTokens(g, words)
	return tokens, start, err
}

// takeFlags parses the flags that stand among the tokens, which are just the
// words that spell one out in full, and returns the other words.
func (t *tracing) takeFlags(args []string) (words []string, _ error) {
	var found []string
	for i := 0; i < len(args); i++ {
		written, isLong := strings.CutPrefix(args[i], "--")
		name, _, hasValue := strings.Cut(written, "=")
		switch flag := t.flags.Lookup(name); {
		case !isLong || flag == nil:
			words = append(words, args[i])
		case hasValue || flag.NoOptDefVal != "" || i+1 == len(args):
			found = append(found, args[i])
		default:
			found = append(found, args[i], args[i+1])
			i++
		}
	}
	if err := t.flags.Parse(found); err != nil {
		return nil, usageError{err}
	}
	if t.flags.Changed("help") {
		return nil, pflag.ErrHelp
	}
	return words, nil
}

// findStart returns the index in g.Starts of a start symbol, or 0 for "".
func findStart(g *spec.Grammar, name string) (int, error) {
	var names []string
	for _, rule := range g.Starts {
		names = append(names, g.Name(g.Rules[rule].RHS[0]))
	}
	if i := slices.Index(names, cmp.Or(name, names[0])); i >= 0 {
		return i, nil
	}
	return 0, fmt.Errorf("%s is not a start symbol; the grammar starts at %s", name, strings.Join(names, " or "))
}

// readWords returns the words of the command line, or else the text of in as one.
func readWords(g *spec.Grammar, words []string, in io.Reader) ([]string, error) {
	// No -- is needed before the tokens, but habit may put one there.
	if _, err := g.Token("--"); err != nil && len(words) > 0 && words[0] == "--" {
		words = words[1:]
	}
	if len(words) > 0 {
		return words, nil
	}
	text, err := io.ReadAll(io.LimitReader(in, maxTraceInput+1))
	if err != nil {
		return nil, err
	}
	if len(text) > maxTraceInput {
		return nil, fmt.Errorf("the tokens on standard input pass the limit of %d MiB", maxTraceInput>>20)
	}
	// The line's end is no token, even in a grammar that has '\n'.
	return []string{strings.TrimSpace(strings.TrimPrefix(string(text), "\ufeff"))}, nil
}

func (t *tracing) parse(g *spec.Grammar, start int, tokens []spec.SymbolID) (*simulate.Trace, error) {
	var a *lalr.Automaton
	var err error
	if !t.predictive || t.flags.Changed("text") {
		if a, err = lalr.Build(g, *t.construction); err != nil {
			return nil, err
		}
	}
	if t.flags.Changed("text") {
		if tokens, err = trace.ReadText(a, lalr.StateID(start), t.text); err != nil {
			return nil, err
		}
	}
	if t.predictive {
		return simulate.TraceLL1(ll1.New(g), g.Rules[g.Starts[start]].RHS[0], tokens), nil
	}
	return simulate.TraceLR(a, lalr.StateID(start), tokens), nil
}
