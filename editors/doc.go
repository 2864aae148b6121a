// Package editors has no code. Its folders set editors up for gaur lsp, as
// docs/editors.md describes, and its tests run them.
package editors
