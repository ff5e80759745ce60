package position

import (
	"math"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// Command reads a list of arguments, one after the other. Its zero value stands before the first.
type Command struct {
	command
	// next is what the last flag says of the next argument, and used the flag that has had its value.
	next                lexicon.Meaning
	form                form
	used                string
	isSure, wasReleased bool
}

// Next returns what an argument, and those before it, say about its secret.
func (c *Command) Next(argument string) lexicon.Field {
	meaning, pending := c.next, c.form
	c.next, c.form = lexicon.Nothing, 0
	isFlag := strings.HasPrefix(argument, "--") || strings.HasPrefix(argument, "-") && pending == 0 && meaning == lexicon.Nothing
	switch {
	case !isFlag && pending != 0:
		return fieldOf(pending, argument, 0, c.isSure)
	case !isFlag:
		if meaning == lexicon.Nothing {
			c.note(argument)
		}
		return lexicon.Field{Meaning: meaning, WasReleased: c.wasReleased}
	}
	f, length, isSure := c.formOf(argument)
	c.note(argument)
	switch {
	case f == 0 || f >= last || argument[:length] == c.used:
		c.next = meaningAfterFlag(lexicon.Standard, argument)
		c.wasReleased = c.next != lexicon.Nothing && strings.HasPrefix(argument, "--") && lexicon.WasReleased(argument)
	case length < len(argument):
		c.used = argument[:length]
		return fieldOf(f, argument, length+strings.Count(argument[length:length+1], "="), isSure)
	case f != attached:
		c.used, c.form, c.isSure = argument, f, isSure
	}
	return lexicon.Field{}
}

func fieldOf(f form, argument string, from int, isSure bool) lexicon.Field {
	at := f.secretIn(argument[from:])
	if at < 0 || from+at > math.MaxUint16 || !isSure && !isUnsureValue(argument[from+at:]) {
		return lexicon.Field{}
	}
	return lexicon.Field{Meaning: f.meaning(), From: uint16(from + at)}
}

// isUnsureValue leaves out a mapping of ports, too.
func isUnsureValue(value string) bool {
	return looks.LikePassword(value) && (!chars.Digits.At(value, 0) || !strings.Contains(value, ":"))
}
