package scan

import (
	"cmp"
	"flag"
	"go/ast"
	"go/parser"
	gotoken "go/token"
	"hash/fnv"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

var breadth = flag.Int("breadth", 1, "multiplies the samples of the tests that repeat and mix fragments")

// withOptIns turns on every detector that is off by default.
var withOptIns = Options{Enable: []string{"personal", "ip_address"}}

// dice are seeded by a text, so that a new word or case changes no other's samples.
type dice struct{ *rand.Rand }

func diceFor(text string) dice {
	seed := fnv.New64a()
	seed.Write([]byte(text))
	return dice{rand.New(rand.NewPCG(seed.Sum64(), 1))}
}

func (d dice) pick(choices []string) string { return choices[d.IntN(len(choices))] }

// testCases returns the strings in this package's tests, without their marks and in a shuffled order.
func testCases(t testing.TB) (cases []string) {
	paths, err := filepath.Glob("*_test.go")
	require.NoError(t, err)
	for _, path := range paths {
		file, err := parser.ParseFile(gotoken.NewFileSet(), path, nil, parser.SkipObjectResolution)
		require.NoError(t, err)
		ast.Inspect(file, func(node ast.Node) bool {
			if call, isCall := node.(*ast.CallExpr); isCall {
				if name, isPlain := call.Fun.(*ast.Ident); isPlain && strings.HasPrefix(name.Name, "check") {
					for _, argument := range call.Args {
						cases = append(cases, unmark.Replace(spelledOut(argument)))
					}
				}
			}
			return true
		})
	}
	for _, sample := range planted {
		cases = append(cases, unmark.Replace(sample))
	}
	slices.Sort(cases)
	cases = slices.DeleteFunc(slices.Compact(cases), func(text string) bool { return text == "" })
	order := map[string]uint64{}
	for _, text := range cases {
		order[text] = diceFor(text).Uint64()
	}
	slices.SortFunc(cases, func(a, b string) int { return cmp.Compare(order[a], order[b]) })
	require.Greater(t, len(cases), 500, "the cases are the arguments of the functions named check...")
	return cases
}

// spelledOut joins an expression's literals, with a password for whatever is computed.
func spelledOut(expression ast.Expr) string {
	switch e := expression.(type) {
	case *ast.BinaryExpr:
		return spelledOut(e.X) + spelledOut(e.Y)
	case *ast.BasicLit:
		text, _ := strconv.Unquote(e.Value) // A number is left out.
		return text
	default:
		return plum
	}
}

// lexiconWords returns every name and nearby word, and the first name of each meaning.
func lexiconWords() (all, onePerMeaning []string) {
	var seen [lexicon.MeaningCount]bool
	forEachName(func(name string, meaning lexicon.Meaning) {
		if all = append(all, name); !seen[meaning] {
			seen[meaning], onePerMeaning = true, append(onePerMeaning, name)
		}
	})
	for _, language := range lexicon.Languages {
		for _, row := range language.Cues {
			all = append(all, strings.Fields(row.Words)...)
		}
	}
	return all, onePerMeaning
}

// triggerTexts spells every literal of every detector and decoder, with its lowest bytes and with its highest.
func triggerTexts(t testing.TB) (texts []string) {
	for _, detector := range newScanner(t, withOptIns).detectors.detectors {
		for _, literal := range detector.Trigger.Literals {
			var lowest, highest []byte
			for _, set := range literal {
				var members []byte
				for c := range 256 {
					if set[c/64]>>(c%64)&1 != 0 {
						members = append(members, byte(c))
					}
				}
				lowest, highest = append(lowest, members[0]), append(highest, members[len(members)-1])
			}
			texts = append(texts, string(lowest), string(highest))
		}
	}
	slices.Sort(texts)
	return slices.Compact(texts)
}

var (
	separators = []string{": ", ":", "=", " = ", `": `, `' => `, ":=", ">", "(", `", `, ",", " | ", "\t", " ", " is ", "：", ""}
	openers    = []string{"", `"`, "'", "`", `"""`, "|", ">-", "[", "{", "(", "<", "- ", "&a ", "!!str ", "<![CDATA[", "${", `b"`, `\`}
	fillings   = []string{"", "a", " a ", "Zq7plum41", "4539 0000 ", "12 Mill Road", "Ines Valdrow", "a,b", "x.y/z"}
	lineBreaks = []string{"", " ", "\n", "\n ", "\r\n", "\n\n", "\\\n", "\n- ", ", "}
)

// inJSON escapes a text as a JSON string's content, a number of times.
func inJSON(text string, depth int) string {
	for range depth {
		quoted := escapedString(text, func(r rune) bool { return r == '\x1b' })
		text = quoted[1 : len(quoted)-1]
	}
	return text
}
