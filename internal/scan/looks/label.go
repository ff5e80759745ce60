package looks

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// labelStarts open the captions and messages of a form.
var labelStarts = chars.NewWordSet(`enter re-enter retype repeat confirm forgot forgotten invalid incorrect wrong new old current reset change update set
	show hide save verify your please the password passwords choose create`)

// LikeLabel recognises what a form or a file of translations says about a password, such as "Forgot your password?" and "Mot de passe".
func LikeLabel(value string) bool {
	first, _ := utf8.DecodeRuneInString(value)
	if len(value) > 2*lexicon.LongestName || !unicode.IsUpper(first) && (first < utf8.RuneSelf || unicode.IsLower(first)) {
		return false
	}
	words := strings.TrimRight(value, " :?.")
	if start, meaning := lexicon.Standard.NameBefore(words, len(words)); meaning == lexicon.Password && start == 0 &&
		(strings.HasSuffix(value, ":") || !chars.Name.Holds(words)) && !strings.ContainsAny(words, "0123456789!@#$%&*") {
		return true
	}
	word, _, isPhrase := strings.Cut(words, " ")
	return isPhrase && labelStarts.Has(word) && chars.ContainsFold(words, "password") && chars.Digits.Start(words, len(words), 0) == len(words)
}

// LikeDescription recognises a sentence from an API's documentation.
func LikeDescription(value string) bool {
	const fewestWords = 5
	head := value[:min(len(value), LongestPlaceholder)]
	return strings.HasPrefix(head, "<p>") && strings.HasSuffix(value, "</p>") || len(value) == len(head) && strings.HasSuffix(value, ".") &&
		strings.Count(value, " ") >= fewestWords-1 && (chars.Letters|chars.Blank|chars.Dot|chars.Hyphen).Holds(value) && chars.ContainsFold(value, "the ")
}

// referenceTags are YAML's tags whose node says where a value is kept.
var referenceTags = chars.NewWordSet("ref sub getatt importvalue join if select findinmap secret vault env env_var include reference lambda")

// IsReferenceTag recognises !Ref and !vault.
func IsReferenceTag(word string) bool {
	return strings.HasPrefix(word, "!") && referenceTags.Has(word[1:])
}

// isPropertyName recognises spring.datasource.password.
func isPropertyName(value string) bool {
	return strings.Count(value, ".") > 1 && (chars.Lower | chars.Dot | chars.Hyphen | chars.Underscore).Holds(value) &&
		lexicon.Standard.IsSecretWord(value[chars.Lower.Start(value, len(value), 0):])
}

var (
	// functionWords hold a sentence together, and a passphrase seldom has them.
	functionWords = chars.NewWordSet("to for of was found in if from when with used which that or after")
	// chosenStarts open the phrases that people choose as a secret.
	chosenStarts = chars.NewWordSet("my this super very top some a")
)

// LikeAboutItsName recognises words that speak of the secret that their field names, as documentation does: "Token to clone with".
// isIssued says that a service makes such values, so that nobody can have chosen a phrase.
func LikeAboutItsName(value, name string, isIssued bool) bool {
	if !strings.Contains(value, " ") || len(value) > LongestPlaceholder || !LikeWords(value) {
		return false
	}
	_, noun := chars.LastWord(name)
	isNamed, isSentence := false, strings.HasSuffix(value, ".")
	for word := range strings.FieldsSeq(value) {
		isNamed = isNamed || strings.EqualFold(strings.Trim(word, ".,:()"), noun)
		isSentence = isSentence || functionWords.Has(word) && chars.Upper.Has(value[0]) || strings.HasSuffix(word, ",")
	}
	first, _, _ := strings.Cut(value, " ")
	return isNamed && (isIssued || isSentence && !chosenStarts.Has(first))
}

// complaintStarts open what a validator says of a field.
var complaintStarts = []string{
	"should be ", "should have ", "must be ", "must not ", "must have ", "must contain ", "does not ", "doesn't ", "can't be ", "cannot be ", "is too ", "is not ", "is required",
	"is invalid", "is missing", "is incorrect", "too short", "too long", "too weak", "has expired", "required field", "expected a ", "expected an ", "field required", "field is ", "may not be ", "can not be ",
}

// isComplaint recognises "is too short", also after the field's name.
func isComplaint(value string) bool {
	subject, rest, _ := strings.Cut(value, " ")
	return chars.HasAnyPrefix(value, complaintStarts) || chars.HasAnyPrefix(rest, complaintStarts) && lexicon.Standard.IsSecretWord(subject)
}
