package position

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/email"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

var oraclePrograms = chars.NewWordSet("sqlplus sqlldr expdp impdp exp imp rman target sql sqlcl connect conn -s -l userid")

// visitDriverString reads the login before an at sign in a connection string that is no URL:
// Go's user:value@tcp(host), Oracle's user/value@host, and user:value@host:port.
func visitDriverString(c *detect.Cursor, at int) {
	const longestLogin = 160
	text, host := c.Text, c.Text[at+1:]
	start := chars.Name.Start(text, at, max(0, at-longestLogin))
	if chars.ByteAt(text, start-1) == ' ' {
		return
	}
	if chars.ByteAt(text, start-1) == '\\' {
		start = at
	}
	for floor := max(0, at-longestLogin); start > floor && !precedesLogin(text, start-1); {
		start--
	}
	login := text[start:at]
	if !strings.ContainsAny(login, ":/") || strings.Contains(login, "://") || strings.Contains(login, `:\/`) || strings.HasPrefix(login, "pkg:") {
		return
	}
	for _, driver := range []string{"jdbc:oracle:thin:", "jdbc:oracle:oci:", "userid="} {
		if _, rest, found := strings.Cut(login, driver); found {
			offerLogin(c, password, at-len(rest), at, '/')
			return
		}
	}
	if previous, _ := chars.WordBefore(text, chars.BeforeQuote(text, start)); oraclePrograms.Has(previous) && strings.Contains(login, "/") {
		offerLogin(c, password, start, at, '/')
		return
	}
	// What stands before the user's name is a variable's name or a bracket.
	if colon := strings.IndexByte(login, ':'); colon > 0 {
		start = chars.Name.Start(text, start+colon, start)
	}
	hostEnd := chars.Name.End(host, 0)
	isGo := chars.ByteAt(host, hostEnd) == '(' && (strings.HasPrefix(host, "tcp") || strings.HasPrefix(host, "unix") || hostEnd == 0 && (chars.Lower|chars.Digits).At(host, 1) || strings.HasPrefix(host, "cloudsql")) ||
		chars.ByteAt(host, 0) == '/' && chars.Letters.At(host, 1) && chars.In(login)&chars.Lower != 0
	port := chars.Digits.End(host, hostEnd+1)
	hasPort := hostEnd > 0 && chars.ByteAt(host, hostEnd) == ':' && port-hostEnd > 2 && port-hostEnd <= 6 && !chars.Alnum.At(host, port) &&
		!strings.HasPrefix(host[port:], ".service") && !strings.HasPrefix(host, "sha") && strings.Count(text[start:at], ":") == 1
	// No e-mail address has these signs, and a database after it.
	hasPort = hasPort || chars.ByteAt(host, hostEnd) == '/' && chars.Letters.At(host, 0) && strings.ContainsAny(text[start:at], "!#&*@") && !strings.Contains(text[start:at], "/")
	// In markup, in a pattern and in an object that Ruby prints, the at sign starts a value of its own.
	if strings.HasSuffix(login, "&quot;") || strings.HasSuffix(login, ":/") || strings.HasPrefix(login, "#<") {
		return
	}
	if isGo || hasPort && !chars.HasPrefixFold(text[start:], "sip") && !chars.HasPrefixFold(text[start:], "mailto") {
		offerLogin(c, password.WeakIf(!isGo), start, at, ':')
	}
}

// precedesLogin recognises white space, raw or escaped, a quote, and the end of a marker.
func precedesLogin(text string, i int) bool {
	b := text[i]
	return b <= ' ' || b == '"' || b == '\'' || b == '`' || i > 0 && text[i-1] == '\\' && (b == 'n' || b == 'r' || b == 't') || b == ']' && marker.Start(text, i) < i
}

func offerLogin(c *detect.Cursor, a field.Assignment, start, at int, separator byte) {
	user := (chars.Name | chars.Other).End(c.Text[:at], start)
	if i := strings.IndexByte(c.Text[start:at], separator); i > 0 && start+i <= user {
		if value := c.Text[start+i+1 : at]; !looks.LikeNameOfSecret(value) {
			a.Offer(c, start+i+1, at)
			c.SetMark(email.LoginEnd, at+1)
		}
	}
}
