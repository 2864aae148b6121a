package main

import (
	"encoding/json"
	"reflect"
	"testing"
)

func TestAgreesWithTheStandardLibrary(t *testing.T) {
	for _, text := range []string{
		`null`, `true`, ` -1.5e3 `, `"a\"\u00E9\/\ud83d\ude00\ud83d\u0041"`, `[]`, `{}`, `[null, [false], {}]`, `{"a": [1, 2], "b": {"c": null}, "a": 3}`,
		``, `[1,]`, `{"a"}`, `{1: 2}`, `01`, `"\x"`, `[1] 2`, `nul`, `1e999`, "1\x00",
	} {
		var want any
		wantErr := json.Unmarshal([]byte(text), &want)
		got, err := yyParseString(text)
		if (err != nil) != (wantErr != nil) || err == nil && !reflect.DeepEqual(got, want) {
			t.Errorf("%q gives %#v, %v; want %#v, %v", text, got, err, want, wantErr)
		}
	}
}

func TestErrorNamesWhatCouldCome(t *testing.T) {
	const want = "1:9: syntax error: unexpected string, expecting '}' or ','"
	if _, err := yyParseString(`{"a": 1 "b": 2}`); err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}
