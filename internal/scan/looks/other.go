package looks

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// LikeOtherThing recognises what has a form of its own and is no secret: a public key, a pattern or code.
func LikeOtherThing(value string) bool {
	if user := chars.Name.End(value, 0); chars.ByteAt(value, user) == ':' && strings.HasPrefix(value[user+1:], "ssh-") {
		// Google Cloud puts a login before each key.
		value = value[user+1:]
	}
	if strings.HasPrefix(value, "ssh-rsa ") || strings.HasPrefix(value, "ssh-dss ") || strings.HasPrefix(value, "ssh-ed25519 ") || strings.HasPrefix(value, "ecdsa-sha2-nistp") {
		return !strings.Contains(value, "PRIVATE")
	}
	return len(value) <= LongestPlaceholder && (isJavaObject(value) || isPattern(value) || isLookUp(value) || isConcatenation(value) || isNameService(value) ||
		isTemplate(value) || isMarkup(value) || isPunctuation(value) || isVersionRange(value) || termsWithDigits.Has(value) || isComplaint(value) || isNotation(value) || isIntegrity(value) || isMediaType(value) || isKeysLabel(value) || chars.HasAnyPrefix(value, otherStarts))
}

// otherStarts open a shell's redirection, the comments in code that protoc writes, and the name of an SSH key's file.
var otherStarts = []string{">/dev/", "2>/dev/", "input_type", "output_type", "type_name ->", "--password=", "<(echo", "<(cat", "<(printf", "id_rsa", "id_dsa", "id_ecdsa", "id_ed25519"}

// isJavaObject recognises a class's name, and an object as Java prints it.
func isJavaObject(value string) bool {
	class, hash, isObject := strings.Cut(value, "@")
	if !isObject {
		return strings.Count(class, ".") > 2 && (strings.HasPrefix(class, "org.") || strings.HasPrefix(class, "com.")) && LikeIdentifier(class)
	}
	return len(hash) >= 5 && len(hash) <= 8 && (chars.Digits | chars.LowerHex).Holds(hash) && (class == "[C" || class == "[B" || strings.Count(class, ".") > 1 && LikeIdentifier(class))
}

var (
	// surePatternParts are too long to arise by chance.
	surePatternParts = []string{"[A-Za-z", "[a-zA-Z", "[a-z]", "[0-9]", "[a-z0-9", "[A-Z0-9", "[0-9a-", "[0-9A-", "(?P<", "A-Za-z]", "[a-f0-9", "[A-F0-9", "[A-Z]", "(?i)", "|(?:", ")?|", "a-zA-Z]", "[pP]ass", "[Pp]ass", `[\S\s]`, `[\w\s]`}
	// patternStarts follow the group that holds a name.
	patternStarts = []string{`)\w+`, `)\S+`, `).+`, `).*`, `)[^`, `\w{`, `([^`, `(.+)`, `(.*)`, `|\.`, "(?:", `|\\.`, "~r/", "~w(", "&(&1"}
	patternParts  = []string{`\S`, `\s`, `\w`, `\d+`, `.*`, `.+`, `[^`, `(?:`, `$/`, `/^`}
)

// isPattern recognises a regular expression. A generated password can hold the same signs, but among letters and digits.
func isPattern(value string) bool {
	has := func(part string) bool { return strings.Contains(value, part) }
	if strings.HasPrefix(value, "/^") && chars.ContainsFold(value, "assw") || slices.ContainsFunc(surePatternParts, has) {
		return true
	}
	isAnchored := value[0] == '^' && strings.HasSuffix(value, "$") && (has(".+") || has(".*") || has(`\d`) || has(`\w`) || has(`\S`)) && !Scrambled(value)
	if isAnchored || chars.HasAnyPrefix(value, patternStarts) || strings.HasPrefix(strings.TrimLeft(value, `\`), ").*") {
		return true
	}
	return chars.OneOf(chars.ByteAt(value, 0), `()[\./^`) && slices.ContainsFunc(patternParts, has) && (LikeWords(value) || hasOnlyClasses(value))
}

// hasOnlyClasses reports whether each letter and digit stands alone, as those of \s and \1 do.
func hasOnlyClasses(pattern string) bool {
	for i := range len(pattern) {
		if chars.Alnum.At(pattern, i) && chars.Alnum.At(pattern, i+1) {
			return false
		}
	}
	return true
}

// isLookUp recognises Ruby's @node.auth[:password] and uri&.password.
func isLookUp(value string) bool {
	path := strings.TrimRight(value, "]?}) ")
	rest, word := chars.LastWord(path)
	isRuby := strings.HasPrefix(rest, "@") && (len(rest) == 1 || chars.OneOf(rest[len(rest)-1], ".:")) || strings.HasSuffix(rest, "&.") || strings.HasSuffix(rest, "[:")
	return isRuby && chars.In(path)&chars.Digits == 0 && lexicon.Standard.IsSecretWord(word)
}

// isConcatenation recognises a variable between two strings, as in `+name+`.
func isConcatenation(value string) bool {
	inner := strings.Trim(value, "`'\"\\ ")
	return len(inner) > len("++") && len(inner) < len(value) && inner[0] == '+' && inner[len(inner)-1] == '+' && LikeIdentifier(strings.Trim(inner, "+ "))
}

var nameServices = chars.NewWordSet("files compat sss systemd ldap nis winbind db")

// isNameService recognises the sources that nsswitch.conf lists after "passwd".
func isNameService(value string) bool {
	first, second, _ := strings.Cut(value, " ")
	second, _, _ = strings.Cut(second, " ")
	return nameServices.Has(first) && nameServices.Has(second)
}

// isTimestamp recognises 2026-03-14T08:15:42Z.
func isTimestamp(value string) bool {
	return len(value) >= len("2026-03-14T08:15") && value[4] == '-' && value[7] == '-' && value[10] == 'T' && value[13] == ':' && chars.Digits.Holds(value[:4])
}

// LikeDateOrHost recognises a value that starts with a date or an IP address.
func LikeDateOrHost(value string) bool {
	numbers := value[:(chars.Digits|chars.Dot).End(value, 0)]
	isDate := len(numbers) == len("2026") && chars.ByteAt(value, len("2026")) == '-' && chars.ByteAt(value, len("2026-03")) == '-' && chars.Digits.At(value, len("2026-03-1"))
	return isDate || strings.Count(numbers, ".") == 3
}

var mediaKinds = chars.NewWordSet("application text image audio video multipart")

func isMediaType(value string) bool {
	kind, subtype, hasSlash := strings.Cut(value, "/")
	return hasSlash && mediaKinds.Has(kind) && (chars.Lower | chars.Hyphen | chars.Plus | chars.Dot).Holds(subtype)
}

// isKeysLabel recognises a part of the line that frames a private key.
func isKeysLabel(value string) bool {
	return strings.HasPrefix(value, "PuTTY-User-Key-File-") && len(value) < lexicon.LongestName ||
		strings.HasSuffix(value, "PRIVATE KEY-----") && (chars.Upper|chars.Blank).Holds(strings.TrimRight(value, "-"))
}
