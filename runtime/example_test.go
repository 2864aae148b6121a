package runtime_test

import (
	"fmt"
	"io/fs"

	"github.com/gaur-yacc/gaur/runtime"
)

func ExampleSource() {
	files, _ := fs.Glob(runtime.Source(), "*.go")
	fmt.Println(len(files) > 0)
	// Output: true
}
