// Package protocol holds the types of the Language Server Protocol, version 3.17,
// that gaur uses, with only the fields that it uses. Names are the specification's.
//
// The libraries that have them all would enter the go.mod of everyone who uses gaur
// as a tool: go.lsp.dev/protocol needs a later Go than gaur does, and
// github.com/tliron/glsp brings 18 more modules.
package protocol

// A Position counts from 0. Its character counts the code units of UTF-16.
type Position struct {
	Line      uint32 `json:"line"`
	Character uint32 `json:"character"`
}

// A Range leaves out its end.
type Range struct {
	Start Position `json:"start"`
	End   Position `json:"end"`
}

// InitializeParams says what the client can do.
type InitializeParams struct {
	Capabilities struct {
		TextDocument ClientCapabilities `json:"textDocument"`
	} `json:"capabilities"`
}

// ClientCapabilities holds those that change the form of an answer.
type ClientCapabilities struct {
	CodeAction struct {
		Literals    any  `json:"codeActionLiteralSupport"` // nil for a client that takes only commands
		IsPreferred bool `json:"isPreferredSupport"`
	} `json:"codeAction"`
	PublishDiagnostics struct {
		RelatedInformation bool `json:"relatedInformation"`
	} `json:"publishDiagnostics"`
	DocumentSymbol struct {
		Hierarchical bool `json:"hierarchicalDocumentSymbolSupport"`
	} `json:"documentSymbol"`
	Hover struct {
		ContentFormat []string `json:"contentFormat"`
	} `json:"hover"`
	Rename struct {
		PrepareSupport bool `json:"prepareSupport"`
	} `json:"rename"`
}

// DocumentParams holds the parameters of every method about a document. Which of
// them must be present depends on the method.
type DocumentParams struct {
	TextDocument struct {
		URI     string `json:"uri"`
		Version int32  `json:"version"`
		Text    string `json:"text"`
	} `json:"textDocument"`
	ContentChanges []ContentChange `json:"contentChanges"`

	Position *Position `json:"position"`
	Range    *Range    `json:"range"`
	NewName  *string   `json:"newName"`
	Context  struct {
		IncludeDeclaration bool                    `json:"includeDeclaration"`
		Diagnostics        []struct{ Range Range } `json:"diagnostics"`
		Only               []string                `json:"only"` // kinds of code action
	} `json:"context"`
}

// A ContentChange replaces a range or, without one, the whole text.
type ContentChange struct {
	Range *Range `json:"range"`
	Text  string `json:"text"`
}
