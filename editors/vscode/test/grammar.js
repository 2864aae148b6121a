// Runs the TextMate grammar in VS Code's own tokenizer, with VS Code's grammar for Go.
const assert = require("node:assert");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const root = path.join(__dirname, "..");
const grammarFiles = {
  "source.gaur": path.join(root, "syntaxes/gaur.tmLanguage.json"),
  "source.go": path.join(root, "node_modules/tm-grammars/grammars/go.json"),
};
const grammar = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async (scope) => JSON.parse(fs.readFileSync(grammarFiles[scope], "utf8")),
}).loadGrammar("source.gaur");

// Returns each line of a text with its tokens.
async function tokenize(text) {
  const loaded = await grammar;
  let state = textmate.INITIAL;
  return text.split(/\r?\n/).map((line) => {
    const { tokens, ruleStack } = loaded.tokenizeLine(line, state);
    state = ruleStack;
    return { line, tokens };
  });
}

const scopesAt = ({ tokens }, column) => tokens.find((t) => t.endIndex > column).scopes.join(" ");

const sample = String.raw`%{
package calc // }
%}
%union {
	n    int
	node struct{ pos int }
}
%code { import "fmt" }
%token <map[string]any> NUM 300 "number"
%rule pair(A) <A>: A '{' A ;
%lexer {
	%skip /[ /{"]+/ // blanks
	%mode text { NUM /\/{digit}/ %pop { $$ = len(yytext) } }
	%state { depth int }
	OPEN /x/
}
%%
expr[sum]: expr '+' term* %prec NUM { $sum = $1 + f($<n>3, "$2 }") }
	| NUM -> Number
	| error {
		if x := @term; x.ok { return 1 } // $4
		switch v := $1.(type) {
		case int:
		}
	}
term
	: %empty /* none */ ;
%%
func main() { _ = 7 %% 2 }
`;

// Each row has a piece of the sample with a ^ in it, a scope that the place must have, and one that it must not.
const expectations = [
  ["^package", "keyword.package.go"],
  ["^%union", "keyword.control.gaur", "embedded"],
  ["^node struct", "variable.other.property.go"],
  ["^import", "keyword.control.import.go"],
  ["<^map", "entity.name.type.gaur", "embedded"],
  ["^300", "constant.numeric"],
  ['^"number"', "string.quoted.double"],
  ["^pair", "entity.name.function"],
  ["'^{'", "string.quoted.single", "embedded"],
  ['/[ /{^"]', "string.regexp"],
  ["^// blanks", "comment.line"],
  ["^{digit}", "string.regexp"],
  ["^%pop", "keyword.control"],
  ["^$$ = len", "variable.language.gaur"],
  ["^depth", "variable.other.property.go"],
  ["^/x/", "string.regexp"],
  ["^expr[", "entity.name.function"],
  ["[^sum]", "variable.parameter"],
  ["^expr '+'", "source.gaur", "entity"],
  ["term^*", "keyword.operator.repeat"],
  ["^$sum", "variable.language.gaur"],
  ["f(^$<n>3", "variable.language.gaur"],
  ['"^$2', "string", "variable"],
  ["^error", "constant.language", "embedded"],
  ["^@term", "variable.language.gaur"],
  ["^return", "keyword.control.go"],
  ["// ^$4", "comment", "variable"],
  ["^-> Number", "keyword.operator.arrow"],
  ["-> ^Number", "entity.name.type.gaur"],
  ["^%empty", "keyword.control.gaur", "embedded"],
  ["^func main", "meta.embedded.block.go keyword.function.go"],
];

test("scopes", async () => {
  const lines = await tokenize(sample);
  for (const [marked, wanted, unwanted] of expectations) {
    const [before, after] = marked.split("^");
    const line = lines.find((l) => l.line.includes(before + after));
    const scopes = scopesAt(line, line.line.indexOf(before + after) + before.length);
    assert.ok(scopes.includes(wanted) && !(unwanted && scopes.includes(unwanted)), `${marked} has ${scopes}`);
  }
});

// Go's grammar must never run on past the end of an action. In a formatted grammar
// a line that begins with a tab and a bar or a semicolon is outside one.
test("every action ends", async () => {
  const folders = ["calc", "json", "tiny"].map((name) => path.join(root, "../../examples", name));
  for (const folder of process.env.GRAMMARS ? [process.env.GRAMMARS] : folders) {
    for (const name of fs.readdirSync(folder).filter((name) => name.endsWith(".y"))) {
      (await tokenize(fs.readFileSync(path.join(folder, name), "utf8"))).forEach((line, i) => {
        assert.ok(!/^\t[|;]/.test(line.line) || !scopesAt(line, 1).includes("embedded"), `${name}:${i + 1} is taken for Go`);
      });
    }
  }
});
