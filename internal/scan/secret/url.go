package secret

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/email"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

const longestUserinfo = 2048

// URL finds the password before a host. It starts from the at sign, which few URLs have.
var URL = detect.Detector{
	Trigger: detect.On(kernel.Exactly("@")), Reach: longestUserinfo + detect.UsualReach,
	Confirm: func(c *detect.Cursor, at int) {
		if authority := authorityStart(c.Text, at, max(c.Resume, at-longestUserinfo)); authority > 0 {
			findURLPassword(c, authority)
		}
		c.ResumeAt(at)
	},
}

// authorityStart goes back to the slashes after a scheme, and returns their end or 0.
func authorityStart(text string, i, floor int) int {
	for ; i > floor; i-- {
		i = chars.Name.Start(text, i, floor)
		switch b := chars.ByteAt(text, i-1); {
		case b == '/' && followsScheme(text, i):
			return i
		case b <= ' ', b == '"' && isDelimiter(text, i-1):
			return 0
		}
	}
	return 0
}

// isDelimiter tells a quote that starts or ends a string from one inside a password.
func isDelimiter(text string, quote int) bool {
	return !chars.Alnum.At(text, quote+1) || chars.OneOf(chars.ByteAt(text, quote-1), ":,[{")
}

// findURLPassword finds the password of a URL whose authority starts at the given position.
func findURLPassword(c *detect.Cursor, authority int) {
	text := c.Text
	colon, at := userinfo(text[:min(len(text), authority+longestUserinfo)], authority)
	if at < 0 {
		return
	}
	c.SetMark(email.LoginEnd, at+1)
	user := text[authority:at]
	if colon >= 0 && colon < at {
		user = text[authority:colon]
		if first := strings.IndexByte(user, '@'); first >= 0 {
			c.Report(email.Address, authority, email.DomainEnd(text, authority+first+1))
		}
		if value := text[colon+1 : at]; value != "" && !strings.HasPrefix(value, "x-oauth-") {
			if !looks.LikePlaceholder(value) && !looks.LikeNameOfSecret(value) {
				c.Report(Password, colon+1, at)
			}
			return
		}
	}
	// A token can stand alone as the user. Sentry's is public.
	if chars.URL64.Holds(user) && looks.Generated(user, 20) && !looks.LikeIdentifier(user) && !strings.Contains(text[at:chars.Name.End(text, at+1)], "sentry") {
		c.Report(Any, authority, authority+len(user))
	}
}

// userinfo returns the first colon of an authority and the at sign before its host, or -1.
// People do not escape their passwords, so any character can stand between the two.
func userinfo(text string, authority int) (colon, at int) {
	colon, at = -1, -1
	// isDoubtful is set past a character that ends a well-formed authority.
	isDoubtful := false
	for i := authority; i < len(text); i++ {
		switch b := text[i]; {
		case b <= ' ', b == '=' && isDoubtful, b == ':' && chars.OneOf(chars.ByteAt(text, i+1), `/\`) && chars.OneOf(chars.ByteAt(text, i+2), `/\`):
			return colon, at
		case b == '"' || b == '`':
			if colon < 0 || at >= 0 || isDelimiter(text, i) {
				return colon, at
			}
		case b == '\\':
			after := chars.BackslashesEnd(text, i)
			if colon < 0 && isDomainUser(text[authority:i], text[after:]) {
				i = after - 1
				continue
			}
			if at >= 0 && isHost(text[at+1:i]) || colon < 0 && chars.ByteAt(text, after) != '/' || chars.OneOf(chars.ByteAt(text, after), "nrtu") {
				return colon, at
			}
			i = after - 1
		case b == ':' && colon < 0:
			colon = i
			// A port, after which an at sign belongs to the path, the query or the next field.
			if end := chars.Digits.End(text, i+1); end > i+1 && end <= i+6 && chars.OneOf(chars.ByteAt(text, end), `/?#\,;'|)>`) {
				if chars.ByteAt(text, end) != '#' || strings.Contains(text[authority:i], ".") {
					return colon, at
				}
				isDoubtful = true
			}
		case b == '@':
			if isDoubtful && (text[i-1] == '/' || !chars.Letters.At(text, i+1) && !chars.Digits.At(text, i+1)) {
				return colon, at
			}
			at = i
		case chars.OneOf(b, "/?#,;'|<>[") && (colon < 0 || at > colon):
			if colon < 0 || isHost(text[at+1:i]) {
				return colon, at
			}
			isDoubtful = true
		}
	}
	return colon, at
}

// isDomainUser recognises the two sides of the backslash in CORP\bob:, as Windows names a user to a proxy.
func isDomainUser(domain, rest string) bool {
	user := chars.Name.End(rest, 0)
	return domain != "" && (chars.Upper | chars.Digits | chars.Hyphen).Holds(domain) && chars.Upper.Has(domain[0]) && user > 1 && chars.ByteAt(rest, user) == ':' && !chars.HasPrefixFold(rest, "u00")
}

// isHost tells a host from the part of a password that follows an at sign in it.
func isHost(name string) bool {
	seen := chars.In(name)
	return name != "" && (seen&chars.Dot != 0 || strings.Contains(name, ":") || seen&chars.Upper == 0 && (seen&chars.Digits == 0 || seen&chars.Hyphen != 0) && len(name) > 3 || name == "db")
}

// followsScheme reports whether ://, perhaps with escaped slashes, ends at i.
func followsScheme(text string, i int) bool {
	for range 2 {
		if chars.ByteAt(text, i-1) != '/' {
			return false
		}
		i = chars.BackslashesStart(text, i-1)
	}
	return chars.ByteAt(text, i-1) == ':' && chars.Alnum.At(text, i-2)
}
