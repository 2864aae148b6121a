package protocol

// A Location is a range in a document.
type Location struct {
	URI   string `json:"uri"`
	Range Range  `json:"range"`
}

// A TextEdit replaces a range.
type TextEdit struct {
	Range   Range  `json:"range"`
	NewText string `json:"newText"`
}

// A WorkspaceEdit holds edits by the URIs of their documents.
type WorkspaceEdit struct {
	Changes map[string][]TextEdit `json:"changes"`
}

// PublishDiagnosticsParams replaces all the diagnostics of a document.
type PublishDiagnosticsParams struct {
	URI         string       `json:"uri"`
	Version     *int32       `json:"version,omitempty"`
	Diagnostics []Diagnostic `json:"diagnostics"`
}

// A Diagnostic is an error or a warning.
type Diagnostic struct {
	Range              Range                `json:"range"`
	Severity           int                  `json:"severity"`
	Code               string               `json:"code"`
	Source             string               `json:"source"`
	Message            string               `json:"message"`
	RelatedInformation []RelatedInformation `json:"relatedInformation,omitempty"`
}

// The severities of a diagnostic, which are also the types of a log message.
const (
	SeverityError   = 1
	SeverityWarning = 2
)

// RelatedInformation is another place that a diagnostic concerns.
type RelatedInformation struct {
	Location Location `json:"location"`
	Message  string   `json:"message"`
}

// A CodeAction is an edit that the user can pick.
type CodeAction struct {
	Title       string        `json:"title"`
	Kind        string        `json:"kind"`
	Diagnostics []Diagnostic  `json:"diagnostics,omitempty"`
	IsPreferred bool          `json:"isPreferred,omitempty"`
	Edit        WorkspaceEdit `json:"edit"`
}

// QuickFix is the kind of a code action that mends a diagnostic.
const QuickFix = "quickfix"

// A Hover is what is shown about a range.
type Hover struct {
	Contents MarkupContent `json:"contents"`
	Range    Range         `json:"range"`
}

// MarkupContent is text of the kind "markdown" or "plaintext".
type MarkupContent struct {
	Kind  string `json:"kind"`
	Value string `json:"value"`
}

// An InlayHint is a note that is shown inside the text.
type InlayHint struct {
	Position    Position `json:"position"`
	Label       string   `json:"label"`
	Kind        int      `json:"kind"`
	PaddingLeft bool     `json:"paddingLeft"`
}

// TypeHint is the kind of an inlay hint that gives a type.
const TypeHint = 1

// A DocumentHighlight is an occurrence of the name at the cursor.
type DocumentHighlight struct {
	Range Range `json:"range"`
}

// A PrepareRenameResult is the name that a rename would begin with.
type PrepareRenameResult struct {
	Range       Range  `json:"range"`
	Placeholder string `json:"placeholder"`
}

// A DocumentSymbol is an entry in the outline.
type DocumentSymbol struct {
	Name           string `json:"name"`
	Detail         string `json:"detail,omitempty"`
	Kind           int    `json:"kind"`
	Range          Range  `json:"range"`
	SelectionRange Range  `json:"selectionRange"`
}

// SymbolInformation is the older form of a DocumentSymbol.
type SymbolInformation struct {
	Name     string   `json:"name"`
	Kind     int      `json:"kind"`
	Location Location `json:"location"`
}

// The kinds of symbol. They are among the first 18, which every client knows.
const (
	FunctionSymbol = 12
	ConstantSymbol = 14
)

// A CompletionList holds what can be typed at a place.
type CompletionList struct {
	IsIncomplete bool             `json:"isIncomplete"`
	Items        []CompletionItem `json:"items"`
}

// A CompletionItem is one of those.
type CompletionItem struct {
	Label    string    `json:"label"`
	Kind     int       `json:"kind"`
	Detail   string    `json:"detail,omitempty"`
	TextEdit *TextEdit `json:"textEdit,omitempty"`
}

// The kinds of completion item, which are again among the first 18.
const (
	FunctionItem = 3
	FieldItem    = 5
	VariableItem = 6
	ClassItem    = 7
	ModuleItem   = 9
	PropertyItem = 10
	ValueItem    = 12
	KeywordItem  = 14
)

// SemanticTokens has five numbers for each token: its line and its start, both
// relative to the token before it, then its length, its type and its modifiers.
type SemanticTokens struct {
	Data []uint32 `json:"data"`
}
