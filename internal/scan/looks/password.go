package looks

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// termsWithDigits are what people write beside the word "password" and is none.
var termsWithDigits = chars.NewWordSet(`base32 base64 sha1 sha224 sha256 sha384 sha512 sha-1 sha-256 sha-512 md5 md5hash bcrypt scrypt pbkdf2 argon2 argon2i argon2id
	scram-sha-1 scram-sha-256 scram-sha-512 aes128 aes256 aes-128 aes-256 pkcs11 pkcs12 oauth1 oauth2 oauth2.0 rfc6750 utf-16 latin1 1password varchar2 nvarchar2
	mschapv2 ntlmv2 cram-md5 digest-md5 rsa-sha1 rsa-sha256 hmac-sha1 hmac-sha256 float32 float64 http/1.0 http/1.1 http/2.0 http/2`)

var remarkUnits = chars.NewWordSet("character characters char chars digit digits bit bits byte bytes day days")

// LikePassword reports whether a value is unlike a word, a name or code. It is the test where nothing but a hint speaks of a secret.
func LikePassword(value string) bool {
	const shortest, shortestRandom = 6, 10
	if len(value) < shortest {
		return false
	}
	value = value[:min(len(value), LongestPlaceholder)]
	seen := groupsIn(value)
	switch {
	case len(value) == AppPasswordLength && StartsAsAppPassword(value):
		return true
	case seen&chars.Space != 0 || seen&chars.Letters == 0 || termsWithDigits.Has(value) || LikePlace(value) || isRemark(value) || isNextField(value) || isTimestamp(value):
		return false
	case strings.Contains(value, "://") || strings.Contains(value, "](") || chars.OneOf(value[0], "-<{[(\\=") || isCall(value) ||
		hasReference(value) || strings.Contains(value, `:"`) || strings.Contains(value, `:\`) || strings.HasSuffix(value, "!r"):
		return false
	case strings.ContainsAny(value, "(/") && LikeWords(value):
		return false
	case value[0] == '*' && LikeWords(value), seen&chars.Dot != 0 && chars.Name.Holds(value) && chars.HasSuffixFold(value, "secret") && seen&chars.Upper != 0:
		// A field's type in Go.
		return false
	case value[0] == '*' && seen&chars.Dot != 0 && LikeIdentifier(value[1:]):
		return false
	case seen&chars.Digits != 0:
		return !isVersion(value) && !isNumberedThing(value) && (seen&(chars.Underscore|chars.Dot) == 0 || !isJoinedWords(value))
	default:
		return strings.ContainsAny(value[1:len(value)-1], "!@#$%^&+~") || Generated(value, 16) ||
			len(value) >= shortestRandom && chars.Letters.Holds(value) && seen&chars.Lower != 0 && !LikeIdentifier(value) && !LikeWords(value)
	}
}

var letterReferences = []string{"&apos;", "&#39;", "uml;", "acute;", "grave;", "circ;", "tilde;", "cedil;", "&szlig;", "&thinsp;", "&nbsp;"}

// hasReference recognises a word of a page, with an apostrophe or an accent.
func hasReference(value string) bool {
	return strings.Contains(value, "&") && slices.ContainsFunc(letterReferences, func(reference string) bool { return strings.Contains(value, reference) })
}

// isRemark recognises "8-character" and "sha256-hashed".
func isRemark(word string) bool {
	_, last := chars.LastWord(word)
	return chars.ByteAt(word, len(word)-len(last)-1) == '-' && chars.Lower.Holds(last) && (chars.HasSuffixFold(last, "ed") || remarkUnits.Has(last))
}

// numberedThings are what programs and networks number.
var numberedThings = chars.NewWordSet(`input output in out arg param value val item field column col row table name file path dir node host server client port channel
	group role stage step level layer type version option label text line page part section phase round case example sample instance worker queue topic shard replica volume
	device disk link region zone tenant project service app var data result bucket cluster schema database index`)

// isNumberedThing recognises input1 and node-02.
func isNumberedThing(value string) bool {
	number := chars.Digits.Start(value, len(value), 0)
	return len(value)-number <= len("99") && numberedThings.Has(strings.TrimRight(value[:number], "-_"))
}

// isCall recognises varchar(255) and args[1].
func isCall(value string) bool {
	name := (chars.Word | chars.Dot).End(value, 0)
	return chars.OneOf(chars.ByteAt(value, name), "([<{") && (chars.In(value[:name])&chars.Digits == 0 || isJoinedWords(value[:name]) || chars.OneOf(value[len(value)-1], ")]>"))
}

// isVersion recognises v1.2, and a package's 3.6.3build1.
func isVersion(value string) bool {
	numbers := value[:(chars.Digits|chars.Dot).End(value, 1)]
	return numbers == value && chars.OneOf(value[0], "vV") || chars.Digits.Has(value[0]) && strings.Count(numbers, ".") == 2 && chars.In(value)&chars.Upper == 0
}

// isNextField recognises db_port=3306 after a name that has no value.
func isNextField(value string) bool {
	name, rest, _ := strings.Cut(value, "=")
	return rest != "" && (name == "id" || strings.Contains(name, "_") && (chars.Lower|chars.Underscore).Holds(name))
}

var fileTypes = chars.NewWordSet("pem key crt cer der p8 p12 pfx jks ppk pub gpg asc json yaml yml toml ini conf cfg env txt properties xml html php go py js ts md rst sh")

// LikePlace recognises the path, link or resource name at which a secret is kept.
func LikePlace(value string) bool {
	if len(value) > LongestPlaceholder || len(value) < len("/a/b") || strings.Contains(value, `\u0`) {
		return false
	}
	if scheme, rest, _ := strings.Cut(value, ":"); placeSchemes.Has(scheme) && (strings.HasPrefix(rest, "/") || strings.HasPrefix(rest, "aws") || scheme == "classpath") {
		return !strings.ContainsAny(rest, "?#@")
	}
	isRooted := chars.OneOf(value[0], "/~.$") || value[1] == ':' && chars.OneOf(value[2], `/\`)
	segments, last := 0, ""
	for segment := range strings.FieldsFuncSeq(value, func(r rune) bool { return r == '/' || r == '\\' }) {
		if segments++; segments == 1 && isRooted {
			segment = strings.Trim(strings.TrimPrefix(segment, "$env"), "$~{}():")
		}
		if !isSegment(segment) {
			return false
		}
		last = segment
	}
	dot := strings.LastIndexByte(last, '.')
	return segments > 2 || segments == 2 && isRooted || dot > 0 && fileTypes.Has(last[dot+1:]) && (segments > 1 || chars.In(last)&chars.Digits == 0)
}

var placeSchemes = chars.NewWordSet("http https arn file classpath op vault s3 gs ssm secretsmanager keyvault awskms gcpkms")

// isSegment tells a folder's or file's name from a stretch of base64.
func isSegment(segment string) bool {
	for word := range strings.FieldsFuncSeq(segment, func(r rune) bool { return r == '.' || r == '_' || r == '-' }) {
		if seen := chars.In(word); !chars.Alnum.Holds(word) && word != "{}" && word != "%s" || seen&chars.Lower != 0 && seen&chars.Upper != 0 && (seen&chars.Digits != 0 || !isCamelCase(word)) {
			return false
		}
	}
	return true
}

// isCamelCase wants two small letters after each capital.
func isCamelCase(word string) bool {
	for i := range len(word) {
		if chars.Upper.Has(word[i]) && chars.Lower.End(word, i+1) < i+3 {
			return false
		}
	}
	return true
}

// LikePartOfItsName recognises a constant that holds a secret's name, as in TOKEN_HEADER = "X-Auth-Token" and cfgIDToken = "id-token".
func LikePartOfItsName(value, name string) bool {
	if len(value) > lexicon.LongestName {
		return false
	}
	if !(chars.Letters | chars.Underscore | chars.Hyphen).Holds(value) {
		return isPropertyName(value)
	}
	rest, last := chars.LastWord(value)
	if rest == "" || !lexicon.Standard.IsSecretWord(last) && !strings.EqualFold(last, "id") {
		return false
	}
	if chars.HasPrefixFold(value, "x-") || value[0] == '_' {
		return true
	}
	for rest = value; rest != ""; {
		if rest, last = chars.LastWord(rest); last != "" && !containsWord(name, last) {
			return strings.EqualFold(last, "aws") && rest == ""
		}
	}
	return true
}

func containsWord(name, word string) bool {
	for i := 0; i+len(word) <= len(name); i++ {
		if strings.EqualFold(name[i:i+len(word)], word) {
			return true
		}
	}
	return false
}
