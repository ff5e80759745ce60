package secret

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// A constant that is named after a secret often holds the name of a setting, a column or a message.

var (
	// nameKinds start a constant that holds a name.
	nameKinds = chars.NewWordSet("option opt pref prefs param field extra arg setting prop property attr attribute column label")
	// complaints end the name of a validator's message.
	complaints = chars.NewWordSet("required invalid mismatch")
)

// isNamesake recognises a value that says again what its name says.
func isNamesake(meaning lexicon.Meaning, name, value string) bool {
	if !(chars.Name | chars.Slash).Holds(value) {
		return false
	}
	rest, last := chars.LastWord(name)
	valueRest, valueLast := chars.LastWord(value)
	switch {
	case strings.Contains(value, ".") && chars.In(value)&chars.Upper == 0:
		// As in smtp.password, label.new-password and shop.auth.
		endsAlike := strings.EqualFold(last, valueLast) && chars.In(name)&chars.Lower != 0
		sharesWord := meaning != lexicon.Password && len(valueLast) >= len("auth") && chars.ContainsFold(name, valueLast)
		return (endsAlike || sharesWord || complaints.Has(valueLast)) && looks.LikeWords(value)
	case meaning != lexicon.Password && strings.EqualFold(last, "key") && strings.EqualFold(strings.TrimRight(rest, "_"), value):
		return chars.In(name)&chars.Upper != 0 && chars.In(name)&chars.Lower != 0
	case chars.HasPrefixFold(name, "env") && looks.LikeConstant(value):
		return strings.EqualFold(value[max(0, len(value)-len(last)):], last)
	case rest != "" && nameKinds.Has(name[:chars.Letters.End(name, 0)]) && chars.In(value)&(chars.Upper|chars.Digits) == 0 && valueRest != "":
		// As in OPTION_PASSWORD = "mail-password".
		return chars.HasSuffixFold(name, valueLast) || strings.EqualFold(value[max(0, len(value)-len(last)):], last)
	case chars.Digits.At(name, len(name)-1) && len(name) == len(value) && name[:len(name)-1] == value[:len(value)-1] && name != value:
		// The next field of a form, as password2 is after password1.
		return true
	case valueRest == "":
		return meaning != lexicon.Password && chars.Upper.At(value, 0) && chars.Lower.Holds(value[1:]) && strings.EqualFold(last, value)
	default:
		return endsInWordsOf(name, value)
	}
}

// namesLabel recognises a constant such as labelClientSecret, and the fields that a list named auth_keys holds.
func namesLabel(name, value string) bool {
	if chars.In(value)&(chars.Digits|chars.Upper) != 0 {
		return false
	}
	first := name[:chars.Lower.End(name, 0)]
	_, last := chars.LastWord(value)
	return first == "label" && first != name || chars.HasSuffixFold(name, "keys") && strings.Contains(value, "_") && fieldEnds.Has(last)
}

var fieldEnds = chars.NewWordSet("id name url uri type")

// endsInWordsOf reports whether all the words of a value end a name, in any case.
func endsInWordsOf(name, value string) bool {
	for value != "" {
		var own, other string
		value, own = chars.LastWord(value)
		if name, other = chars.LastWord(name); !strings.EqualFold(own, other) {
			return false
		}
	}
	return true
}

// isStub recognises what is too little to be a key: the letter of a shortcut, one digit, and a format's bare prefix.
func isStub(name, value string) bool {
	return len(value) == 1 && (chars.HasSuffixFold(name, "accesskey") || name != "" && chars.Digits.Has(value[0])) || len(value) <= len("github_pat_") && value[len(value)-1] == '_' && (chars.Lower|chars.Underscore).Holds(value)
}

// namesStoredEntry tells an entry in a browser's storage from Azure's storage key.
func namesStoredEntry(name, value string) bool {
	return chars.HasSuffixFold(name, "storage_key") && strings.ContainsAny(value, ":-_.") && looks.LikeWords(strings.TrimRight(value, "v0123456789"))
}
