package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// Some stores answer with secrets under names that say little.

// vaultLease is the field that stands before the data in every answer of HashiCorp Vault.
const vaultLease = "lease_duration"

// vaultData offers the entries of the data that follows, which the second version of the key-value engine nests once more.
func vaultData(c *detect.Cursor, separator int) {
	text := c.Text
	i := chars.Digits.End(text, chars.JSONSpaceEnd(text, separator+1))
	if chars.ByteAt(text, i) != ',' {
		return
	}
	// The command's answer has one more field there than the API's.
	if key, end := chars.WordAfter(text, chars.PastQuote(text, chars.JSONSpaceEnd(text, i+1))); key == "renewable" {
		_, i = chars.WordAfter(text, min(len(text), chars.PastQuote(text, end)+1))
	}
	if i = dataStart(text, min(len(text), i+1)); i > 0 {
		objectEntries(c, Assignment{Meaning: lexicon.Secret}, chars.JSONSpaceEnd(text, max(i, dataStart(text, i))))
	}
}

// dataStart returns the position after "data": {, or 0.
func dataStart(text string, i int) int {
	key, end := chars.WordAfter(text, chars.PastQuote(text, chars.JSONSpaceEnd(text, i)))
	colon := chars.PastQuote(text, end)
	if open := chars.JSONSpaceEnd(text, colon+1); key == "data" && chars.ByteAt(text, colon) == ':' && chars.ByteAt(text, open) == '{' {
		return open + 1
	}
	return 0
}

// addressEntries say where, and by whom, a database's password is to be used.
var addressEntries = chars.NewWordSet("user username engine host port dbname dbinstanceidentifier dbclusteridentifier")

// storedObject reads a SecretString of AWS that holds a flat object, entry by entry, so that a password in it has the
// pseudonym that it has elsewhere. It reports false for any other value, which is then masked whole.
func storedObject(c *detect.Cursor, a Assignment, quote int) bool {
	text, open := c.Text, chars.PastQuote(c.Text, quote)
	if open == quote || chars.ByteAt(text, open) != '{' || a.name(text) != "SecretString" {
		return false
	}
	for i := open; ; {
		key, keyEnd := chars.WordAfter(text, chars.PastQuote(text, chars.JSONSpaceEnd(text, i+1)))
		colon := chars.Blank.End(text, chars.PastQuote(text, keyEnd))
		if key == "" || chars.ByteAt(text, colon) != ':' {
			return false
		}
		entry, value := a, chars.JSONSpaceEnd(text, colon+1)
		if addressEntries.Has(key) {
			entry.Meaning = lexicon.Nothing
		}
		if i = entry.Quoted(c, value); i == 0 {
			i = max(chars.Name.End(text, value), marker.End(text, value))
			entry.Offer(c, value, i)
		}
		if i = chars.JSONSpaceEnd(text, i); chars.ByteAt(text, i) != ',' {
			// The object may have been cut off.
			return chars.ByteAt(text, i) == '}' || strings.HasPrefix(text[i:], text[quote:open])
		}
	}
}

// accessKeys are Azure's names for the two keys of a resource. A table's primary key has the same name, but no such value.
var accessKeys = chars.NewWordSet("primarykey secondarykey key1 key2")

// isStoreKey recognises 32 or more bytes in base64 after one of those names, or after Vault's "Unseal Key 1:".
func isStoreKey(text string, colon int, key chars.Range) bool {
	const shortest = 43
	if key.End-key.Start < shortest {
		return false
	}
	name, start := chars.WordBefore(text, NameEnd(text, colon))
	return accessKeys.Has(name) && chars.ByteAt(text, key.End) == '=' ||
		strings.HasSuffix(text[:start], "Unseal Key ") || strings.HasSuffix(text[:start], "Recovery Key ")
}
