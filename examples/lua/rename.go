package main

import (
	"fmt"
	"slices"
	"strings"
)

// Rename returns a text in which the local variable at a line and a column has another name.
// Only those names change, so every comment stays. It refuses a name that would change what the text means.
func Rename(file, text string, line, column int, name string) (string, error) {
	tree, variables, err := parseAndResolve(file, text)
	if err != nil {
		return "", err
	}
	index := slices.IndexFunc(variables, func(v *Variable) bool {
		return slices.ContainsFunc(v.Places, func(at Span) bool {
			l, c := tree.Position(at.Start)
			return l == line && c <= column && column < c+at.End-at.Start
		})
	})
	if index < 0 || variables[index].Places[0] == (Span{}) {
		return "", fmt.Errorf("%s:%d:%d: no local variable that the file declares is here", file, line, column)
	}
	var renamed strings.Builder
	done := 0
	for _, at := range slices.SortedFunc(slices.Values(variables[index].Places), func(a, b Span) int { return a.Start - b.Start }) {
		renamed.WriteString(text[done:at.Start] + name)
		done = at.End
	}
	renamed.WriteString(text[done:])

	// If a use now means another variable, some variable has more or fewer of them. Every global is a use of _ENV.
	_, after, err := parseAndResolve(file, renamed.String())
	if err != nil || !slices.EqualFunc(variables, after, func(a, b *Variable) bool { return len(a.Places) == len(b.Places) }) || after[index].Name != name ||
		name == "_ENV" || variables[index].Name == "_ENV" {
		return "", fmt.Errorf("%s:%d:%d: this variable cannot be called %s", file, line, column, name)
	}
	return renamed.String(), nil
}

func parseAndResolve(file, text string) (*Tree, []*Variable, error) {
	tree, err := Parse(file, text)
	if err != nil {
		return nil, nil, err
	}
	variables, err := Resolve(tree)
	if err != nil {
		return nil, nil, fmt.Errorf("%s:%w", file, err)
	}
	return tree, variables, nil
}
