package position

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// Statements that say PASSWORD are read in package field, like any name before a value.

var (
	identifiedLinks = chars.NewWordSet("by as using password values with via externally globally")
	grantWords      = []string{"create ", "alter ", "grant ", "connect to "}
)

// visitIdentified reads IDENTIFIED [WITH plugin] BY 'value' [REPLACE 'value'], which is prose too.
func visitIdentified(c *detect.Cursor, at int) {
	const mostLinks = 5
	text := c.Text
	lead := text[max(0, at-longestCommand/2):at]
	isUpperCase := text[at+1] == 'D'
	isGrant := slices.ContainsFunc(grantWords, func(word string) bool { return chars.ContainsFold(lead, word) }) &&
		(chars.ContainsFold(lead, " user ") || chars.ContainsFold(lead, " role ") || strings.Contains(lead, "@") || isUpperCase)
	if !isUpperCase && !isGrant {
		return
	}
	i, isIntroduced := at+len("identified"), false
	for range mostLinks {
		word, end := chars.WordAfter(text, chars.JSONSpaceEnd(text, i))
		if !identifiedLinks.Has(word) {
			break
		}
		if i, isIntroduced = end, !chars.HasSuffixFold(word, "ly"); strings.EqualFold(word, "with") || strings.EqualFold(word, "via") {
			_, i = argumentAt(text, chars.GapEnd(text, end))
			isIntroduced = false
		} else if !isIntroduced {
			return
		}
	}
	for i = chars.JSONSpaceEnd(text, i); isIntroduced; {
		argument, next := argumentAt(text, i)
		if value := textOf(text, argument); argument.Start > i {
			next = max(next, password.Quoted(c, i))
		} else if !strings.EqualFold(value, "random") && !strings.HasPrefix(value, "(") && !field.IsProse(value) && !looks.LikeNameOfSecret(value) {
			password.WeakIf(!isGrant || !isUpperCase && !followsUserName(text, at)).Offer(c, argument.Start, argument.End)
		}
		word, end := chars.WordAfter(text, min(next, len(text)))
		i, isIntroduced = chars.GapEnd(text, end), strings.EqualFold(word, "replace")
	}
}

// followsUserName recognises "create user bob " and "alter user bob ", which no sentence has before "identified".
func followsUserName(text string, at int) bool {
	_, name := chars.WordBefore(text, at)
	return chars.HasSuffixFold(text[:name], "create user ") || chars.HasSuffixFold(text[:name], "alter user ")
}

var authMechanisms = chars.NewWordSet("plain login xoauth2 oauthbearer cram-md5 digest-md5 scram-sha-1 scram-sha-256 kerberos_v4 kerberos_v5 external anonymous tls ssl gssapi ntlm")

// visitAuth reads Redis's AUTH [user] value, as clients and MONITOR record it, and SMTP's AUTH PLAIN value.
func visitAuth(c *detect.Cursor, at int) {
	text, end := c.Text, at+len("auth")
	if chars.Word.At(text, end) || !chars.StartsWord(text, at) {
		return
	}
	if next := chars.AfterLineBreak(text, end); next > end && chars.ByteAt(text, next) == '$' {
		wireArguments(c, next)
		return
	}
	if strings.HasPrefix(text[end:], " LOGIN") {
		challengeAnswer(c, end)
	}
	opening := chars.BeforeQuote(text, at)
	previous, _ := chars.WordBefore(text, opening)
	lead := chars.GapStart(text, opening)
	startsCommand := lead == 0 || margin.Precedes(text, opening) || chars.FollowsLineBreak(text, lead) || previous == "" && (opening < at || chars.OneOf(text[lead-1], ">]:") && marker.Start(text, lead-1) == lead-1)
	isInCommand := previous == "2" || previous == "3" || followsInLine(text, at, "redis-cli ") || followsInLine(text, at, "MIGRATE ")
	if !startsCommand && !isInCommand {
		return
	}
	inList := isItem(text, chars.Range{Start: at, End: end})
	if inList {
		end = chars.PastQuote(text, end)
	}
	var arguments [2]chars.Range
	count := 0
	for next := nextArgument(text, end, inList); next > end && chars.LineBreakAt(text, next) == 0; next = nextArgument(text, end, inList) {
		argument, after := argumentAt(text, next)
		if argument.Start == argument.End || strings.EqualFold(textOf(text, argument), "setname") {
			break
		}
		if count == len(arguments) || textOf(text, argument) == "=" {
			return
		}
		arguments[count], count, end = argument, count+1, after
	}
	if count == 0 {
		return
	}
	value := textOf(text, arguments[count-1])
	isSure := text[at] == 'A' && (at == 0 || isInCommand || chars.ByteAt(text, lead-1) == '>' && chars.Digits.At(text, lead-2) || inList && chars.ByteAt(text, lead-1) == ']')
	if !authMechanisms.Has(value) && !field.IsProse(value) && !strings.HasSuffix(value, ".so") && !strings.Contains(value, "://") && !looks.LikeNameOfSecret(value) {
		password.WeakIf(!isSure).Offer(c, arguments[count-1].Start, arguments[count-1].End)
	}
}

