package position

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

// pgpassLiterals are the file's name, and the ports and stars by which its lines are known without it.
var pgpassLiterals = []kernel.Literal{
	kernel.Exactly("pgpass"), kernel.Sequence(":", "56", "4", "3", chars.Digits.String(), ":"), kernel.Exactly(":*:"),
}

// visitPgpass reads lines of host:port:database:user:password.
func visitPgpass(c *detect.Cursor, at int) {
	const mostComments = 4
	text := c.Text
	line, ok := chars.LineAround(text, at), true
	for misses := 0; ok && misses <= mostComments; line, ok = line.Next(text) {
		if pgpassLine(c, line.Range) {
			misses = 0
		} else if misses++; text[at] != 'p' {
			c.ResumeAt(min(line.End, at+lexicon.LongestName))
			return
		}
	}
}

func pgpassLine(c *detect.Cursor, line chars.Range) bool {
	const entryChars, colons = chars.Name | chars.Slash, 4
	text := c.Text[:line.End]
	i := strings.IndexByte(text[line.Start:], ':')
	if i <= 0 {
		return false
	}
	// The line can stand in a command that writes it, or be all of a JSON string.
	i += line.Start
	for i < len(text) && !isPort(text, i+1) {
		next := strings.IndexByte(text[i+1:], ':')
		if next < 0 {
			return false
		}
		i += next + 1
	}
	host := max(entryChars.Start(text, i, line.Start), 0)
	if host == i && chars.ByteAt(text, i-1) == '*' {
		host--
	}
	if host == i || chars.ByteAt(text, host-1) == ':' {
		return false
	}
	if _, ids, _ := strings.Cut(text[i+1:], ":"); isUserAndGroup(ids) {
		return false
	}
	for range colons - 1 {
		end := entryChars.End(text, i+1)
		if end == i+1 && chars.ByteAt(text, end) == '*' {
			end++
		}
		if end == i+1 || chars.ByteAt(text, end) != ':' {
			return false
		}
		i = end
	}
	argument, _ := argumentAt(text, i+1)
	if value := textOf(text, argument); value != "" && !looks.LikeNameOfSecret(value) && !chars.Digits.Holds(strings.ReplaceAll(value, ":", "")) {
		password.Offer(c, argument.Start, argument.End)
	}
	c.ResumeAt(line.End)
	return true
}

// isUserAndGroup recognises the two numbers in a line of /etc/passwd.
func isUserAndGroup(fields string) bool {
	user := chars.Digits.End(fields, 0)
	return user > 0 && chars.ByteAt(fields, user) == ':' && chars.Digits.At(fields, user+1) && chars.ByteAt(fields, chars.Digits.End(fields, user+1)) == ':'
}

func isPort(text string, i int) bool {
	end := chars.Digits.End(text, i)
	return strings.HasPrefix(text[i:], "*:") || end-i >= 4 && end-i <= 5 && chars.ByteAt(text, end) == ':'
}

const puttyHeader = "Private-Lines: "

// visitPuTTY reads the lines of a key in PuTTY's format, whose count stands before them.
func visitPuTTY(c *detect.Cursor, at int) {
	text := c.Text
	count, _ := strconv.Atoi(text[at+len(puttyHeader) : chars.Digits.End(text, at+len(puttyHeader))])
	start, end := 0, 0
	for line, ok := chars.LineAround(text, at).Next(text); ok && count > 0; line, ok = line.Next(text) {
		start, end, count = cmp.Or(start, line.Content(text)), line.End, count-1
	}
	if start > 0 && chars.Base64.At(text, start) {
		c.Report(secret.PrivateKey, start, end)
		c.ResumeAt(end)
	}
}

var privateParts = chars.NewWordSet("d p q dp dq qi k")

const shortestKeyPart = 22

// visitWebKey reads the private parts of a JSON Web Key.
func visitWebKey(c *detect.Cursor, start int) {
	const longestKey = 3000
	text := c.Text
	opening := chars.BeforeQuote(text, start)
	if opening == start || c.Run.End-start < shortestKeyPart {
		return
	}
	colon := chars.Blank.Start(text, opening, 0) - 1
	end := chars.BeforeQuote(text, max(0, colon))
	if chars.ByteAt(text, colon) != ':' || chars.Alnum.At(text, end-3) && chars.Alnum.At(text, end-2) {
		return
	}
	if name, _ := chars.WordBefore(text, end); privateParts.Has(name) && strings.Contains(text[max(0, start-longestKey):], "kty") {
		c.Report(secret.PrivateKey, start, c.Run.End)
	}
}

// visitHash reads a password's hash after a user's name, as the shadow file and htpasswd have it.
func visitHash(c *detect.Cursor, at int) {
	const shortest = 28
	text, start := c.Text, at+strings.Count(c.Text[at:at+1], ":")
	end := start
	for chars.Credential.At(text, end) || chars.OneOf(chars.ByteAt(text, end), "${}=") || chars.ByteAt(text, end) == ',' && chars.ByteAt(text, end+2) == '=' {
		end++
	}
	if hash := text[start:end]; len(hash) >= shortest && chars.ByteAt(text, start-1) == ':' && (hash[0] == '{' || strings.Count(hash, "$") > 2) {
		password.Offer(c, start, start+len(strings.TrimRight(hash, "}")))
	}
	c.ResumeAt(end)
}

// visitCookieJar reads the end of a line in the file that curl and wget keep cookies in: a flag, a time, a name and the value.
func visitCookieJar(c *detect.Cursor, at int) {
	text := c.Text
	flag := chars.Upper.End(text, at)
	expiry := chars.GapEnd(text, flag)
	name := chars.GapEnd(text, chars.Digits.End(text, expiry))
	nameEnd := chars.Name.End(text, name)
	value := chars.GapEnd(text, nameEnd)
	if expiry == flag || !chars.Digits.At(text, expiry) || value == nameEnd || nameEnd == name {
		return
	}
	if lead := text[chars.LineStart(text, at, max(0, at-longestCommand)):at]; strings.Contains(lead, "/") && (strings.Contains(lead, "TRUE") || strings.Contains(lead, "FALSE")) {
		if argument, _ := argumentAt(text, value); !looks.LikeWords(strings.TrimRight(textOf(text, argument), "0123456789")) {
			field.Assignment{Meaning: lexicon.Cookie, IsWeak: true}.Offer(c, argument.Start, argument.End)
		}
	}
}
