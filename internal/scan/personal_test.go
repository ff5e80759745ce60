package scan

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/email"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/numeric"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

func TestEmail(t *testing.T) {
	check(t,
		"«ines@example.org», cc «Omar.K+tag@Mail.Example.CO.UK».",
		"<«ines@example.org»> (mailto:«a_b@x.io»?subject=hi)",
		"'«ines@example.org»' b'«ines@example.org»' «o'brien@example.ie»'s",
		"«josé.núñez@example.es» «a@müller.de»", `{"to":"«jos\u00e9@example.es»"}`,
		"wait...«ines@example.org»--then",
		"宛先は«ines@example.org»です", `\u5b9b\u306f«ines@example.org»\u3067`,
		`Hi,\n«ines@example.org»\nand\\n«nina@example.org»\t«tom@example.org»`,
		`«ines\u0040example.org» «\u0069nes@example\u002eorg» «ines\\u0040example.org»`,
		"?to=«ines%40example.org»&cc=x%20«omar%2Btag%40example.org»&r=%253D«a%2540example.org»",
		"LIKE '%«ines@example.org»%'", "«ines@example.org»:hunter2", "«ines@example.org»(work)",
		"https://example.com/u/«ines@example.org»/profile https://example.com:8080?u=«ines@example.org»",
	)
	check(t,
		"npm i @types/node@20.11.5 react@latest pkg@1.2.3-beta.rc", "git@github.com:acme/shop.git", "scp f deploy@box.example.com:/srv",
		"logo@2x.png getty@tty1.service", `x\n@app.route("/")`, "y = w@x.transpose()", "uses: actions/checkout@v4", "meet @ 5.pm", "root@localhost",
		"postgres://app@db.internal/shop",
	)
}

func TestCard(t *testing.T) {
	check(t,
		"«4539000012345676» «4539 0000 1234 5676», «4539-0000-1234-5676».",
		"«4539\u00a00000\u00a01234\u00a05676» «4539\u202f0000\u202f1234\u202f5676»",
		`«4539\u00a00000\u00a01234\u00a05676» «4539\xa00000\xa01234\xa05676»`,
		"«3782 822463 10005» «378282246310005» «3056 930902 5904» «2305 0000 1234 5672» «4539000012345678906» «6011111111111117»",
		"qty 2 «4539 0000 1234 5676» 12/28", "«4539 0000 1234 5676» «5555 5555 5555 4444»", "7,«4539000012345676»,12",
		"card «4222222222222»", "my Maestro is «501800000009»", "card_«4539000012345676»", "«4539000012345676».0",
		"卡号«4539000012345676»已", `\u5361\u53f7«4539000012345676»\u5df2 \u5361«4539000012345676»`,
		"pan=«4539+0000+1234+5676»&x=%20«4539%200000%201234%205676»", "LIKE '%«4539000012345676»%'",
	)
	check(t,
		"4539000012345677 9539000012345671", "0.4539000012345676 .4539000012345676 4539000012345676.25", "ean 4222222222222",
		"a4539000012345676 4539000012345676f order_4539000012345676", "1797854000122 1797854000122000000",
		"550e8400-e29b-41d4-a716-446655440000", "1000 2000 3000 4539 0000 1234 5676 7000", "0000 0000 0000 0000",
	)
}

func TestSSN(t *testing.T) {
	check(t, "«512-44-7093», «512 44 7093».", "SSN: «512447093»", `{"ssn":"«512447093»"}`, "SSN-«512-44-7093»",
		"my social security number is «512.44.7093»", "ITIN «912-70-7093»", "«512\u201144\u20117093»")
	check(t, "512447093", "000-44-7093 666-44-7093 912-44-7093 512-00-7093 512-44-0000", "1-512-44-7093 512-44-7093-1",
		"INV-512-44-7093", "100 512 44 7093 18")
}

func TestIBAN(t *testing.T) {
	check(t, "«DE89 3704 0044 0532 0130 00», «DE89370400440532013000».", "«gb29nwbk60161331926819» «GB29 NWBK 6016 1331 9268 19» now",
		"«NO9386011117947» «NL91-ABNA-0417-1643-00»", "«FR14 2004 1010 0505 0001 3M02 606» «MT84 MALT 0110 0001 2345 MTLC AST0 01S»",
		`\n«DE89\u00a03704\u00a00044\u00a00532\u00a00130\u00a000»`, "«DE89370400440532013000» «4539000012345676»")
	check(t, "DE89 3704 0044 0532 0130 01", "XX89370400440532013000", "DE8937040044053201300012")
}

