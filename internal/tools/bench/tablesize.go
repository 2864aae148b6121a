package main

import (
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
)

func (b *bench) tableSizes() ([]table, error) {
	t := table{
		title:   "Tables",
		note:    "The package-level arrays, slices and strings of each parser, without the names of tokens.",
		columns: []string{"grammar", "gaur", "goyacc", "gaur / goyacc"},
	}
	for _, file := range b.corpus {
		path, err := b.writeBare(file.Name, file.Grammar)
		if err != nil {
			return nil, err
		}
		var sizes []int64
		for _, gen := range []generator{b.gaur, b.goyacc} {
			if _, err := b.generating(gen.path, "-v", "", path)(); err != nil {
				return nil, err
			}
			size, err := tableBytes(filepath.Join(b.outputs(), "y.go"))
			if err != nil {
				return nil, err
			}
			sizes = append(sizes, size)
		}
		t.add(file.Name, kilobytes(sizes[0]), kilobytes(sizes[1]), ratio(sizes[0], sizes[1]))
	}
	return []table{t}, nil
}

// tableBytes adds up the data in the package-level declarations of a Go file.
// It reads the source because a binary has no symbol for each string.
func tableBytes(path string) (int64, error) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
	if err != nil {
		return 0, err
	}
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	config := types.Config{IgnoreFuncBodies: true, Error: func(error) {}}
	_, _ = config.Check("parser", files, []*ast.File{file}, info) // fails on the imports, which no table needs

	sizes, total := types.SizesFor("gc", "amd64"), int64(0)
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl, *ast.FuncLit, *ast.ImportSpec:
			return false
		case *ast.ValueSpec:
			return node.Names[0].Name != "yyToknames"
		case *ast.BasicLit:
			if node.Kind == token.STRING {
				total += int64(len(constant.StringVal(constant.MakeFromLiteral(node.Value, node.Kind, 0))))
			}
		case *ast.CompositeLit:
			if node.Type == nil {
				break // an element, whose bytes its array has counted
			}
			switch typ := info.TypeOf(node).Underlying().(type) {
			case *types.Array:
				total += sizes.Sizeof(typ)
			case *types.Slice:
				total += int64(len(node.Elts)) * sizes.Sizeof(typ.Elem())
			}
		}
		return true
	})
	return total, nil
}