// challengeAnswer takes the last word of the line after SMTP's "Password:", which is in base64.
func challengeAnswer(c *detect.Cursor, i int) {
	const challenge = "334 UGFzc3dvcmQ6"
	text := c.Text
	if at := strings.Index(text[i:min(len(text), i+longestCommand)], challenge); at >= 0 {
		if line, ok := chars.LineAround(text, i+at).Next(text); ok {
			if start := line.Start + strings.LastIndexByte(textOf(text, line.Range), ' ') + 1; chars.Base64End(text, start) == line.End && (line.End-start)%4 == 0 {
				password.Offer(c, start, line.End)
			}
		}
	}
}

// followsInLine reports whether a command stands shortly before a position, in its line.
func followsInLine(text string, at int, command string) bool {
	lead := text[max(0, at-longestCommand/2):at]
	start := strings.LastIndex(lead, command)
	return start >= 0 && chars.LineEnd(lead, start) == len(lead)
}

// wireArguments takes the last of AUTH's arguments as Redis's protocol sends them, each on the line after its length.
func wireArguments(c *detect.Cursor, i int) {
	text := c.Text
	var last chars.Range
	line, ok := chars.LineAround(text, i), true
	for count := 0; ok && count < 2 && chars.ByteAt(text, line.Start) == '$' && chars.Digits.End(text, line.Start+1) == line.End; count++ {
		if line, ok = line.Next(text); ok {
			last = line.Range
			line, ok = line.Next(text)
		}
	}
	password.Offer(c, last.Start, last.End)
}

// mailOrFilePassword reads the PASS that follows USER in FTP and POP3.
func mailOrFilePassword(c *detect.Cursor, i int) {
	text, at := c.Text, i-len("PASS ")
	_, end := argumentAt(text, i)
	isLast := end == len(text) || chars.LineBreakAt(text, end) > 0 || chars.IsQuoteAt(text, end)
	if isLast && chars.StartsWord(text, at) && strings.Contains(text[max(0, at-longestCommand/2):at], "USER ") {
		offerArgument(c, whole, i, true)
	}
}

// db2Password reads CONNECT TO shop USER app USING value.
func db2Password(c *detect.Cursor, i int) {
	_, user := chars.WordBefore(c.Text, i-len(" USING "))
	if strings.HasSuffix(c.Text[:user], " USER ") {
		offerArgument(c, whole, i, true)
	}
}

// redisUser reads the >value and <value among the rules of ACL SETUSER.
func redisUser(c *detect.Cursor, i int) {
	const mostRules = 16
	for range mostRules {
		rule, next := argumentAt(c.Text, i)
		if rule.End-rule.Start > 1 && chars.OneOf(c.Text[rule.Start], "><") {
			password.Offer(c, rule.Start+1, rule.End)
		}
		if i = chars.Blank.End(c.Text, next); i == next || chars.OneOf(c.Text[next-1], ",;") {
			return
		}
	}
}

