package youtput

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

func TestFixesFoolNoScript(t *testing.T) {
	added := regexp.MustCompile(`(?m)^\t?#.*`)
	grepped := regexp.MustCompile(`conflict|/reduce|red'n|state \d|shift \d|reduce \d| goto |(not|never) reduced|terminals,|grammar rules`)
	files, err := filepath.Glob(filepath.Join(testkit.Root(), "testdata", "conflicts", "*.y"))
	if err != nil || len(files) == 0 {
		t.Fatal(len(files), err)
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, prefix := range []string{"", "%glr-parser\n"} {
			r, err := check.Run(t.Context(), "g.y", []byte(prefix+string(data)), check.Study, "")
			if err != nil {
				t.Fatal(err)
			}
			explained, err := fix.Analyse(t.Context(), r.Subject(), cause.Options{})
			var text strings.Builder
			if err != nil || Write(&text, explained) != nil {
				t.Fatal(file, err)
			}
			for _, line := range added.FindAllString(text.String(), -1) {
				if grepped.MatchString(line) {
					t.Errorf("%s: a script could count %q", file, line)
				}
			}
		}
	}
}
