package secret

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// A name deserves only so much trust. The less it says, the more the value must look the part.

var (
	// predicates start the name of a switch, such as has_password or export-password.
	predicates = chars.NewWordSet("has is use uses allow show hide skip no need needs lock expire export ask prompt force check validate require requires save remember insecure")
	// quantities stand in the name of a limit or of a constant's number.
	quantities = chars.NewWordSet("min max len length buflen size num count chars option opt flag type err error")
	// cookieOwners keep a session. Other programs call any opaque tag a cookie.
	cookieOwners = chars.NewWordSet("set http session sess auth login erlang remember access secret secure sso csrf xsrf jwt token header request response raw node release magic")
	// permissions are what a workflow or a policy gives a token.
	permissions = chars.NewWordSet("read write auto default manual")
)

// isBeyondName reports whether a value is of a kind that its field's name cannot make a secret of.
func isBeyondName(c *detect.Cursor, meaning lexicon.Meaning, value string) bool {
	if len(value) > looks.LongestPlaceholder {
		return false
	}
	name := c.Text[c.Value.Name.Start:c.Value.Name.End]
	isPhrase := (chars.IsQuoteAt(c.Text, c.Value.Name.End) || chars.ByteAt(c.Text, c.Value.Name.End) == '?') && (chars.ByteAt(c.Text, c.Value.Name.Start-1) == ' ' || strings.Contains(name, " "))
	switch {
	case looks.LikeCaption(value, name, isPhrase), isTranslation(c, meaning, value), isBundledCode(c, value):
		return true
	case isPhrase && strings.HasSuffix(name, ".") && strings.Contains(value, " "):
		// One sentence translates another.
		return true
	case describesSecret(name, value), looks.LikeAboutItsName(value, name, meaning != lexicon.Password && looks.HasWord(name, issuers)):
		return true
	case isStartOfMore(c, value), c.Value.IsWeak && chars.ByteAt(c.Text, c.Value.Start-1) == ' ' && isDeclaration(value), strings.HasSuffix(c.Text[:c.Value.Name.Start], "alias "), looks.LikePlace(value) && looks.LikeWords(value) && strings.Contains(value, "."):
		return true
	case (isVariant(c) || meaning == lexicon.Password && isKeywordArgument(value)) && looks.LikeWords(value):
		return true
	case isPartOfKey(c, value), isNamedArgument(c, value), isNamesake(meaning, name, value), looks.LikePartOfSchema(value, name):
		return true
	case meaning == lexicon.Password:
		return isOtherPass(c, name, value)
	case looks.LikeConstant(value) && name != "" && !chars.ContainsFold(name, "secret"), permissions.Has(value), strings.HasPrefix(value, "//") && looks.LikeWords(value):
		return true
	case meaning != lexicon.Cookie && meaning != lexicon.Authorization && isNoKey(name, value):
		return true
	case namesLabel(name, value):
		return true
	case isPhrase && isTitle(c) && !looks.LikePassword(value):
		return true
	case isStub(name, value), namesStoredEntry(name, value), looks.LikeTranslatedKey(value, name), strings.HasPrefix(value, "0x") && len(value) <= len("0x81010005") && chars.Hex.Holds(value[len("0x"):]):
		return true
	case meaning == lexicon.Cookie:
		return isTag(c, name, value) || isEmptyCookie(value) || looks.LikeForeignWords(value)
	case meaning == lexicon.Authorization && strings.HasPrefix(value, "https://"):
		// Where OAuth sends a user. What its query holds is judged on its own.
		return true
	case meaning == lexicon.LikelySecret:
		return isNameOrPlace(name, value)
	default:
		return isReference(c, name, value)
	}
}

