package spec

import (
	"go/parser"
	"slices"
	"strconv"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/syntax"
)

// maxSetBits bounds the memory of a set of tokens for each nonterminal, which
// every analysis needs.
const maxSetBits = 3_000_000_000

// number gives each symbol its final number, and fills in the Grammar.
func (r *reader) number() {
	g, t := r.g, r.symbols
	g.NumTokens = len(t.tokens)
	g.Symbols = make([]Symbol, 0, len(t.tokens)+len(t.nonterminals))
	namesakes := map[string]int{}
	for _, s := range slices.Concat(t.tokens, t.nonterminals) {
		// After an error, a name that has no rules is still worth knowing of.
		if s.isToken || !s.inlined && s.Name != "$$" && (s.hasRules || len(r.errors) > 0) {
			// Two forms can be spelt alike, as when two rules end in the same options.
			// Reports and their JSON know a symbol by its name.
			if s.isForm {
				if namesakes[s.Name]++; namesakes[s.Name] > 1 {
					s.Name += "#" + strconv.Itoa(namesakes[s.Name])
				}
			}
			s.AliasIsSpelling = r.aliasIsSpelling(s)
			s.id = SymbolID(len(g.Symbols))
			g.Symbols = append(g.Symbols, s.Symbol)
		}
	}
	for i, token := range r.lexerTokens {
		if token != nil {
			g.Lexer.Rules[i].Token = token.id
		}
	}
	if !r.tree.Truncated {
		for _, d := range r.tree.Declarations {
			if d.Message != nil {
				r.readMessage(d.Message)
			}
		}
		r.readFallbacks()
		r.readContextuals()
	}
	if nonterminals := len(g.Symbols) - g.NumTokens; int64(nonterminals)*int64(g.NumTokens) > maxSetBits {
		r.errorf(r.pos(r.tree.Mark), "%d nonterminals times %d tokens pass the limit of %d", nonterminals, g.NumTokens, int64(maxSetBits))
	}
	r.rules[0] = rule{lhs: t.nonterminals[0], precToken: t.tokens[End]} // in case there is no start symbol
	for i, word := range r.starts {
		end := t.tokens[End]
		accept := rule{Rule: Rule{Pos: r.pos(word), Origin: Origin{Kind: StartSymbol, Span: r.span(r.tree.SpanOf(word))}}, lhs: t.nonterminals[0], rhs: []*symbol{r.symbolFor(word), end}, precToken: end}
		if i == 0 {
			g.Starts, r.rules[0] = []RuleID{0}, accept
		} else {
			g.Starts, r.rules = append(g.Starts, RuleID(len(r.rules))), append(r.rules, accept)
			g.Settings.EntryPoints = true
		}
	}
	if !r.tree.Truncated {
		r.readDescriptions()
	}
	for _, o := range r.unnumbered {
		o.operand.Symbol = int32(o.symbol.id)
	}
	details := detail.Of(g)
	g.Rules, details.Recipes = make([]Rule, len(r.rules)), make([]recipe.Recipe, len(r.rules))
	for i, draft := range r.rules {
		rule := &g.Rules[i]
		*rule, details.Recipes[i] = draft.Rule, draft.recipe
		rule.LHS, rule.PrecToken, rule.RHS = draft.lhs.id, draft.precToken.id, make([]SymbolID, len(draft.rhs))
		for j, s := range draft.rhs {
			rule.RHS[j] = s.id
		}
	}
	details.Written = r.recordForms()
}

func (r *reader) readMessage(written *syntax.ErrorMessage) {
	message := ErrorMessage{Text: written.Text.Value, Pos: r.pos(written.Directive)}
	if _, err := parser.ParseExpr(message.Text); err != nil {
		r.errorf(r.pos(written.Text), "%s is not a Go string or the name of one", message.Text)
	}
	for _, word := range written.Example {
		name := r.spelling(word.Token)
		if s := r.symbols.bySpelling[name]; s != nil && s.inlined {
			r.errorf(r.pos(word.Token), "%s is inlined, so an example cannot name it", name)
		} else if s != nil {
			message.Example = append(message.Example, s.id)
		} else if isQuoted(name) {
			message.Example = append(message.Example, Unknown) // as the running parser will see it
		} else {
			r.errorf(r.pos(word.Token), "%s is not a symbol of the grammar%s", name, r.hint(name, r.symbols.definedNames(false)))
		}
	}
	r.g.Settings.Messages = append(r.g.Settings.Messages, message)
}
