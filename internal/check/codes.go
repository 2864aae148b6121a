package check

import (
	"fmt"
	"slices"

	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// warningCodes lists those of docs/check.md, in its order.
var warningCodes = []string{
	"unused-token",
	"no-constant",
	"unreachable",
	"never-reduced",
	"unreachable-rule",
	"duplicate-rule",
	"empty-item",
	"parser-loops",
	"hidden-conflict",
	"useless-precedence",
	"cycle",
	"unset-value",
	"ambiguous-name",
	"dropped-value",
	"option-is-bool",
	"changes-a-copy",
	"not-on-the-stack",
	"other-tag",
	"lexer-feedback",
	"scanner-without-params",
	"handler-signature",
	"two-tokens",
	"never-matched",
	"never-lexed",
	"alias-is-keyword",
	"no-union",
	"hides-go-name",
	"cannot-generate",
	"bad-ignore",
}

// CanIgnore returns an error unless a code is that of a warning.
func CanIgnore(code string) error {
	switch {
	case slices.Contains(warningCodes, code):
		return nil
	case code == CodeConflict:
		return fmt.Errorf("%s is an error, and cannot be ignored; %%expect accepts conflicts", code)
	case code == "invalid", code == CodeExpect, code == CodeTooLarge:
		return fmt.Errorf("%s is an error, and cannot be ignored", code)
	case code == "":
		return fmt.Errorf("the code of a warning is missing, such as %s", warningCodes[0])
	}
	if hint := spelling.Suggest(code, slices.Values(warningCodes)); hint != "" {
		return fmt.Errorf("no warning has the code %q%s", code, hint)
	}
	return fmt.Errorf("no warning has the code %q; gaur check --json shows each warning's code", code)
}