// isPartOfKey recognises words that colons join into one name, as in get("password:hash") and password:text:redact.
func isPartOfKey(c *detect.Cursor, value string) bool {
	v := c.Value
	if v.Start != v.Name.End+1 || c.Text[v.Name.End] != ':' || !chars.Lower.At(value, 0) {
		return false
	}
	first, _, _ := strings.Cut(value, ":")
	isCommand := v.Meaning != lexicon.Password && chars.Lower.Holds(value) && chars.ByteAt(c.Text, v.Name.Start-1) == '\'' && chars.ByteAt(c.Text, v.End) == '\'' && looks.LikeWords(value)
	return keyParts.Has(first) || isCommand
}

// keyParts follow a secret's name in the name of a column, a task or a permission.
var keyParts = chars.NewWordSet("hash string text redact reset change update create read write generate check set get list delete enable disable")

// describesSecret recognises the value of a switch or a limit.
func describesSecret(name, value string) bool {
	const longestLimit = 5
	name = strings.TrimLeft(name[strings.LastIndexByte(name, '.')+1:], "-_")
	if digits, isHex := strings.CutPrefix(strings.TrimRight(value, "UL"), "0x"); isHex && len(digits) <= len("80000000") && chars.Hex.Holds(digits) {
		isFlag := len(strings.Trim(digits, "0")) == 1
		return isFlag || chars.In(name)&chars.Lower == 0 && strings.Count(name, "_") > 1
	}
	if strings.HasPrefix(value, "0123456789") || strings.HasPrefix(value, "abcdefghij") || strings.HasPrefix(value, "ABCDEFGHIJ") {
		return looks.HasWord(name, quantities)
	}
	if chars.Digits.Holds(value) {
		return len(value) <= longestLimit && looks.HasWord(name, quantities)
	}
	rest, _ := chars.LastWord(name)
	if _, owner := chars.LastWord(rest); strings.EqualFold(owner, "without") {
		return looks.LikeWords(value)
	}
	verb := name[:chars.Lower.End(name, min(1, len(name)))]
	return len(verb) < len(name) && predicates.Has(verb) && switchValues.Has(value)
}

var switchValues = chars.NewWordSet("default never once auto prompt ask only custom warn allow deny")

// isOtherPass recognises the other senses of "pass", "pw" and "pwd": a test's result, a pseudowire, Palau and a folder.
func isOtherPass(c *detect.Cursor, name, value string) bool {
	const reach = 48
	if name = strings.TrimRight(name, "0123456789"); name == "" || len(name) > len("pass") || !chars.HasPrefixFold(name, "p") {
		return false
	}
	v := c.Value
	// A column's cell can lie any distance from its name.
	around := c.Text[max(0, v.Name.Start-reach):min(len(c.Text), v.End+reach, v.Name.End+looks.LongestPlaceholder)]
	isResult := len(name) == len("pass") && !looks.LikePassword(value) && hasFailField(around)
	whole, fraction, _ := strings.Cut(value, ".")
	isTime := fraction != "" && len(whole) < len("1234") && len(fraction) < len("1234") && chars.Digits.Holds(whole) && chars.Digits.Holds(fraction)
	isCountry := name == "PW" && (strings.HasPrefix(value, "Pala") || looks.LikeForeignWords(value))
	return isResult || isTime || isCountry || looks.LikeDateOrHost(value) || value[0] == '/' && looks.LikeWords(value)
}

// hasFailField looks for "fail" as a field's name.
func hasFailField(text string) bool {
	for i := range len(text) {
		if chars.HasPrefixFold(text[i:], "fail") && chars.OneOf(chars.ByteAt(text, chars.Blank.End(text, chars.PastQuote(text, i+len("fail")))), ":=") {
			return true
		}
	}
	return false
}

