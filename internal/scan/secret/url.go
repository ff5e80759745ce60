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

// URL finds the password before a host. Some JSON writers escape the slashes.
var URL = detect.Detector{
	Trigger: detect.On(kernel.Exactly("://"), kernel.Exactly(`\/`)), Reach: longestUserinfo + detect.UsualReach,
	Confirm: func(c *detect.Cursor, at int) {
		if c.Text[at] == ':' {
			at++
		}
		findURLPassword(c, at+2)
	},
}

// findURLPassword finds the password of a URL whose authority starts at the given position.
func findURLPassword(c *detect.Cursor, authority int) {
	text := c.Text
	if !followsScheme(text, authority) {
		return
	}
	colon, at := -1, -1
scan:
	for i := authority; i < min(len(text), authority+longestUserinfo); i++ {
		switch b := text[i]; {
		case b <= ' ' || b == '"' || b == '`' || b == '\\' && (at >= 0 || chars.ByteAt(text, chars.BackslashesEnd(text, i)) != '/'):
			break scan
		case b == ':' && chars.OneOf(chars.ByteAt(text, i+1), `/\`) && chars.OneOf(chars.ByteAt(text, i+2), `/\`):
			break scan
		case b == ':' && colon < 0:
			colon = i
			// A port, after which an at sign belongs to the path, the query or the next field.
			if end := chars.Digits.End(text, i+1); end > i+1 && end <= i+6 && chars.OneOf(chars.ByteAt(text, end), `/?#\,;'|)>`) {
				break scan
			}
		case b == '@':
			at = i
		case chars.OneOf(b, "/?#,;'|<>[") && (colon < 0 || at > colon):
			break scan
		}
	}
	if at < 0 {
		return
	}
	c.SetMark(email.LoginEnd, at+1)
	if colon < 0 || colon > at {
		return
	}
	if first := strings.IndexByte(text[authority:colon], '@'); first >= 0 {
		c.Report(email.Address, authority, email.DomainEnd(text, authority+first+1))
	}
	if value := text[colon+1 : at]; !looks.LikePlaceholder(value) && !looks.LikeNameOfSecret(value) {
		c.Report(Password, colon+1, at)
	}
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
