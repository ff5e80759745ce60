package secret

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// Values judges what the syntax of a text, or an attribute's name, says is a secret.
var Values = detect.Detector{
	Trigger: detect.Trigger{Meanings: []lexicon.Meaning{lexicon.Password, lexicon.Secret, lexicon.Cookie, lexicon.Authorization, lexicon.LikelySecret}},
	Confirm: judge,
}

// shortestWeakSecret leaves out the names of types and objects. Only a password, which a person chose, can be shorter.
const shortestWeakSecret = 10

var authSchemes = chars.NewWordSet("bearer basic token digest negotiate ntlm apikey api-key key bot oauth dpop splunk aws4-hmac-sha256 sharedkey")

// headerWords follow a scheme in prose.
var headerWords = chars.NewWordSet("header headers line scheme authentication auth credentials value request")

// SchemeEnd returns the start of the credential in a value such as "Bearer abc", or start.
func SchemeEnd(text string, start int) int {
	if end := chars.URL64.End(text[:min(len(text), start+lexicon.LongestName)], start); chars.OneOf(chars.ByteAt(text, end), " +") && authSchemes.Has(text[start:end]) {
		if credential := chars.Blank.End(text, end+1); !chars.OneOf(chars.ByteAt(text, credential), "=+|") || !chars.Blank.At(text, credential+1) {
			return credential
		}
	}
	return start
}

// isPhrase recognises words that only start as a scheme does, such as "Token of the bot".
func isPhrase(value, credential string) bool {
	isHeaders := chars.HasPrefixFold(value, "bearer") || chars.HasPrefixFold(value, "basic")
	return !isHeaders && !looks.LikePassword(credential) && !chars.Digits.Holds(credential)
}

// judge reports the value of a secret field, unless it only stands in for one.
func judge(c *detect.Cursor, start int) {
	meaning, end := c.Value.Meaning, c.Value.End
	text := c.Text[:end]
	if meaning != lexicon.Password {
		credential := SchemeEnd(text, start)
		if credential > start && meaning != lexicon.Authorization && isPhrase(text[start:], text[credential:]) {
			return
		}
		if credential > start && meaning == lexicon.LikelySecret {
			meaning = lexicon.Authorization
		} else if credential == start && meaning == lexicon.Authorization && !looks.Generated(text[start:], 6) && chars.In(text[start:])&chars.Digits == 0 {
			return
		}
		start = credential
	}
	value := text[start:]
	if strings.HasSuffix(value, "]") {
		if last := marker.Start(text, end-1); last >= start && strings.HasPrefix(text[last:], marker.Truncated) {
			value = text[start:last]
		}
	}
	isSure := meaning == lexicon.Password || meaning == lexicon.Secret && !chars.ContainsFold(c.Text[c.Value.Name.Start:c.Value.Name.End], "ssh")
	if isSure && looks.Random(value) && !isNoField(c) || !isHarmless(c, meaning, value) {
		if c.Report(TypeOf(meaning), start, end) || end-start > looks.LongestPlaceholder {
			c.ResumeAt(end)
		}
	}
}

func isHarmless(c *detect.Cursor, meaning lexicon.Meaning, value string) bool {
	if c.Value.IsWeak && (!looks.LikePassword(value) || meaning != lexicon.Password && len(value) < shortestWeakSecret) {
		return true
	}
	if len(value) <= looks.LongestPlaceholder && (looks.LikePlaceholder(value) || looks.LikeLabel(value)) {
		return true
	}
	if looks.LikePlace(value) && (meaning != lexicon.Password || !chars.Letters.At(value, 0) || strings.Contains(value, ":")) ||
		looks.LikePartOfItsName(value, c.Text[c.Value.Name.Start:c.Value.Name.End]) {
		return true
	}
	if isNoField(c) || meaning != lexicon.Password && namesOtherThing(c, value) || looks.LikeOtherThing(value) || looks.LikeDescription(value) && (meaning != lexicon.Password || value[0] == '<') {
		return true
	}
	if isBeyondName(c, meaning, value) {
		return true
	}
	switch meaning {
	case lexicon.LikelySecret:
		head := value[:min(len(value), lexicon.LongestName)]
		if !looks.Generated(value, 8) || value[0] == '[' || value[0] == '{' || strings.ContainsAny(head, "{(") && !looks.Scrambled(value) || value[0] == '/' && strings.Count(head, "/") > 1 ||
			len(value) <= len("0x0123456789abcdefULL") && strings.HasPrefix(value, "0x") {
			return true
		}
	case lexicon.Cookie:
		if !strings.Contains(value, "=") && (chars.In(value)&chars.Digits == 0 && strings.Contains(value, " ") || isOtherCookie(value)) {
			return true
		}
	case lexicon.Authorization:
		if authSchemes.Has(strings.TrimSpace(value)) || headerWords.Has(value) || strings.HasSuffix(value, "=") && chars.Lower.Holds(value[:len(value)-1]) {
			return true
		}
	default:
	}
	return false
}
