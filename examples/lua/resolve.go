package main

import (
	"fmt"
	"slices"
)

// A Variable is a local one.
type Variable struct {
	Name    string
	Places  []Span // its declaration and then its uses; the self of a method has no declaration
	isConst bool
}

// A scope holds what a block declares.
type scope struct {
	outer     *scope
	variables []*Variable
	labels    []*Label
	gotos     []jump // that have yet to meet their labels

	function *Function // if this is the outermost scope of one
	isLoop   bool
}

// A jump is a goto, and how many variables of its scope are declared before it.
type jump struct {
	*Goto
	variables int
}

type resolver struct {
	*scope
	all     []*Variable
	problem error
	tree    *Tree
}

// Resolve returns the local variables of a file. Its error is the first that Lua's compiler would find beside those of syntax.
func Resolve(tree *Tree) ([]*Variable, error) {
	r := &resolver{tree: tree}
	r.function(&Function{Dots: Token{Text: "..."}, Body: tree.Root}, false)
	return r.all, r.problem
}

func (r *resolver) failf(at Span, format string, args ...any) {
	if line, column := r.tree.Position(at.Start); r.problem == nil {
		r.problem = fmt.Errorf("%d:%d: %s", line, column, fmt.Sprintf(format, args...))
	}
}

func (r *resolver) declare(names ...Token) (last *Variable) {
	for _, name := range names {
		last = &Variable{Name: name.Text, Places: []Span{name.Span}}
		r.variables, r.all = append(r.variables, last), append(r.all, last)
	}
	return last
}

func (r *resolver) use(name Token, assigns bool) {
	for s := r.scope; s != nil; s = s.outer {
		for _, v := range slices.Backward(s.variables) {
			if v.Name != name.Text {
				continue
			}
			if v.Places = append(v.Places, name.Span); assigns && v.isConst {
				r.failf(name.Span, "%s is constant", v.Name)
			}
			return
		}
	}
}

// inFunction yields the scopes of the innermost function, from the inside.
func (r *resolver) inFunction(yield func(*scope) bool) {
	for s := r.scope; yield(s) && s.function == nil; {
		s = s.outer
	}
}

func (r *resolver) function(f *Function, isMethod bool) {
	names := f.Params
	if isMethod {
		names = append([]Token{{Text: "self"}}, names...)
	}
	r.block(&scope{function: f}, names, f.Body, nil)
}

// block resolves one in a new scope, which has some names. The condition of a repeat is inside that too.
func (r *resolver) block(s *scope, names []Token, b *Block, cond Exp) {
	s.outer, r.scope = r.scope, s
	r.declare(names...)
	for i, stat := range b.Stats {
		if label, ok := stat.(*Label); ok {
			isLast := b.Return == nil && cond == nil && !slices.ContainsFunc(b.Stats[i:], func(s Stat) bool { _, ok := s.(*Label); return !ok })
			r.label(label, isLast)
		}
		r.walk(stat)
	}
	r.walk(b.Return, cond)
	r.scope = s.outer
	for _, j := range s.gotos {
		if s.function != nil {
			r.failf(j.Span, "there is no label %s for this goto", j.Label.Text)
		} else {
			r.gotos = append(r.gotos, jump{j.Goto, len(r.variables)})
		}
	}
}

func (r *resolver) hasLabel(name string) bool {
	for s := range r.inFunction {
		if slices.ContainsFunc(s.labels, func(l *Label) bool { return l.Name.Text == name }) {
			return true
		}
	}
	return false
}

// label declares one. At the end of its block, the variables of that are out of scope.
func (r *resolver) label(l *Label, isLast bool) {
	if r.hasLabel(l.Name.Text) {
		r.failf(l.Span, "there is a label %s already", l.Name.Text)
	}
	r.labels = append(r.labels, l)
	r.gotos = slices.DeleteFunc(r.gotos, func(j jump) bool {
		if j.Label.Text == l.Name.Text && !isLast && j.variables < len(r.variables) {
			r.failf(j.Span, "this goto jumps into the scope of %s", r.variables[j.variables].Name)
		}
		return j.Label.Text == l.Name.Text
	})
}

func (r *resolver) walk(nodes ...Node) {
	for _, n := range nodes {
		Inspect(n, r.visit)
	}
}

func (r *resolver) walkAll(values []Exp) {
	for _, value := range values {
		r.walk(value)
	}
}

// visit deals with the nodes that declare or use something, and leaves the others to Inspect.
func (r *resolver) visit(node Node) bool {
	switch n := node.(type) {
	case *Name:
		r.use(n.Name, false)
	case *Assign:
		for _, target := range n.Targets {
			if name, ok := target.(*Name); ok {
				r.use(name.Name, true)
			} else {
				r.walk(target)
			}
		}
		r.walkAll(n.Values)
	case *Local:
		r.walkAll(n.Values)
		r.declareLocals(n.Names)
	case *LocalFunction:
		r.declare(n.Name)
		r.function(n.Function, false)
	case *FunctionStat:
		r.use(n.Name, len(n.Path) == 0 && n.Method.Text == "")
		r.function(n.Function, n.Method.Text != "")
	case *Function:
		r.function(n, false)
	case *Block:
		r.block(&scope{}, nil, n, nil)
	case *While:
		r.walk(n.Cond)
		r.block(&scope{isLoop: true}, nil, n.Body, nil)
	case *Repeat:
		r.block(&scope{isLoop: true}, nil, n.Body, n.Cond)
	case *NumericFor:
		r.walk(n.First, n.Last, n.Step)
		r.block(&scope{isLoop: true}, []Token{n.Name}, n.Body, nil)
	case *GenericFor:
		r.walkAll(n.Values)
		r.block(&scope{isLoop: true}, n.Names, n.Body, nil)
	case *Goto:
		if !r.hasLabel(n.Label.Text) {
			r.gotos = append(r.gotos, jump{n, len(r.variables)})
		}
	case *Break:
		if !slices.ContainsFunc(slices.Collect(r.inFunction), func(s *scope) bool { return s.isLoop }) {
			r.failf(n.Span, "this break is in no loop")
		}
	case *Literal:
		for s := range r.inFunction {
			if n.Value.Code == DOTS && s.function != nil && s.function.Dots.Text == "" {
				r.failf(n.Span, "this function has no ... among its parameters")
			}
		}
	default:
		return true
	}
	return false
}

func (r *resolver) declareLocals(names []*LocalName) {
	closes := 0
	for _, n := range names {
		r.declare(n.Name).isConst = n.Attribute.Text != ""
		switch n.Attribute.Text {
		case "", "const":
		case "close":
			if closes++; closes > 1 {
				r.failf(n.Span, "only one variable of a list can be closed")
			}
		default:
			r.failf(n.Attribute.Span, "unknown attribute %s", n.Attribute.Text)
		}
	}
}