func TestPhone(t *testing.T) {
	check(t,
		"«+44 20 7946 0958», «+14155550132», «+1 (415) 555-0132», «+46 (0)8 928 571 38» «(+49) 30 1234567».",
		"«(415) 555-0132» «415-555-0132» «415.555.0132» «1-800-555-0132» «415-555-0132x123»", "in 2024 «415-555-0132» 3 times",
		"«020 7946 0958»; «06 12 34 56 78»; «01.84.17.61.18»; «(02) 9876 5432»; «090-1234-5678»",
		"Phone:\n«555 0132»", `Tel.: «5550132»`, `{"phoneNumber":"«4155550132»"}`, "call me on «9472 7916»?", "reach us at «699 956 915»",
		"«555 0132» (mobile)", "«415-555-0132»:«512-44-7093»", "my number is «4155550132»", "Call Ines at «555-0132»", "«0044 20 7946 0958»", "«0044 20 7946 0958» «DE89 3704 0044 0532 0130 00»", "about my order. «415-555-0132»", "for the order, «415-555-0132»", "«+1 415 555 0132» 2024", "電話番号は«03 1234 5678»", "tel:«%2B14155550132»", "(call «415 555 0132»)",
	)
	check(t,
		"ISBN 978-0-306-40615-7", "800-250-1000 = -450", "2026-03-14 08:15:42 +0000", "call on 2026-03-14 or 14.03.2026", "+1234567.89 +12 000 000",
		"3+14155550132", "ORD-415-555-0132", "order no. 415-555-0132", "the iPhone 12345678", "reached 12 345 678", "5 500 100 mobile users",
		`{"tool_calls":1234567890,"text":"12345678"}`, "days 07 08 09 10 11", "phone 2019-2020", "192.168.100.200", "r-xp 00000000 fd:01 47316994   /bin/cat", "1234567890",
	)
}

func TestIPAddress(t *testing.T) {
	checkWith(t, Options{Enable: []string{"ip_address"}},
		"«203.0.113.7»:443 |«1.2.3.4»| http://«10.0.0.1»/x «10.0.0.1»-«10.0.0.9».", `\n«203.0.113.7»`,
		"«2001:db8::1», [«fe80::1ff:fe23:4567:890a»]:80 «2001:0db8:85a3:0000:0000:8a2e:0370:7334». ip:«::ffff:192.0.2.128»",
		"version 10.24.3.1 v1.2.3.4 Chrome/120.0.0.0 1.2.3.4.5 256.1.1.1", "std::vector a::b x[::2] 08:15:42 00:1a:2b:3c:4d:5e",
	)
	check(t, "203.0.113.7 2001:db8::1")
}

func TestNameOfTheFieldIsANearbyWord(t *testing.T) {
	s := newScanner(t, Options{})
	assert.Equal(t, "«5550132»", marked(s, "5550132", Mode{Field: FieldNamed("customer.phone_number")}))
	assert.Equal(t, "5550132", marked(s, "5550132", Mode{Field: FieldNamed("customer.number")}))
}

func TestSecretsOnly(t *testing.T) {
	s := newScanner(t, Options{Patterns: []Pattern{{Name: "badge", Regex: `EMP-\d+`}}})
	want := "ines@example.org 512-44-7093 EMP-1 «" + key("ghp_", 36, chars.Alnum) + "»"
	assert.Equal(t, want, marked(s, unmark.Replace(want), Mode{SecretsOnly: true}))
}

func TestCanonicalSpellings(t *testing.T) {
	assert.Equal(t, "ines@example.org", Canonical(email.Address.Kind, `Ines\\u0040Example.org`))
	assert.Equal(t, "ines@example.org", Canonical(email.Address.Kind, "ines%40example.org"))
	assert.Equal(t, "4539000012345676", Canonical(numeric.Card.Kind, `4539\u00a00000-1234 5676`))
	assert.Equal(t, "4539000012345676", Canonical(numeric.Card.Kind, "4539000012345676.0"))
	assert.Equal(t, "14155550132", Canonical(numeric.Phone.Kind, "+1 (415) 555-0132"))
	assert.Equal(t, "GB29NWBK60161331926819", Canonical(numeric.IBAN.Kind, "gb29 nwbk 6016 1331 9268 19"))
	assert.Equal(t, `Plum "tree"`, Canonical(secret.Password.Kind, `Plum \"tree\"`))
}
