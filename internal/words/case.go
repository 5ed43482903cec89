package words

import (
	"unicode"
	"unicode/utf8"
)

// Capital returns text with its first letter a capital.
func Capital(text string) string { return withFirst(text, unicode.ToUpper) }

// Lower returns text with its first letter small.
func Lower(text string) string { return withFirst(text, unicode.ToLower) }

func withFirst(text string, alter func(rune) rune) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(alter(first)) + text[size:]
}
