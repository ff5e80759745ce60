package looks

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// A file of translations gives each caption a name such as button_change_password, in any language.

// captionWords stand in the name of what a form shows.
var captionWords = chars.NewWordSet(`label field button btn notice subject body title placeholder error msg message hint tooltip text caption heading help
	lost forgot forgotten wrong invalid incorrect repeat retype enter must generate success and confirmation change update reset show hide empty blank mismatch expired`)

// passwordStems are the word in languages that decline it, or that the lexicon does not hold.
var passwordStems = strings.Fields(`passwort kennwort lozink heslo hesla parol paroo jelsz salasan geslo slapta contrasen pasahitz adgangskode kodeord passord wachtwoord wagwoord
	cyfrinair pasfhocal contrasinal fjalkalim palavra-passe senha iphasiwedi lykilor pasvorto Парол парол Лозинк лозинк Κωδικ κωδικ סיסמ`)

// passwordOwners stand before "password" in the label of a form's field.
var passwordOwners = chars.NewWordSet("user account database http ftp smtp imap proxy server email mail login master device sender")

// LikeCaption recognises words as a sentence starts them, where their name or their own words say that a form shows them. isPhrase says that the name is one, as "New Password" is.
func LikeCaption(value, name string, isPhrase bool) bool {
	words, isForeign := captionShape(value)
	switch {
	case words == 0:
		return isForeignSentence(value) || HasWord(name, captionWords) && strings.Contains(value, " ") && chars.In(value)&chars.Digits == 0 && hasPasswordStem(value, 2)
	case isForeign && (words > 1 && HasWord(name, laterCaptionWords) || isForeignSentence(value)):
		return true
	case HasWord(name, captionWords) && (words > 1 || isForeign || chars.Lower.Holds(value[1:])):
		return true
	case isPhrase && isForeign:
		return true
	default:
		owner, noun, _ := strings.Cut(value, " ")
		return (words > 1 || isForeign) && speaksOfPassword(value) || passwordOwners.Has(owner) && strings.EqualFold(noun, "password") || hasPasswordStem(value, words)
	}
}

// hasPasswordStem takes one word only as a caption writes it. People who choose it as a password join it to others, with capitals.
func hasPasswordStem(value string, words int) bool {
	isOneCaption := strings.Contains(value, "-") || chars.In(value[1:])&chars.Upper == 0
	return (words > 1 || isOneCaption) && slices.ContainsFunc(passwordStems, func(stem string) bool { return chars.ContainsFold(value, stem) || strings.Contains(value, stem) })
}

// LikeShownText recognises what may be a caption, whatever its name. One word in ASCII, or words in lower case, could as well be a chosen password.
func LikeShownText(value string) (isShown, couldBeChosen bool) {
	if !strings.Contains(value, " ") {
		words, isForeign := captionShape(value)
		return words == 1 && (chars.In(value[1:])&chars.Upper == 0 || strings.Contains(value, "-")), !isForeign
	}
	for word := range strings.FieldsSeq(value) {
		if seen := chars.In(word); seen&chars.Digits != 0 && seen&chars.Letters != 0 && !strings.Contains(word, `\u`) {
			return false, false
		}
	}
	return true, chars.Lower.At(value, 0) || chars.Digits.At(value, 0)
}

// LikeForeignWords recognises words that are not all in ASCII.
func LikeForeignWords(value string) bool {
	words, isForeign := captionShape(value)
	return words > 0 && isForeign
}

// laterCaptionWords also stand in the names of real values, though not of those with several words in another language.
var laterCaptionWords = chars.NewWordSet("confirm verify secret codes")

// isForeignSentence recognises a whole sentence with its stop, in which a number can stand.
func isForeignSentence(value string) bool {
	const fewestWords = 3
	if strings.HasSuffix(value, "。") || strings.HasSuffix(value, `\u3002`) {
		return true
	}
	return strings.HasSuffix(value, ".") && strings.Count(value, " ") >= fewestWords-1 && !chars.Lower.At(value, 0) &&
		(strings.Contains(value, `\u0`) || strings.ContainsFunc(value, func(r rune) bool { return r >= utf8.RuneSelf }))
}

// secretStems are the words for a key and a secret in other languages.
var secretStems = chars.NewWordSet("clave secreta secreto chave segredo chiave segreta segreto geheimer geheimnis sleutel geheime klucz nyckel kunci rahasia")

// LikeTranslatedKey recognises the caption of a key or a token. Those are in ASCII, and do not hold the word API.
func LikeTranslatedKey(value, name string) bool {
	if chars.Upper.At(value, 0) && (strings.Contains(value, " ") || secretStems.Has(value)) && HasWord(value, secretStems) && chars.In(value)&chars.Digits == 0 && chars.In(name)&chars.Lower != 0 {
		return true
	}
	_, last := chars.LastWord(name)
	words, isForeign := captionShape(strings.TrimRight(value, "!"))
	if strings.EqualFold(last, "codes") || HasWord(name, tokenWords) {
		// Nobody chooses these.
		return words > 1 && chars.In(value)&chars.Lower != 0 || words > 0 && isForeign || words > 0 && strings.HasPrefix(value, "API-")
	}
	if !chars.HasPrefixFold(last, "key") {
		return false
	}
	const fewestWordsOfProse = 6
	isProse := !chars.Lower.At(value, 0) && strings.Count(value, " ") >= fewestWordsOfProse && strings.Contains(value, ". ") && chars.ContainsFold(name, "api")
	return isProse || words > 0 && (isForeign || strings.HasPrefix(value, "API-") && chars.ContainsFold(name, "api") || words > 1 && strings.Contains(value, "API"))
}

var tokenWords = chars.NewWordSet("token tokens")

// captionShape counts the words of a value that starts with no small letter and holds no digit or rare sign. It counts 0 for any other.
func captionShape(value string) (words int, isForeign bool) {
	previous := ' '
	for i := 0; i < len(value); {
		r, width := utf8.DecodeRuneInString(value[i:])
		if escape := chars.BackslashesEnd(value, i) - 1; r == '\\' {
			if r, width = chars.NumericEscape(value, escape); chars.ByteAt(value, escape+1) == '\'' {
				r, width = '\'', len(`\'`)
			}
			i = escape
		} else if strings.HasPrefix(value[i:], "{0}") || strings.HasPrefix(value[i:], "%{") {
			r, width = ' ', strings.IndexByte(value[i:], '}')+1
		}
		if width == 0 || i == 0 && unicode.IsLower(r) && !unicode.Is(unicode.Georgian, r) || r < utf8.RuneSelf && !chars.Letters.Has(byte(r)) && !chars.OneOf(byte(r), " -'.,:?()/") {
			return 0, false
		}
		if previous == ' ' && r != ' ' {
			words++
		}
		isForeign, previous, i = isForeign || r >= utf8.RuneSelf, r, i+width
	}
	return words, isForeign
}

// speaksOfPassword looks for the word in another language than English, in which people choose such phrases too.
func speaksOfPassword(value string) bool {
	for end := 1; end <= min(len(value), lexicon.LongestName); end++ {
		if chars.Letters.At(value, end) {
			continue
		}
		if _, meaning := lexicon.Standard.NameBefore(value, end); meaning == lexicon.Password {
			return !chars.ContainsFold(value, "password") && !chars.ContainsFold(value, "phrase") && !chars.HasSuffixFold(value[:end], "pass")
		}
	}
	return false
}
