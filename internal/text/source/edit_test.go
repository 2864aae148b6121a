package source

import "testing"

func TestApplyKeepsTheEncoding(t *testing.T) {
	for data, want := range map[string]string{
		"a\nb\n":                         "a\né\n\n",
		"\uFEFFa\r\nb\n\x1a":             "\uFEFFa\r\né\r\n\n\x1a",
		"\xFF\xFEa\x00\r\x00b\x00\r\x00": "\xFF\xFEa\x00\r\x00\xE9\x00\r\x00\r\x00",
	} {
		if got := NewFile([]byte(data)).Apply([]Edit{{2, 3, "é\n"}}); string(got) != want {
			t.Errorf("%q gives %q, want %q", data, got, want)
		}
	}
}
