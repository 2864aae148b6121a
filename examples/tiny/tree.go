package main

import (
	"fmt"
	"io"
)

// A machine runs a syntax tree. It stops at its first fault.
type machine struct {
	variables map[string]int
	out       io.Writer
	fault     *problem
}

func (m *machine) fail(at yyLocation, message string) {
	if m.fault == nil {
		m.fault = &problem{at, message}
	}
}

func (m *machine) run(statements []statement) {
	for i := 0; i < len(statements) && m.fault == nil; i++ {
		statements[i].run(m)
	}
}

type statement interface{ run(*machine) }

type assignment struct {
	to       variable
	value    expression
	declares bool
}

func (s *assignment) run(m *machine) {
	if !s.declares {
		s.to.evaluate(m) // which fails if there is no such variable
	}
	m.variables[s.to.name] = s.value.evaluate(m)
}

type printing struct{ value expression }

func (s *printing) run(m *machine) {
	if value := s.value.evaluate(m); m.fault == nil {
		fmt.Fprintln(m.out, value)
	}
}

type loop struct {
	condition expression
	body      []statement
}

func (s *loop) run(m *machine) {
	for s.condition.evaluate(m) != 0 && m.fault == nil {
		m.run(s.body)
	}
}

type conditional struct {
	condition       expression
	then, otherwise []statement
}

func (s *conditional) run(m *machine) {
	if s.condition.evaluate(m) != 0 {
		m.run(s.then)
	} else {
		m.run(s.otherwise)
	}
}

type expression interface{ evaluate(*machine) int }

type number int

func (e number) evaluate(*machine) int { return int(e) }

type variable struct {
	name string
	at   yyLocation
}

func (e variable) evaluate(m *machine) int {
	value, ok := m.variables[e.name]
	if !ok {
		m.fail(e.at, e.name+" is not declared")
	}
	return value
}

type operation struct {
	operator    int // a token's code
	left, right expression
	at          yyLocation
}

func (e *operation) evaluate(m *machine) int {
	left, right := e.left.evaluate(m), e.right.evaluate(m)
	if right == 0 && (e.operator == '/' || e.operator == '%') {
		m.fail(e.at, "division by zero")
		return 0
	}
	switch e.operator {
	case '+':
		return left + right
	case '-':
		return left - right
	case '*':
		return left * right
	case '/':
		return left / right
	case '%':
		return left % right
	case '<':
		return truth(left < right)
	case '>':
		return truth(left > right)
	case EQUAL:
		return truth(left == right)
	}
	return truth(left != right)
}

func truth(b bool) int {
	if b {
		return 1
	}
	return 0
}
