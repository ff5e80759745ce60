package position

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// subcommands take a password as the argument at some distance.
var subcommands = []struct {
	words string
	read  func(c *detect.Cursor, end int)
}{
	{"ctl add_user ", secondArgument},
	{"net use", netArguments},
	{"ConvertTo-SecureString ", func(c *detect.Cursor, end int) {
		if chars.HasPrefixFold(c.Text[end:], "-string ") {
			end += len("-string ")
		}
		password.Quoted(c, end)
	}},
	{"snmp-server community ", func(c *detect.Cursor, end int) { offerArgument(c, whole, end, false) }},
	{"SETUSER ", redisUser},
	{"PASS ", mailOrFilePassword},
	{" USING ", db2Password},
}

func subcommandLiterals() (literals []kernel.Literal) {
	for _, subcommand := range subcommands {
		literals = append(literals, kernel.Exactly(subcommand.words))
	}
	return literals
}

func visitSubcommand(c *detect.Cursor, at int) {
	for _, subcommand := range subcommands {
		if strings.HasPrefix(c.Text[at:], subcommand.words) {
			subcommand.read(c, at+len(subcommand.words))
		}
	}
}

// visitPasswordTool reads the subcommands that hold the word "passw", and so need no trigger of their own.
func visitPasswordTool(c *detect.Cursor, at int) {
	switch before, rest := c.Text[:at], c.Text[at:]; {
	case strings.HasSuffix(before, "ch") && strings.HasPrefix(rest, "passwd"):
		pipedValue(c, at, afterColon)
	case strings.HasSuffix(before, "sp_") && strings.HasPrefix(rest, "password "):
		procedureArguments(c, at+len("password "), 0, 1)
	case strings.HasSuffix(before, "ctl change_") && strings.HasPrefix(rest, "password "):
		secondArgument(c, at+len("password "))
	}
}

func secondArgument(c *detect.Cursor, first int) {
	_, end := argumentAt(c.Text, first)
	if second := chars.Blank.End(c.Text, end); second > end && !chars.OneOf(chars.ByteAt(c.Text, second), "/*-&|") {
		offerArgument(c, whole, second, true)
	}
}

// netArguments reads net user and net use, in which the password is any later argument that is no switch or share.
func netArguments(c *detect.Cursor, i int) {
	const mostArguments = 5
	text := c.Text
	if i = chars.Letters.End(text, i); !strings.HasSuffix(text[:i], " use") && !strings.HasSuffix(text[:i], " user") {
		return
	}
	for count := 0; count < mostArguments && chars.Blank.At(text, i); count++ {
		start := chars.Blank.End(text, i)
		if _, i = argumentAt(text, start); chars.OneOf(chars.ByteAt(text, start), "&|") {
			return
		}
		if count > 0 && !chars.OneOf(chars.ByteAt(text, chars.PastQuote(text, start)), `/\`) {
			offerArgument(c, whole, start, false)
		}
	}
}
