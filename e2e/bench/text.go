package bench

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"unicode/utf16"
)

// writer makes seeded text. All keys and personal data in it are invented.
type writer struct{ *rand.Rand }

func newWriter() writer { return writer{rand.New(rand.NewPCG(7, 7))} }

func (w writer) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w writer) chars(alphabet string, length int) string {
	out := make([]byte, length)
	for i := range out {
		out[i] = alphabet[w.IntN(len(alphabet))]
	}
	return string(out)
}

func (w writer) hex(length int) string { return w.chars("0123456789abcdef", length) }

func (w writer) digits(length int) string {
	return w.chars("123456789", 1) + w.chars("0123456789", length-1)
}

func (w writer) alnum(length int) string {
	return w.chars("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", length)
}

var words = strings.Fields(`the the the of of and and to to a a in is that for it with as was on be by this are or from at
	which you have not we can will your more about when one their if has would been each other there some how these them
	order kettle delivery refund customer account address invoice warranty payment shipping product question answer
	explain summarise describe following important information between because through different example including
	model token key secret password number call phone card Basic Berlin Tuesday March environmental recommendation`)

// sentence has what makes real prose slow to scan: colons, numbers, dates, links and quotes.
func (w writer) sentence() string {
	var out strings.Builder
	for i := range 6 + w.IntN(14) {
		if i > 0 {
			out.WriteString(w.pick(" ", " ", " ", " ", " ", " ", " ", " ", " ", " ", " ", ", "))
		}
		out.WriteString(w.pick(words...))
	}
	switch w.IntN(40) {
	case 0:
		fmt.Fprintf(&out, " on 2026-%02d-%02d", 1+w.IntN(12), 1+w.IntN(28))
	case 1:
		fmt.Fprintf(&out, " at https://shop.example.com/help/articles/%d", w.IntN(9999))
	case 2, 3:
		fmt.Fprintf(&out, " for $%d.%02d, or %d%% less", w.IntN(900), w.IntN(100), w.IntN(60))
	case 4, 5, 6:
		fmt.Fprintf(&out, " item: %q", w.pick(words...))
	}
	return out.String() + w.pick(". ", ". ", ". ", "? ", ".\n", ".\n\n")
}

func (w writer) sensitive() string {
	return w.pick(w.pick(words...)+"@mailbox.example", "4539 0000 1234 5676", "512-44-7093", "+44 20 7946 0958",
		"ghp_"+w.alnum(36), "sk-proj-"+w.alnum(124), "password="+w.alnum(10)+"7")
}

func (w writer) denseSentence() string {
	return fmt.Sprintf("%s %s %s %s, ", w.pick(words...), w.pick(words...), w.sensitive(), w.pick("and", "or", "then"))
}

func (w writer) japaneseSentence() string {
	var out strings.Builder
	for range 5 + w.IntN(8) {
		out.WriteString(w.pick("ご注文", "の", "商品", "は", "明日", "までに", "お届け", "します", "返金", "について", "確認", "を", "お願い", "3日", "заказ ", "配送"))
	}
	return out.String() + w.pick("。", "。\n", "？")
}

// toolOutput is a piece of code, a log, a list of hashes or base64.
func (w writer) toolOutput() string {
	switch w.IntN(16) {
	case 0:
		return base64.StdEncoding.EncodeToString([]byte(w.alnum(600))) + "\n"
	case 1, 2, 3:
		return fmt.Sprintf("commit %s\n    sha256:%s  internal/orders/%s_handler.go\n", w.hex(40), w.hex(64), w.pick(words...))
	case 4, 5, 6, 7, 8:
		return fmt.Sprintf("2026-03-14T08:%02d:%02d.%03dZ level=info msg=\"%s handled\" trace_id=%s status=200 elapsed=%dms\n",
			w.IntN(60), w.IntN(60), w.IntN(1000), w.pick(words...), w.hex(32), w.IntN(900))
	default:
		name := w.pick(words...)
		return fmt.Sprintf("func (s *Store) load_%s(ctx context.Context, id string) error {\n\t// %s\n\trow, err := s.db.Query(ctx, \"SELECT * FROM %s WHERE id = $1\", id)\n\tif err != nil {\n\t\treturn err\n\t}\n}\n",
			name, strings.TrimSpace(w.sentence()), name)
	}
}

func repeat(piece func() string, size int) string {
	var out strings.Builder
	for out.Len() < size {
		out.WriteString(piece())
	}
	return out.String()
}

// messages writes a conversation as gen_ai.input.messages holds it, in turns of about 250 bytes.
func (w writer) messages(piece func() string, size int, ending string) string {
	var turns []string
	for total := 0; total < size; {
		text := repeat(piece, 50+w.IntN(300))
		if total += len(text); total >= size {
			text += ending
		}
		turns = append(turns, textTurn([]string{"user", "assistant"}[len(turns)%2], text))
	}
	return "[" + strings.Join(turns, ", ") + "]"
}

func textTurn(role, text string) string {
	return fmt.Sprintf(`{"role": %q, "parts": [{"type": "text", "content": %s}]}`, role, quoted(text))
}

// quoted writes a JSON string, and leaves < > & as they are, as Python and JavaScript do.
func quoted(text string) string {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // Any string can be written.
	return strings.TrimSuffix(out.String(), "\n")
}

// escapeNonASCII does what Python's json.dumps does by default.
func escapeNonASCII(text string) string {
	var out strings.Builder
	for _, r := range text {
		if r < 0x80 {
			out.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&out, `\u%04x`, unit)
		}
	}
	return out.String()
}
