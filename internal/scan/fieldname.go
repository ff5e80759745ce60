package scan

import "strings"

// Field is what a name says about its value.
type Field struct {
	secret secrecy
	cues   cue
}

// FieldNamed reads the name of an attribute or a map entry.
func FieldNamed(name string) Field {
	name = name[max(0, len(name)-longestName):]
	field := Field{secret: secrecyOf(name), cues: cuesBefore(name, len(name), 0).cues}
	if containsFold(name, "image") {
		field.cues |= cueImage
	}
	return field
}

// IsSecret reports whether the name announces a secret.
func (f Field) IsSecret() bool { return f.secret != notSecret }

// AsImage returns the field for the data in a message part that says it is an image.
func (f Field) AsImage() Field {
	f.cues |= cueImage
	return f
}

// secrecy is the kind of secret that a field's name announces.
type secrecy uint8

const (
	notSecret secrecy = iota
	passwordField
	secretField
	cookieField
	authorizationField
	// likelySecretField is a name such as "token", which has harmless meanings too. Its value must look generated.
	likelySecretField
	// keyWord, tokenWord, passWord and signatureWord are endings that the word before them decides.
	keyWord
	tokenWord
	passWord
	signatureWord
)

var secretEndings = map[secrecy]string{
	passwordField:      "password passwords passwd pwd passphrase passcode",
	secretField:        "secret apikey accountkey accesskey secretkey privatekey authtoken accesstoken apitoken",
	cookieField:        "cookie cookies",
	authorizationField: "authorization",
	likelySecretField:  "auth credential credentials sessionid",
	keyWord:            "key keys",
	tokenWord:          "token",
	passWord:           "pass",
	signatureWord:      "sig signature",
}

// trailingWords can follow the telling word, as in DB_PASSWORD_PROD. Their last
// letters become candidates: "old" is missing because it would let every "role" in.
const trailingWords = "prod production dev staging stage test live new base confirm confirmation value"

var (
	secretWords = newWordTable(secretEndings)
	trailers    = newWordSet(trailingWords)
	// secretOwners make a key or a token a secret.
	secretOwners = newWordSet(`api access secret private signing encryption master license licence subscription
		auth oauth hmac ssh consumer functions webhook refresh bearer security bot jwt csrf xsrf personal deploy vault
		github gitlab slack npm hf openai anthropic azure mistral cohere stripe`)
	// tokenOwners make a token a secret, and a key a likely one.
	tokenOwners = newWordSet("account app application shared admin service session id client")
	// harmlessOwners make it a name, a cursor or a model's token.
	harmlessOwners = newWordSet(`public publishable pub cache partition idempotency sort primary foreign object routing row
		hash dedup s3 message site next page continuation pagination sync cursor eos bos pad unk sep cls mask stop start
		end max min first last per top special prompt completion input output cancellation resume`)
	passwordOwners = newWordSet("db database smtp mail email ftp ssh redis mysql pg postgres admin root user proxy auth rabbitmq")
)

// nameEndings returns every word that a secret's name can end in.
func nameEndings() []string {
	words := strings.Fields(trailingWords)
	for _, endings := range secretEndings {
		words = append(words, strings.Fields(endings)...)
	}
	return words
}

// sixthLast has, for a hash of a name's last three letters, a bit for each letter that
// can stand sixth from its end. That tells "authorization" from "description".
var sixthLast = func() (table [1024]uint32) {
	for _, word := range nameEndings() {
		allowed := ^uint32(0)
		if len(word) >= 6 {
			allowed = 1 << (word[len(word)-6] & 31)
		}
		table[hashEnding(word[len(word)-3:])] |= allowed
	}
	return table
}()

func hashEnding(three string) uint32 {
	return (uint32(three[0]&31)<<10 | uint32(three[1]&31)<<5 | uint32(three[2]&31)) * 0x9e3779b1 >> 22
}

// mayEndSecretName turns most names away without reading them.
func mayEndSecretName(text string, end int) bool {
	end = (digits | underscore | hyphen).start(text, end, max(0, end-4))
	return end >= 3 && sixthLast[hashEnding(text[end-3:end])]>>(byteAt(text, end-6)&31)&1 != 0
}

// lastWord splits the last word off a name in snake, kebab, dotted or camel case.
func lastWord(name string) (rest, word string) {
	end := len(name)
	for end > 0 && !alnum.has(name[end-1]) {
		end--
	}
	letterEnd := digits.start(name, end, 0)
	start := lower.start(name, letterEnd, 0)
	if start == letterEnd {
		start = upper.start(name, letterEnd, 0)
	} else if upper.at(name, start-1) {
		start--
	}
	return name[:start], name[start:end]
}

// tellingWord is lastWord, past what follows the word that tells: a number or a trailing word.
func tellingWord(name string) (rest, word string) {
	rest = name
	for range 3 {
		rest, word = lastWord(rest)
		if word = word[:digits.start(word, len(word), 0)]; word != "" && !trailers.has(word) {
			break
		}
	}
	return rest, word
}

func secrecyOf(name string) secrecy {
	rest, word := tellingWord(name)
	meaning := secretWords.of(word)
	if meaning == notSecret {
		return gluedSecrecy(word)
	}
	_, owner := lastWord(rest)
	switch {
	case meaning == passwordField && name == "PWD":
		return likelySecretField
	case meaning < keyWord:
		return meaning
	case meaning == passWord && (owner == "" || passwordOwners.has(owner)):
		return passwordField
	case meaning == passWord || meaning == signatureWord || harmlessOwners.has(owner):
		return notSecret
	case secretOwners.has(owner) || meaning == tokenWord && tokenOwners.has(owner):
		return secretField
	case meaning == tokenWord || tokenOwners.has(owner) || owner != "" && charsIn(name)&lower == 0:
		return likelySecretField
	default:
		return notSecret
	}
}

// gluedSecrecy reads names such as PGPASSWORD and clientsecret.
func gluedSecrecy(word string) secrecy {
	switch {
	case len(word) <= len("secret"):
		return notSecret
	case hasSuffixFold(word, "password") || hasSuffixFold(word, "passwd"):
		return passwordField
	case hasSuffixFold(word, "secret") || hasSuffixFold(word, "apikey"):
		return secretField
	case hasSuffixFold(word, "token"):
		return likelySecretField
	default:
		return notSecret
	}
}

// parameterSecrecy is secrecyOf in a query string, where a bare key or a signature is a credential too.
func parameterSecrecy(name string) secrecy {
	rest, word := lastWord(name)
	if meaning := secretWords.of(word); meaning == signatureWord || meaning == keyWord && rest == "" {
		return likelySecretField
	}
	return secrecyOf(name)
}

func (s secrecy) kind() Kind {
	switch s {
	case passwordField:
		return password
	case cookieField:
		return cookie
	case authorizationField:
		return authorization
	default:
		return namedSecret
	}
}
