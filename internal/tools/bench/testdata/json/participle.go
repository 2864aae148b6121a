package main

import (
	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

type node struct {
	Text     *string   `parser:"  @Text"`
	Number   *float64  `parser:"| @Number"`
	Word     string    `parser:"| @('true' | 'false' | 'null')"`
	IsArray  bool      `parser:"| @'['"`
	Items    []*node   `parser:"  (@@ (',' @@)*)? ']'"`
	IsObject bool      `parser:"| @'{'"`
	Members  []*member `parser:"  (@@ (',' @@)*)? '}'"`
}

type member struct {
	Key   string `parser:"@Text ':'"`
	Value *node  `parser:"@@"`
}

var participleParser = participle.MustBuild[node](participle.Lexer(lexer.MustSimple([]lexer.SimpleRule{
	{Name: "space", Pattern: `[ \t\r\n]+`},
	{Name: "Sign", Pattern: `[][{}:,]|true|false|null`},
	{Name: "Text", Pattern: `"(?:[^"\\]|\\.)*"`},
	{Name: "Number", Pattern: `-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?`},
})))

func (n *node) value() any {
	switch {
	case n.Text != nil:
		return unescape((*n.Text)[1 : len(*n.Text)-1])
	case n.Number != nil:
		return *n.Number
	case n.IsArray:
		items := []any{}
		for _, item := range n.Items {
			items = append(items, item.value())
		}
		return items
	case n.IsObject:
		members := map[string]any{}
		for _, m := range n.Members {
			members[unescape(m.Key[1:len(m.Key)-1])] = m.Value.value()
		}
		return members
	case n.Word == "null":
		return nil
	}
	return n.Word == "true"
}
