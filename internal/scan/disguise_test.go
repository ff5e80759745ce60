package scan

import (
	"encoding/base64"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/numeric"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

func shifted(text string, from, to, count rune) string {
	return strings.Map(func(r rune) rune {
		if r >= from && r < from+count {
			return r - from + to
		}
		return r
	}, text)
}

func fullWidth(text string) string { return shifted(text, '!', '！', 94) }

func TestDisguisedCharacters(t *testing.T) {
	ghp := key("ghp_", 36, chars.Alnum)
	checkInJSON(t,
		"<td>«ines&#64;example&#x2E;org»</td><td>tea&nbsp;&amp;&nbsp;cake</td>", "«4539&nbsp;0000&nbsp;1234&nbsp;5676»", "«ines&amp;#64;example.org»",
		"{&quot;password&quot;:&quot;«Plum41tree»&quot;,&quot;port&quot;:5432}", "&lt;password&gt;«swordfish»&lt;/password&gt;",
		"カードは«"+fullWidth("4539-0000-1234-5676")+"»、注文は"+fullWidth("4539000012345677")+"です", "宛先«"+fullWidth("ines@example.org")+"»です", "«ines＠example.org»",
		"電話«"+strings.ReplaceAll(fullWidth("090-1234-5678"), "－", "ー")+"»", "«"+strings.ReplaceAll(fullWidth("4539 0000 1234 5676"), " ", "\u3000")+"»",
		"رقم «"+shifted("4539 0000 1234 5676", '0', '٠', 10)+"» فقط", "«"+shifted("512-44-7093", '0', '۰', 10)+"»", "«"+shifted("+91 98765 43210", '0', '०', 10)+"»",
		"to «ines@\u200bexample.org» about the tea\u200bpot", "«4539\u00ad0000\u20601234\ufeff5676»", "«"+ghp[:9]+"\u200d"+ghp[9:]+"»", "pass\u200bword="+plum,
		"\x1b[36mpassword\x1b[0m="+plum+" \x1b[36mport\x1b[0m=5432", "\x1b[34;1m\"api_key\"\x1b[0m: \x1b[0;32m\""+token+"\"\x1b[0m,", "\x1b[1m«ines@example.org»\x1b[0m",
		"a \x1b[01;31m\x1b[K«ghp_\x1b[m\x1b[K"+ghp[4:]+"» b",
	)
	checkInJSON(t, "２０２６年３月１４日、価格は１，２００円", "👨\u200d👩\u200d👧 AT&T &copy; 50%", "\x1b[32mok\x1b[0m 4539000012345677")
	assert.Equal(t, "4539000012345676", Canonical(numeric.Card.Kind, fullWidth("4539")+"&nbsp;0000&#32;1234\u200b5676"))
	assert.Equal(t, "a&amp;b", Canonical(secret.Password.Kind, "a&amp;b"))
}

func TestOneLineBreak(t *testing.T) {
	checkInJSON(t, "her SSN is «512-44-\n7093», she said", "«512-\r\n44-7093»", "card «4539 0000\n1234 5676» ok", "«4539\n0000 1234 5676»", "«4539 0000 1234\n5676».",
		"«415-555-\n0132»", "«+44 20 7946\n0958» ok", "«DE89 3704 0044\n0532 0130 00»", "mail «ines@\nexample.org» now", "mail «ines\n@example.org» now")
	checkInJSON(t, "1000 2000\n3000 4000", "pages 512-\n513", "import x\n@app.route(\"/\")", "x = 1\n@pytest.fixture\n")
}

func TestBase64ThatIsText(t *testing.T) {
	ghp := key("ghp_", 36, chars.Alnum)
	file := encode(strings.Repeat("# settings for the shop\n", 30) + "GITHUB=" + ghp + "\n")
	wrapped := strings.Join(regexp.MustCompile(".{1,60}").FindAllString(file, -1), "\n")
	checkInJSON(t, `{"body":"«`+encode(`{"k":"`+ghp+`"}`)+`»"}`, "data:text/csv;base64,«"+encode("mail,seats\nines@example.org,2\n")+"»", "«"+file+"» ok", "«"+wrapped+"»\nthe end",
		"echo «"+encode(encode("postgres://app:Plum41tree@db/shop"))+"» | base64 -d", "«"+base64.RawURLEncoding.EncodeToString([]byte("宛先は??>> ines@example.org"))+"»")
	checkInJSON(t, encode("Two kettles and a teapot, by Friday please."), "data:image/svg+xml;base64,"+encode("<svg><text>ines@example.org</text></svg>"),
		encode("\x00\x01\x02 binary and then ines@example.org"))
}

func TestStreamsInOneText(t *testing.T) {
	ghp := key("ghp_", 36, chars.Alnum)
	for _, frame := range []string{
		`data: {"choices": [{"index": 0, "delta": {"content": "%s"}}]}` + "\n\n", `{"type":"content_block_delta","delta":{"type":"text_delta","text":"%s"}},`,
		`{"model":"m","response":"%s","done":false}` + "\n", `data: {"candidates":[{"content":{"parts":[{"text":"%s"}]}}]}` + "\n", `{'type': 'text-delta', 'delta': '%s'}, `,
		`data: {"choices":[{"index":0,"delta":{"content":"other"}},{"index":1,"delta":{"content":"%s"}}]}` + "\n\n",
		`data: {"choices":[{"delta":{"content":"%s"},"index":3}]}` + "\n\n",
	} {
		var stream string
		for _, piece := range []string{"Please use ", "«ines.val»", "«drow@mail»", "«box.example» and «" + ghp[:7] + "»", "«" + ghp[7:] + "» until Friday."} {
			stream += fmt.Sprintf(frame, piece)
		}
		checkInJSON(t, stream)
	}
}

func TestBesideACard(t *testing.T) {
	checkInJSON(t, `{"cvv":"«318»","amount":318}`, "CVV: «318», CVC2 «3187»", "the security code is «318».", "cvv «318»", "«4539 0000 1234 5676» 12/29 «318»", "«4539000012345676»|12|2029|«318»",
		"Card number: «4539 0000 1234 5677» was declined", `{"card_number":"«4539000012345677»"}`)
	checkInJSON(t, `{"cvc_check":"pass","cvv":null}`, "CVV is 3 digits", "cvc 12/2029", "order 4539 0000 1234 5677")
}

func TestNumbersThatAreNoCardOrPhone(t *testing.T) {
	checkInJSON(t, `{"trace_id": 4539000012345676, "bytes_total": 4539000012345676}`, "node_read_bytes 4539000012345676", "blk_-4539000012345678906", "Tcp: 1 200 96 45390000 12345676 227 5",
		"sda 3853684107 2465731542 4539000012345676 4767485306", "path: 4539 0000 1234 5676 3356 1299 1221 2914", " 1  0      0 412 318 7204 651280", "0d 10 0c 04 00 00 00 00", "05236 19794 a.tar")
	checkInJSON(t, "1  «4539000012345676»  12  2028", `{"card_id":"«4539000012345676»"}`)
}

func TestAtSignsThatMakeNoAddress(t *testing.T) {
	checkInJSON(t, "cipher: chacha20-poly1305@openssh.com zlib@openssh.com", "ssh -i key.pem -p 22 bob@web.example.com uptime", "rsync -av ./a bob@web.example.com:app",
		"root@web01.example.com rabbit@mq.local", "rabbit@mq1.example.com.log", "bob@web.example.com's password:")
	checkInJSON(t, "«djm@openssh.com»", "ssh-keygen -C «ines@example.org»", "for ssh access write to «ines@example.org»", "«root@example.com»")
}
