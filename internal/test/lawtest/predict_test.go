package lawtest

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/lawtest/world"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

const textsPerProgram = 12

// A derivation makes one text from the top down, and runs the actions as it goes,
// which is the order in which a parser runs them.
type derivation struct {
	*program
	world.Log
	rng      *rand.Rand
	text     strings.Builder
	column   int       // of the last token
	possible []*symbol // the tokens that could come next in place of the one chosen
	count    int       // the %parse-param
	errors   []string
	depth    int // how many more times a nonterminal may choose a rule that has itself in it
}

// predict returns valid texts, and what the program must print for each.
func (p *program) predict() (texts, outputs []string) {
	rng := testkit.NewRand(p.seed)
	for range textsPerProgram {
		d := &derivation{program: p, rng: rng, depth: 12}
		d.Step(0, "initial")
		value := d.derive(p.start, nil, nil)
		var failure any
		if p.handLexer {
			failure = 0
		} else if d.errors != nil {
			failure = strings.Join(d.errors, "\n")
		}
		texts, outputs = append(texts, d.text.String()), append(outputs, d.Finish(value.Interface(), failure))
	}
	return texts, outputs
}

// complain records an error at the last token.
func (d *derivation) complain() {
	d.errors = append(d.errors, fmt.Sprintf("1:%d: complaint", d.column))
}

func variable(t reflect.Type) reflect.Value {
	if t == nil {
		return reflect.Value{}
	}
	return reflect.New(t).Elem()
}

// derive writes a text of s, and returns a new variable that holds its value. It
// uses the rule only, if there is one. follow has the tokens that can come after s here.
func (d *derivation) derive(s *symbol, only *rule, follow []*symbol) reflect.Value {
	d.possible = append(d.possible, s.firstBefore(follow)...)
	result := variable(s.typ)
	switch s.form {
	case keyword:
		d.write("", s.text, "")
	case valueToken:
		result.Set(d.valueToken(s))
	case nameToken:
		return d.nameToken(d.nameText())
	case nonterminal, group:
		if only == nil {
			only = d.choose(s)
		}
		d.reduce(s, only, follow, result)
	case option:
		if d.rng.IntN(2) == 0 {
			break
		}
		if value := d.derive(s.operand, nil, follow); value.IsValid() {
			return value
		}
		result.SetBool(true)
	default:
		d.list(s, follow, result)
	}
	return result
}

func (d *derivation) choose(s *symbol) *rule {
	for {
		r := pick(d.rng, s.rules)
		if slices.Contains(r.items, s) && d.depth > 0 {
			d.depth--
			return r
		}
		// Going round again makes runs of recursion long.
		if !r.refused && !slices.Contains(r.items, s) && (d.depth%4 == 0 || d.rng.IntN(4) == 0) {
			return r
		}
	}
}

func (d *derivation) reduce(s *symbol, r *rule, follow []*symbol, result reflect.Value) {
	values, columns := []reflect.Value{result}, []int{0}
	for i, item := range r.items {
		var value reflect.Value
		switch {
		case item.form == midRule:
			value = variable(item.typ)
			item.action.run(&frame{derivation: d, values: slices.Concat([]reflect.Value{value}, values[1:]), columns: columns})
		case r.as[i] != nil:
			value = d.nameToken(r.as[i].text)
		default:
			value = d.derive(item, r.only[i], outlineOf(r.items[i+1:]).firstBefore(follow))
		}
		values, columns = append(values, value), append(columns, d.column)
	}
	switch {
	case s.typ == nil || len(r.items) == 0:
	case s.form == group:
		result.Set(values[1+r.valueIndex()])
	case r.action == nil:
		result.Set(values[1])
	default:
		result.Set(assertType(values[1], s.typ))
	}
	if r.action != nil {
		r.action.run(&frame{derivation: d, values: values, columns: columns})
	}
}

func (d *derivation) list(s *symbol, follow []*symbol, result reflect.Value) {
	length := d.rng.IntN(3)
	if s == d.start.rules[0].items[0] {
		length = 8
	} else if !s.nullable {
		length++
	}
	afterItem := slices.Concat(follow, s.operand.first)
	if s.separator != nil {
		afterItem = slices.Concat(follow, s.separator.first)
	}
	for i := range length {
		if i > 0 && s.separator != nil {
			d.derive(s.separator, nil, nil)
		}
		if i > 0 && (s.separator == nil || s.form == trailingList) { // the list could end here
			d.possible = append(d.possible, follow...)
		}
		if value := d.derive(s.operand, nil, afterItem); value.IsValid() {
			result.Set(reflect.Append(result, value))
		}
	}
	if length > 0 && s.form == trailingList && d.rng.IntN(2) == 0 {
		d.derive(s.separator, nil, nil)
	}
	d.possible = append(d.possible, s.more...)
}

// write adds a token to the text, with what the lexer skips before and after it.
func (d *derivation) write(before, token, after string) {
	d.column, d.possible = d.text.Len()+len(before)+1, nil
	d.text.WriteString(before + token + after + " ")
}

func (d *derivation) valueToken(s *symbol) reflect.Value {
	if s.lexing.rules == "" { // the next token's rule emits it
		d.column, d.possible = d.text.Len()+1, nil
		return s.build.value(d.Note(s.id))
	}
	text := fmt.Sprint(d.fill(s.lexing.yytext, s, 0, nil), d.rng.IntN(100))
	d.write(d.fill(s.lexing.before, s, 0, nil), text, s.lexing.after)
	return d.lexerAction(s.id, text, s.build)
}

func (d *derivation) lexerAction(id int, text string, build constructor) reflect.Value {
	if !d.handLexer {
		d.count++
	}
	return build.value(d.Note(id, text))
}

// nameText returns a name, or a soft keyword that cannot come next as itself.
func (d *derivation) nameText() string {
	if token := pick(d.rng, slices.DeleteFunc(slices.Clone(d.tokens), func(s *symbol) bool { return !s.soft && s != d.name })); token.soft && !slices.Contains(d.possible, token) {
		return token.text
	}
	return fmt.Sprint(pick(d.rng, []string{"'q", "c_", "w_"}), d.rng.IntN(100))
}

func (d *derivation) nameToken(text string) reflect.Value {
	d.write("", text, "")
	result := variable(d.name.typ)
	if r := d.nameRules[slices.IndexFunc(d.nameRules, func(r nameRule) bool { return r.matches(text) })]; r.build != nil {
		result.Set(d.lexerAction(r.id, text, *r.build))
	} else {
		result.SetString(text)
	}
	return result
}
