package cli

import (
	"fmt"
	"strconv"
	"strings"

	"lookto/internal/plaintext"
	"lookto/internal/what"
)

// argumentsOf returns the WHAT and flags that ring a touch that was heard.
func argumentsOf(spec what.Spec) string {
	arguments := []string{quoted(spec.What)}
	if spec.Bells != nil {
		arguments = append(arguments, fmt.Sprintf("--bells %d", *spec.Bells))
	}
	if spec.Hunt != "" {
		arguments = append(arguments, "--hunt "+spec.Hunt)
	}
	if flags := flagsToRing(spec); flags != "" {
		arguments = append(arguments, flags)
	}
	if spec.Covers != nil {
		arguments = append(arguments, fmt.Sprintf("--covers %d", *spec.Covers))
	}
	if spec.Limit != "" {
		arguments = append(arguments, "--limit "+spec.Limit)
	}
	return strings.Join(arguments, " ")
}

// flagsToRing returns those that ring a touch, after its WHAT.
func flagsToRing(spec what.Spec) string {
	var flags []string
	add := func(flag string, spell func(string) string, values ...string) {
		for _, value := range values {
			if value != "" {
				flags = append(flags, flag+" "+spell(value))
			}
		}
	}
	bare := plaintext.Printable
	add("--calling", quoted, spec.Calling)
	add("--leads", quoted, spec.Leads)
	add("--method", quoted, spec.Method...)
	add("--single", bare, spec.Single)
	add("--bob", bare, spec.Bob)
	add("--call", quoted, spec.Call...)
	add("--first", bare, spec.First)
	add("--go-at", bare, spec.GoAt)
	if spec.Offset != nil {
		add("--offset", bare, strconv.Itoa(*spec.Offset))
	}
	return strings.Join(flags, " ")
}

// quoted returns text as one word for a shell. Double quotes suit every shell,
// but within them most would run a command that an imported title holds.
func quoted(text string) string {
	if strings.ContainsAny(text, "$`!") {
		return "'" + strings.ReplaceAll(plaintext.Printable(text), "'", `'\''`) + "'"
	}
	return plaintext.Printable(strconv.Quote(text))
}
