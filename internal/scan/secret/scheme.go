package secret

import (
	"bytes"
	"encoding/base64"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// Bearer and Basic find a credential outside a header that names it.
var (
	Bearer = detect.Detector{
		Trigger: detect.Trigger{
			Literals: []kernel.Literal{kernel.Exactly("Bearer ")},
			Unless:   &detect.Dismissal{Holds: func(text string, at int) bool { return isPlainWord(text, at+len("Bearer ")) }},
		},
		Confirm: func(c *detect.Cursor, at int) { schemeCredential(c, chars.Blank.End(c.Text, at+len("Bearer ")), true) },
	}
	Basic = detect.Detector{
		// Two characters tell most words from printable ASCII in base64. Code has a quote or a template in their place.
		Trigger: detect.On(kernel.Exactly("Basic ").Then("IJKLMNOPQRSTUVWXYZabcdef", "CDEFGHSTUVWXijklmnyz0123"), kernel.Exactly("Basic ").Then(" \t\"'`\\${#%")),
		Confirm: func(c *detect.Cursor, at int) {
			if start := at + len("Basic "); !isPlainWord(c.Text, start) {
				schemeCredential(c, chars.Blank.End(c.Text, start), false)
			}
		},
	}
)

// isPlainWord recognises prose: a word that has no capital inside it.
func isPlainWord(text string, start int) bool {
	end := chars.ShortWordEnd(text, start+1)
	next := chars.ByteAt(text, end)
	return chars.Letters.At(text, start) && (!chars.Credential.Has(next) || next == '.' && !chars.Credential.At(text, end+1))
}

// SchemeInAnyCase needs a long credential, since "basic" and "bearer" are words too.
var SchemeInAnyCase = detect.Detector{Trigger: detect.Trigger{Shape: detect.Run, After: []string{"r ", "R ", "c ", "C "}}, Confirm: afterSchemeInAnyCase}

func afterSchemeInAnyCase(c *detect.Cursor, start int) {
	if isBearer := chars.HasSuffixFold(c.Text[:start], "bearer "); isBearer || chars.HasSuffixFold(c.Text[:start], "basic ") {
		schemeCredential(c, start, isBearer)
	}
}

func schemeCredential(c *detect.Cursor, start int, isBearer bool) {
	end := chars.CredentialEnd(c.Text, start)
	credential := c.Text[start:end]
	if isBearer && looks.Generated(credential, 6) && !looks.LikePlaceholder(credential) && !protocolWords.Has(credential) || !isBearer && isUserAndPassword(credential) {
		c.Report(Authorization, start, end)
	} else if !isBearer && start == end {
		encodedLogin(c, start)
	}
}

// encoders end the calls by which code makes the credential after "Basic ".
var encoders = []string{"b64encode(b", "b64encode(", "btoa(", "Buffer.from(", "base64_encode(", "encode64(", "encodeToString(", "GetBytes(", "[]byte("}

// encodedLogin reads "Basic " + btoa("user:value").
func encodedLogin(c *detect.Cursor, i int) {
	const longestLead = 96
	text := c.Text
	lead := text[i:chars.LineEnd(text[:min(len(text), i+longestLead)], i)]
	for _, encoder := range encoders {
		at := strings.Index(lead, encoder)
		if quote := i + at + len(encoder); at >= 0 && chars.IsQuoteAt(text, quote) {
			user := chars.PastQuote(text, quote)
			login, _, isClosed := strings.Cut(text[user:min(len(text), user+longestLead)], text[quote:user])
			if name, value, _ := strings.Cut(login, ":"); isClosed && value != "" && !looks.LikeNameOfSecret(value) {
				c.Offer(detect.Value{Range: chars.Range{Start: user + len(name) + 1, End: user + len(login)}, Meaning: lexicon.Password})
			}
			return
		}
	}
}

// protocolWords follow "Bearer" in prose.
var protocolWords = chars.NewWordSet("oauth2 oauth2.0 rfc6750 base64")

func isUserAndPassword(credential string) bool {
	var encoded [256]byte
	var decoded [len(encoded)]byte
	length := copy(encoded[:], strings.TrimRight(credential, "="))
	if length < 4 || length%4 == 1 || !chars.Base64.Holds(credential[:length]) {
		return false
	}
	n, err := base64.RawStdEncoding.Decode(decoded[:], encoded[:length])
	colon := bytes.IndexByte(decoded[:n], ':')
	if err != nil || colon < 0 {
		return false
	}
	for i, b := range decoded[:n] {
		if b < ' ' || b > '~' && (i < colon || colon < 3) {
			return false
		}
	}
	return true
}