// isTag recognises what is called a cookie and is none of HTTP's: it is neither name=value nor long and generated.
func isTag(c *detect.Cursor, name, value string) bool {
	const shortestSession = 16
	if strings.Contains(value, "=") {
		return false
	}
	rest, last := chars.LastWord(name)
	if _, owner := chars.LastWord(rest); owner != "" && !cookieOwners.Has(owner) && strings.EqualFold(last, "cookie") {
		return !looks.Generated(value, shortestSession) || strings.Contains(value, "::")
	}
	isOwnValue := c.Value.Start-c.Value.Name.End <= len(`\\\": \\\"`)
	// Without an owner, these name a cookie or say something about it.
	if _, owner := chars.LastWord(rest); name != "" && !cookieOwners.Has(owner) && cookieWords.Has(value) {
		return true
	}
	return strings.EqualFold(value, "cookie") || isOwnValue && strings.Contains(value, "_") && looks.LikeNameOfSecret(value) || strings.Contains(value, ".") && looks.LikeCompoundName(value) || name != "" && isOwnValue && chars.Digits.Holds(value) && len(value) < shortestSession/2
}

var cookieWords = chars.NewWordSet("jsessionid phpsessid sessionid session sid csrftoken deleted deleteme low moderate medium high critical lax strict")

// isEmptyCookie recognises a name with no value, which deletes a cookie or starts one in code.
func isEmptyCookie(value string) bool {
	name, rest, _ := strings.Cut(value, "=")
	if rest != "" && rest[0] != ';' || name == value || len(name) > len("sid") && !looks.LikeWords(name) {
		return false
	}
	if rest == "" {
		return true
	}
	attribute, _ := chars.WordAfter(rest, 1)
	return cookieAttributes.Has(attribute) && !strings.Contains(rest, "Set-Cookie") && strings.Count(rest, ",") <= 1
}

var cookieAttributes = chars.NewWordSet("expires max-age path domain")

// isNameOrPlace recognises, after a name with harmless meanings too, an identifier, an algorithm, a link or a path.
func isNameOrPlace(name, value string) bool {
	if _, last := chars.LastWord(name); strings.EqualFold(last, "pass") || strings.EqualFold(last, "pw") {
		return false
	}
	isFingerprint := (chars.ContainsFold(name, "gpg") || chars.ContainsFold(name, "pgp")) && (chars.Digits | chars.UpperHex).Holds(value)
	return isFingerprint || looks.LikeCompoundName(value) || strings.Contains(value, "://") || strings.Contains(value, "::") || strings.Count(value, ":") > 1 && isWordsBetweenColons(value) ||
		strings.ContainsAny(value, "/[|,") && looks.LikeWords(value) || strings.HasPrefix(value, "urn:") || looks.LikeDateOrHost(value)
}

func isWordsBetweenColons(value string) bool {
	return looks.LikeWords(value[:strings.IndexByte(value, ':')]) && looks.LikeWords(value[strings.LastIndexByte(value, ':')+1:]) && chars.In(value)&chars.Upper == 0 && len(value) < lexicon.LongestName
}

// secretContents say what a Kubernetes Secret holds, in a field that names one.
var secretContents = chars.NewWordSet("tls ssl ca cert certs certificate credentials keystore truststore config")

// isReference recognises, in place of a key or a secret, a name in code, the name of an SSH key, or a path in Windows's registry.
func isReference(c *detect.Cursor, name, value string) bool {
	const shortestKey = 20
	v := c.Value
	rest, last := chars.LastWord(name)
	if _, owner := chars.LastWord(rest); chars.HasPrefixFold(last, "key") && (strings.EqualFold(owner, "ssh") || strings.EqualFold(owner, "registry")) {
		return len(value) < shortestKey && !looks.LikePassword(value) || looks.LikeWords(value) || strings.HasPrefix(value, "HK")
	}
	if _, owner := chars.LastWord(rest); strings.EqualFold(last, "secret") && (secretContents.Has(owner) || strings.HasSuffix(c.Text[:v.Name.Start], ".io/")) && chars.In(value)&chars.Upper == 0 && (looks.LikeCompoundName(value) || strings.Contains(value, "-") && (chars.Lower|chars.Hyphen).Holds(value)) {
		return true
	}
	if strings.HasSuffix(name, "ecretKey") && looks.LikeWords(value) && namesKubernetesSecret(c) {
		return true
	}
	// In path/name:more, the colon joins the parts of a name.
	isJoined := name != "" && v.Start == v.Name.End+1 && c.Text[v.Name.End] == ':' && (chars.ByteAt(c.Text, v.Name.Start-1) == '/' || strings.Contains(value, ":"))
	isDotted := strings.Count(value, ".") > 1 && !strings.ContainsAny(value, " -") && (strings.Contains(value, "_") || strings.Count(value, ".") > 2)
	// A constant in Pascal case can hold its own name behind a prefix.
	isOwnName := rest != "" && chars.Upper.Has(name[0]) && chars.In(name)&chars.Lower != 0 && strings.HasSuffix(value, name) && chars.OneOf(chars.ByteAt(value, len(value)-len(name)-1), "-.:")
	isOwnName = isOwnName || len(value) >= shortestWeakSecret && len(name) > len(value) && name[0] == 'k' && chars.ContainsFold(name, value)
	return (isJoined || isDotted || isOwnName) && looks.LikeWords(value)
}