// insertedValues reads INSERT INTO t (a, password) VALUES (..., 'value'), given the column's name.
func insertedValues(c *detect.Cursor, a field.Assignment) {
	text := c.Text
	floor := max(0, a.Name.Start-longestCommand)
	open, closing := strings.LastIndexAny(text[floor:a.Name.Start], "()"), strings.IndexAny(text[a.Name.End:], "()")
	if open < 0 || closing < 0 || text[floor+open] != '(' {
		return
	}
	word, i := chars.WordAfter(text, margin.SpaceEnd(text, a.Name.End+closing+1))
	wanted := strings.Count(text[floor+open:a.Name.Start], ",")
	if word == "FROM" && strings.HasPrefix(text[i:], " stdin;") {
		copiedValues(c, a, chars.LineAround(text, i), wanted)
	}
	if !strings.EqualFold(word, "values") && word != "VALUE" {
		return
	}
	text = text[:nextValues(text, i)]
	for i = margin.SpaceEnd(text, i); chars.ByteAt(text, i) == '('; i = margin.SpaceEnd(text, i+1) {
		if i = chars.JSONSpaceEnd(text, insertedRow(c, a, text, i, wanted)); chars.ByteAt(text, i) != ',' {
			boundValue(c, a, i, wanted, wanted+1+strings.Count(text[a.Name.End:a.Name.End+closing], ","))
			return
		}
		c.Furthest = max(c.Furthest, i)
	}
}

// boundValue reads the list that code passes after a statement's string, if it has an item for each column.
func boundValue(c *detect.Cursor, a field.Assignment, quote, column, count int) {
	text := c.Text
	comma := chars.PastQuote(text, quote)
	if open := margin.SpaceEnd(text, min(len(text), comma+1)); comma > quote && chars.ByteAt(text, comma) == ',' && chars.OneOf(chars.ByteAt(text, open), "([") {
		if r, _ := listItems(text, open); r.count == count && chars.BeforeQuote(text, r.cells[column].Start) < r.cells[column].Start {
			a.Offer(c, r.cells[column].Start, r.cells[column].End)
		}
	}
}

// nextValues returns where the next statement's columns end, or the end of the text. A row that is never closed stops there.
func nextValues(text string, i int) int {
	for {
		length := strings.IndexByte(text[i:], ')')
		if length < 0 {
			return len(text)
		}
		i += length + 1
		if word := margin.SpaceEnd(text, i); chars.HasPrefixFold(text[word:], "value") && chars.ByteAt(text, margin.SpaceEnd(text, chars.Letters.End(text, word))) == '(' {
			return i
		}
	}
}

// copiedValues reads one column of the rows after COPY ... FROM stdin, as pg_dump writes them.
func copiedValues(c *detect.Cursor, a field.Assignment, statement chars.Line, column int) {
	text := c.Text
	for line, ok := statement.Next(text); ok; line, ok = line.Next(text) {
		r := byTab.split(text, line.Range)
		if r.count <= column || r.count == 1 {
			return
		}
		offerCell(c, a, r.cells[column])
		c.Furthest = max(c.Furthest, line.End)
		if strings.HasSuffix(textOf(text, line.Range), " FROM stdin;") {
			// The next statement is read in its turn.
			return
		}
	}
}

// insertedRow offers the literal in one column of the row that opens at i, and returns the row's end.
func insertedRow(c *detect.Cursor, a field.Assignment, text string, i, wanted int) int {
	for column, depth, isOffered := 0, 0, false; i < len(text); i++ {
		switch text[i] {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return i + 1
			}
		case ',':
			if depth == 1 {
				column++
			}
		case '"', '\\':
			// MySQL takes double quotes too.
			if value, next := argumentAt(text, i); value.Start > i && chars.OneOf(chars.ByteAt(text, chars.Blank.Start(text, i, 0)-1), "(,") {
				if i = next - 1; column == wanted {
					a.Offer(c, value.Start, value.End)
				}
			}
		case '\'':
			length := strings.IndexByte(text[i+1:], '\'')
			if length < 0 {
				c.Furthest = len(text)
				return len(text)
			}
			if column == wanted && (!isOffered || text[i-1] == '\'') {
				a.Offer(c, i+1, i+1+length)
				isOffered = true
			}
			i += length + 1
		}
	}
	return i
}
