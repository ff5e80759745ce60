package position

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// visitLogin reads IMAP's LOGIN, and the procedures by which SQL Server adds one.
func visitLogin(c *detect.Cursor, at int) {
	end := at + len("login ")
	switch before := c.Text[:at]; {
	case chars.HasSuffixFold(before, "sp_add"):
		procedureArguments(c, end, 1, 1)
	case chars.HasSuffixFold(before, "sp_addlinkedsrv"):
		procedureArguments(c, end, 4, 4)
	case strings.HasSuffix(before, " "):
		mailboxLogin(c, at, end)
	}
}

// procedureArguments offers the literals among some of a stored procedure's arguments, which count from 0.
func procedureArguments(c *detect.Cursor, i, first, last int) {
	text := c.Text
	for count := 0; count <= last; count++ {
		if i = chars.JSONSpaceEnd(text, i); strings.HasPrefix(text[i:], "N'") {
			i++
		}
		argument, next := argumentAt(text, i)
		if argument.Start == i {
			next = chars.Name.End(text, i)
		} else if count >= first {
			password.Offer(c, argument.Start, argument.End)
		}
		if i = chars.JSONSpaceEnd(text, next) + 1; chars.ByteAt(text, i-1) != ',' {
			return
		}
	}
}

// mailboxLogin reads a tag such as a001, LOGIN, a user and a password, which end the line.
func mailboxLogin(c *detect.Cursor, at, user int) {
	const longestTag = 8
	text := c.Text
	tag, start := chars.WordBefore(text, at)
	lead := chars.GapStart(text, start)
	startsLine := lead == 0 || chars.FollowsLineBreak(text, lead) || chars.OneOf(text[lead-1], `>:"'`)
	if !startsLine || tag == "" || len(tag) > longestTag || len(tag) > 1 && !chars.Digits.At(tag, len(tag)-1) {
		return
	}
	_, end := argumentAt(text, user)
	if end == user || chars.ByteAt(text, end) != ' ' {
		return
	}
	if _, after := argumentAt(text, end+1); after == len(text) || chars.LineBreakAt(text, after) > 0 || chars.IsQuoteAt(text, after) {
		offerArgument(c, whole, end+1, text[at+1] == 'O' && len(tag) > 1 && chars.Letters.Has(tag[0]))
	}
}

// switchPrograms take a password after /p. For others, such as MSBuild, it sets a property.
var switchPrograms = []string{"freerdp", "signtool", "schtasks", "tasklist", "taskkill", "systeminfo", "getmac", "gpresult", "driverquery", "wevtutil", "bcp", "sqlcmd"}

// visitSwitch reads /p:value and /p value.
func visitSwitch(c *detect.Cursor, at int) {
	text, value := c.Text, at+len(" /p:")
	if chars.OneOf(chars.ByteAt(text, value), " /-") {
		return
	}
	// A switch counts once.
	line := text[chars.LineStart(text, at, max(0, at-longestCommand)):at]
	line = line[strings.LastIndex(line, text[at:value])+1:]
	if slices.ContainsFunc(switchPrograms, func(program string) bool { return chars.ContainsFold(line, program) }) {
		offerArgument(c, whole, value, true)
	} else if chars.ContainsFold(line, " /u:") || chars.ContainsFold(line, " /u ") {
		if _, end := chars.WordAfter(text, value); chars.ByteAt(text, end) != '=' {
			offerArgument(c, whole, value, false)
		}
	}
}

// endpointKeys reads the NAME URL ACCESSKEY SECRETKEY of MinIO's mc alias set.
func endpointKeys(c *detect.Cursor, i int) {
	text := c.Text
	_, name := chars.WordAfter(text, i)
	url := chars.Blank.End(text, name)
	if !strings.HasPrefix(text[chars.Lower.End(text, url):], "://") {
		return
	}
	_, end := argumentAt(text, url)
	if key := chars.Blank.End(text, end); key > end && chars.ByteAt(text, key) != '-' {
		secondArgument(c, key)
	}
}