// isVariant recognises the arm Kind::ApiKey => "name" of a match.
func isVariant(c *detect.Cursor) bool {
	name := c.Value.Name
	return strings.HasSuffix(c.Text[:name.Start], "::") && strings.HasPrefix(c.Text[name.End:], " => ") && chars.In(c.Text[name.Start:name.End])&chars.Lower != 0
}

// namesKubernetesSecret reports whether a Secret is named shortly before a field, which then says which of its entries to take.
func namesKubernetesSecret(c *detect.Cursor) bool {
	const reach = 200
	before := c.Text[max(0, c.Value.Name.Start-reach):c.Value.Name.Start]
	after := c.Text[c.Value.End:min(len(c.Text), c.Value.End+reach/4)]
	return hasKey(before, "remoteRef") || hasKey(after, "remoteRef") || hasKey(before, "ecretName") || hasKey(before, "existingSecret") || hasKey(before, "ecretRef")
}

// hasKey looks for a part of a name in YAML or JSON. One in the middle of a plain line may be masked with that line, and a second pass would miss it.
func hasKey(text, part string) bool {
	at := strings.LastIndex(text, part)
	if at < 0 {
		return false
	}
	lead := chars.Blank.Start(text, chars.Name.Start(text, at, 0), 0)
	return !chars.OneOf(chars.ByteAt(text, lead-1), ",;") && !chars.Alnum.At(text, lead-1) || chars.FollowsLineBreak(text, lead)
}

// isKeywordArgument recognises action="store".
func isKeywordArgument(value string) bool {
	equals := (chars.Lower | chars.Underscore).End(value, 0)
	return equals > 0 && chars.ByteAt(value, equals) == '=' && chars.IsQuoteAt(value, equals+1)
}

// isStartOfMore recognises the words in "Token " + value.
func isStartOfMore(c *detect.Cursor, value string) bool {
	closing := chars.PastQuote(c.Text, c.Value.End)
	if value == "AWS4" || value == "k8s-aws-v1." || value[0] == '?' && value[len(value)-1] == '=' && chars.Lower.Holds(value[1:len(value)-1]) {
		// What AWS puts before a key or a token, and the start of a query.
		return true
	}
	return closing > c.Value.End && strings.HasPrefix(c.Text[closing:], " + ") && chars.OneOf(value[len(value)-1], " _-:") &&
		(chars.Letters.At(c.Text, closing+len(" + ")) && looks.LikeWords(value) || value[len(value)-1] == ' ' && chars.In(value)&chars.Lower == 0)
}

// isDeclaration recognises the method in PrivateKey readPKCS8Key(byte[] data).
func isDeclaration(value string) bool {
	method, _, isCall := strings.Cut(value, "(")
	return isCall && chars.Lower.At(method, 0) && chars.Alnum.Holds(method) && looks.LikeNameOfSecret(strings.TrimRight(method, "0123456789"))
}
