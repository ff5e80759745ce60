package field

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// Where a field's own line leaves it open whether a bare word is a value or a variable, the lines before it can show a program.

var (
	statementStarts = chars.NewWordSet("if else elif for while return func fn def defp function let var val const pub private public static final import using case switch try catch end")
	statementEnds   = []string{") {", ");", "),", "):", "){", "};", "})", " do", "=>", "]),"}
)

// isVariableInProgram recognises a name of several words, as an item or on the right of an indented assignment.
func isVariableInProgram(text string, value chars.Range, a Assignment) bool {
	word, next := text[value.Start:value.End], chars.ByteAt(text, value.End)
	name := word[:(chars.Word|chars.Dot).End(word, 0)]
	isOperand := name != word && chars.OneOf(word[len(name)], "([<)") || chars.OneOf(next, ",);")
	if !chars.Letters.At(name, 0) || a.separator == '=' && !a.spaced || !isOperand && (!a.spaced || !isIndented(text, a)) {
		return false
	}
	isCompound := strings.ContainsAny(name, "_.") || chars.In(name[1:])&chars.Upper != 0 || name != word
	return isCompound && chars.In(name)&chars.Lower != 0 && (looks.LikeWords(name) || looks.LikeNameOfSecret(name[strings.LastIndexAny(name, "0123456789")+1:])) && followsStatements(text, a.Name.Start)
}

func followsStatements(text string, at int) bool {
	const reach, mostLines, fewest = 512, 6, 2
	from := max(0, at-reach)
	text = text[from:min(len(text), at+1)]
	count := 0
	line, ok := chars.LineAround(text, at-from), true
	for left := mostLines; ok && left > 0; left-- {
		content := text[line.Content(text):line.End]
		first, end := chars.WordAfter(content, 0)
		if statementStarts.Has(first) && chars.Lower.Holds(first) && chars.ByteAt(content, end) != ':' && !strings.HasPrefix(content[end:], " =") || content == "}" || strings.HasPrefix(content, "#[") || slices.ContainsFunc(statementEnds, func(ending string) bool { return strings.HasSuffix(content, ending) }) {
			count++
		}
		line, ok = line.Previous(text)
	}
	return count >= fewest
}

// dataDirectives follow the label of a constant in assembly.
var dataDirectives = chars.NewWordSet("times db dw dd dq")

// isAssemblyLabel recognises .pass2: and the packed words in pw_128: times 8 dw 128.
func isAssemblyLabel(text string, a Assignment, colon int) bool {
	directive, end := chars.WordAfter(text, colon+1)
	isData := dataDirectives.Has(directive) && chars.Blank.At(text, end) && (chars.Digits|chars.Hyphen).At(text, chars.Blank.End(text, end))
	return isData || strings.HasPrefix(a.name(text), ".pass") && chars.Digits.At(text, a.Name.Start+len(".pass"))
}
