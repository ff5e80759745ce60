package scan

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var withPersonal = Options{Enable: []string{"personal"}}

// checkPersonal tries each case plain, inside JSON, and inside JSON in that with all but ASCII escaped.
func checkPersonal(t *testing.T, cases ...string) {
	t.Helper()
	quoted := func(text string) string {
		var out strings.Builder
		encoder := json.NewEncoder(&out)
		encoder.SetEscapeHTML(false)
		require.NoError(t, encoder.Encode(text))
		return `{"content":` + strings.TrimSpace(out.String()) + `}`
	}
	for _, text := range cases {
		var ascii strings.Builder
		for _, r := range quoted(text) {
			if r < 0x80 || r == '«' || r == '»' {
				ascii.WriteRune(r)
			} else {
				fmt.Fprintf(&ascii, `\u%04x`, r)
			}
		}
		checkWith(t, withPersonal, text, quoted(text), ascii.String(), quoted(ascii.String()))
	}
}

func TestPersonalGroupIsOffByDefault(t *testing.T) {
	check(t, `{"first_name":"Teodrin","dob":"1987-03-14"} I am Margaret Okonedo of 48 Larkmoor Avenue, DNI 43968051D.`)
	checkWith(t, Options{Enable: []string{"personal"}, Disable: []string{"postal_code", "person_name"}}, "Margaret Okonedo, «48 Larkmoor Avenue, Dayton, OH» 45402")
	checkWith(t, Options{Enable: []string{"birth_date"}}, `{"first_name":"Teodrin","dob":"«1987-03-14»"}`)
}

func TestNamesInFields(t *testing.T) {
	checkPersonal(t,
		`{"first_name":"«Teodrin»","MiddleName":"«Quill»","FAMILY-NAME":"«van het Brandvik»","fileName":"Report"}`,
		`{"Nachname":"«Zürnvald»","prénom":"«Élodin»","姓名":"«欧阳岚»","фамилия":"«Зорнвальд»"}`,
		`{'full_name': '«teodrin valdrow»', 'active': True}`,
		"GET /lookup?last_name=«Valdrow»&first_name=«oshrel»&page=2",
		"first_name: «Teodrin»\nlast_name: «Zürnvald»\ntier: Gold",
		"- **Passenger:** «Oshrel Brandvik»\n- **Cabin:** Economy",
		"Given Name 1: «Oshrel»\nPassenger 2: «Teodrin Valdrow»\nStep 3: Zorblax",
		"<li><strong>Last name:</strong> «Valdrow»</li>",
		"Patient: «Oshrel»\nDate of birth: «March/53»\nPostcode: «RG7»",
		"<FirstName>«Teodrin»</FirstName><City>Ludlow</City>",
		"User(first_name='«Teodrin»', active=True)",
		"id,last_name,tier\n1,«Valdrow»,Gold\n2,«Brandvik»,Silver",
		"id,name,email\n1,«Oshrel Brandvik»,«ob@example.org»",
		"| Name | Date of birth |\n|---|---|\n| «Oshrel Brandvik» | «1987-03-14» |",
		"姓名：«欧阳岚»，数量：3",
	)
}

func TestBareNameIsAPersonsOnlyInAPersonsRecord(t *testing.T) {
	checkPersonal(t,
		`{"customer":{"id":7,"name":"«Teodrin Valdrow»"},"items":[{"name":"Walnut Desk Lamp"}]}`,
		`{"passengers":[{"name":"«Teodrin»","seat":"1A"},{"name":"«Oshrel»"}]}`,
		`{"name":"«Oshrel Brandvik»","email":"«ob@example.org»"}`,
		`{"name":{"first":"«Oshrel»","last":"«Brandvik»"},"page":{"first":"Intro"}}`,
		`{"name":[{"use":"official","family":"«Brandvik»","given":["«Oshrel»","«Quill»"]}],"os":{"family":"Debian"}}`,
		"recipient:\n  id: 7\n  name: «Oshrel»\nproduct:\n  name: Zorblax",
		"<customer><name>«Oshrel»</name></customer>",
		`{"name":"Brandvik Trading Ltd","email":"«sales@example.org»"}`,
		`{"name":"get_user","arguments":{"host_name":"Valhalla","model_name":"Claude Sonnet"}}`,
		`{"customer":{"plan":{"name":"Zorblax"}}}`,
	)
}

func TestSchemasAndCodeKeepTheirWords(t *testing.T) {
	checkPersonal(t,
		`{"properties":{"first_name":{"type":"string","description":"The first name"}},"required":["dob"]}`,
		`{"first_name":"string","last_name":"The user's last name","dob":"YYYY-MM-DD","street":"Street address","zip":true}`,
		`{"first_name":null,"last_name":"","address":"0x7ffe3a10","pin":"GPIO17","line":"1 2 3"}`,
		`{"first_name":"{{ first_name }}","address":"10.0.0.1","ip_address":"fe80::1","address":"db.internal:5432"}`,
		"first_name: str\nlast_name = user.last_name\nsave(first_name=first_name, surname=get_surname())",
		"Invalid address: no such host",
	)
}

func TestAddressesDatesAndNumbersInFields(t *testing.T) {
	checkPersonal(t,
		`{"address1":"«The Old Maltings»","address2":"«Back flat»","city":"Ludlow","postal_code":"«SY8 9ZZ»"}`,
		`{"address":{"line":["«534 Erewhon St»"],"postalCode":"«3999»"},"strasse":"«Am Zwirnweg 4»"}`,
		`{"street":"«kingsway»","address2":"«4B»","line2":"12"}`,
		`{"address":"«Haus Tannblick 3, Oberdorf»","住所":"«東京都港区芝公園4-2-8»"}`,
		"Address: «Alter Markt 4», «80331» München",
		`{"dob":"«1987-03-14»","Geburtsdatum":"«14.03.87»","birthDate":"«1987-03-14»T00:00:00Z","departure_date":"2026-03-14"}`,
		`{"pin":"«4471»","account_number":"«5520918834»","sort_code":"«20-00-00»","passport_no":"«K4821907»","account_id":"5520918834"}`,
		`{"driver_license":"«D1ZTEIVBG8ZL»","national_id":"«X2803-8139»","cpf":"«123.456.789-00»"}`,
	)
}

func TestPersonalFieldsOfMaps(t *testing.T) {
	s := newScanner(t, withPersonal)
	for path, want := range map[string]string{
		"customer name": "«Oshrel»", "name first": "«Oshrel»", "app.customer.last_name": "«Oshrel»", "shipping line1": "«Oshrel»", "customer": "Oshrel",
		"product name": "Oshrel", "gen_ai.tool.name": "Oshrel", "page first": "Oshrel", "customer plan_name": "Oshrel", "server.address": "Oshrel",
	} {
		var field Field
		for key := range strings.FieldsSeq(path) {
			field = field.Inside(key)
		}
		assert.Equal(t, want, marked(s, "Oshrel", Mode{Field: field}), path)
	}
	assert.Equal(t, "«4471»", marked(s, "4471", Mode{Field: FieldNamed("pin")}))
	assert.Equal(t, "Oshrel", marked(s, "Oshrel", Mode{Field: FieldNamed("user.full_name"), SecretsOnly: true}))
}

func TestNamesAfterCues(t *testing.T) {
	checkPersonal(t,
		"Hi, my name is «Teodrin Valdrow» and my order is late.", "hi, my name is «teodrin valdrow» and i need help",
		"His first name is «Oshrel» and his last name is «Winter».", "Ask Dr. «Brandvik» or Mrs «Green» to call.",
		"Dear «Oshrel»,\nthanks.\n\nKind regards,\n«Teodrin Valdrow»\nAccount Manager", "Thank you, «Oshrel»! I’m «Teodrin Valdrow».",
		"Sehr geehrter Herr «Zürnvald»,", "Mit freundlichen Grüßen\n«Oshrel Krummholz»", "Je m'appelle «Élodin Marchevet».", "Gentile Sig.ra «Valdrovi»,",
		"Estimada Sra. «Olmedilla»:", "Geachte heer «Van der Zwirn»,", "Signed by «Oshrel Valdrow» today.", "«Oshrel Valdrow» <«ov@example.org»>",
		"/s/ «Oshrel Valdrow»", "IDENTIFIED BY RANDOM PASSWORD. Then", "Dear Customer,", "Hello World", "Hi Claude, the file name is Report.", "Dear Sir or Madam,", "Sincerely,\nThe Support Team", "Dear [Name],",
	)
}

func TestNamesByList(t *testing.T) {
	checkPersonal(t,
		"Approved by «Margaret Okonedo» on Monday.", "«Sophia» and «Aarav» fly with «Giuseppe».", "«Vincent van Gogh», «Anne-Marie O'Brien» and «J. R. Thompson».",
		"«Oshrel K. Valdrow» joined.", "«Mei Brown» komt op 3 Mei.", "1.«SMITH/JOHN» 2A", "«Hyun-woo» called.", "NAD+SU+++«Marco Bellandi»+«12 Via Garibaldi»+Torino", "«Will Smith» paid.", "Le contrat lie «Jean DUPONT».", "N1*BY*«MARIA GARCIA»~", "Нам звонил «Иван Петров» вчера.", "«Łukasz Wiśniewski» pisze.",
		"Will the Mark II ship in May? Grant access to the Jenkins job and the Ruby client.",
		"From San Francisco to Paris, or from Denver to Charlotte via Santa Barbara, MIA or SAN.",
		"Martin Inc. and Victoria Station, the Kennedy Airport and Beverly Hills.", "Die Allgemeinen Geschäftsbedingungen gelten für zwei Tassen Wasser.",
		"user.Anna, Anna_id, getAnna(), Anna2 and Wi-Fi",
	)
}

func TestAddressesByShape(t *testing.T) {
	checkPersonal(t,
		"Ship it to «4821 Larkmoor Avenue, Apt 6B, Dayton, OH» «45402» by Friday.", "I moved to «17 Quillon Close, Ludlow» «SY8 9ZZ» last week.",
		"«350 5th Avenue», «1600 Larkmoor Ave NW», «123 main street» or «84328 Dean Vista».", "«Flat 2, 14 Elm Road»", "«PO Box 149, Dayton, OH» «45402-1234»",
		"Bitte an «Zwirnstraße 14», «80331» München liefern.", "Die «Karl-Marx-Allee 4a» und die «Berliner Str. 12».", "Ich wohne in der «zwirnstraße 14».", "«Alter Markt 4», «80331» München",
		"au «12 bis rue de la Paix», «75002» Paris", "en «Calle de Alcalá, 45, 3º B», «28014» Madrid", "en la «Avda. Zuloaga s/n».", "in «via Giuseppe Verdi 12», «20121» Milano",
		"na «Rua das Flores, 123», «01310-100» São Paulo", "op «Zwirnstraat 12», «1012 AB» Amsterdam", "på «Storgatan 5», «114 55» Stockholm", "przy «ul. Polna 3/5», «00-950» Warszawa",
		"Change it to «Suite 641», in New York, «10001».", "Test Suite 641 has 10001 cases.", "That was my zip code. It's actually «98187».", "She lives at «12 Kestrel Rookery».", "My zip code is «45402», or Dayton, OH «45402», or «SY8 9ZZ».",
		"Step 3 Drive the motor, then take 2 Way Switch off the list.", "a 500 GB Hard Drive, a 5 mile road and 3 Large Pizzas", "Join via Zoom 5 on May 20 in Room 4.",
		"Er kauft 12 Eier und Tomaten 3 Mal.", "The memory address is 4096.",
	)
}

func TestDatesAndNumbersAfterCues(t *testing.T) {
	checkPersonal(t,
		"I was born on «14 March 1987» and joined on 2 May 2019.", "DOB «03/14/1987», appointment 03/14/2026", "Her date of birth is «March 14th, 1987».",
		"born in Ludlow on the «14th of March, 1987»", "geboren am «14. März 1987»", "née le «14 février 1987»", "nacido el «14 de marzo de 1987»", "nato a Roma il «14/03/1987»",
		"出生日期«1987年3月14日»", "My PIN is «4471» and it was refused 3 times.", "routing «078004384», account number «5520918834», by 5 pm", "My passport number is «K4821907», flight HAT136.",
		"account no. «5520 9188 34» please", "Account # «5520918834»", "Pin 13 is the LED; pin the 2024 release.", "Take into account 25000 users, born of a 2019 merger.",
		"My passport expires 2031-03-14.", `"Account": "123456789012"`, "The savings account is 12500.00 short.",
	)
}

func TestAnswersToQuestions(t *testing.T) {
	checkPersonal(t,
		"agent: What is your date of birth?\nuser: It's «4/12/1988», and I joined on 2 May 2015.", "Could you confirm your date of birth? «April 12, 1988».",
		`[{"role":"assistant","content":"Please give your name and zip code."},{"role":"user","content":"«45402»"},{"role":"user","content":"Order 77120."}]`,
		"What is your PIN? «4471»", "What is your zip code? First tell me why it costs $45402.", "The date of birth is unknown? It opened on 4/12/1988.",
		`What is your zip code? {"amount": 45402, "id": "45403"}`,
	)
}

func TestNationalIDs(t *testing.T) {
	s := newScanner(t, withPersonal)
	for name, text := range map[string]string{
		"uk_nino": "My NI number is «AB123456C».", "uk_nhs": "NHS «9434765919», ward 12", "ca_sin": "my SIN is «046 454 286»", "br_cpf": "o cliente «111.444.777-35» pagou",
		"in_aadhaar": "Aadhaar «2341 2341 2346»", "in_pan": "PAN «ABCPE1234F»", "cn_resident_id": "号«11010519491231002X»已", "es_dni": "con «X1234567L» y",
		"it_fiscal_code": "a «RSSMRA85T10A562S», grazie", "fr_nir": "sécurité sociale «255081416802538»", "de_tax_id": "Steuer-ID «86095742719»", "nl_bsn": "mijn BSN is «111222333»",
		"pl_pesel": "PESEL «44051401359»", "se_personnummer": "personnummer «811228-9874»", "us_routing_number": "ABA «111000025»",
	} {
		checkPersonal(t, text)
		found := s.Find(unmark.Replace(text), defaultMode)
		require.NotEmpty(t, found, text)
		assert.Equal(t, name, s.detectors.names[found[0].Kind])

		// With one digit changed the check fails. Two schemes have no check digit.
		last := strings.LastIndexAny(text[:strings.Index(text, "»")], "0123456789")
		mistyped := unmark.Replace(text[:last] + string('0'+(text[last]-'0'+1)%10) + text[last+1:])
		if name != "uk_nino" && name != "in_pan" && name != "fr_nir" && name != "de_tax_id" {
			assert.NotContains(t, masked(s, mistyped), name, mistyped)
		}
	}
	checkPersonal(t, "order 111222333, ticket 046454286, batch 44051401359, job 86095742719, run 234123412346", "«2 55 08 14 168 025 38», not 2 55 08 14 168 025 39", "IdNr 86095742718")
}

func TestPersonalValuesHaveOneCanonicalForm(t *testing.T) {
	s := newScanner(t, withPersonal)
	for want, texts := range map[string][]string{
		"zürnvald":        {`"surname":"Zürnvald"`, `"surname":"Z\u00dcRNVALD"`},
		"17 quillon road": {"17 Quillon Road", `"street":"17, QUILLON ROAD"`},
		"1987-03-14":      {"DOB 03/14/1987", "born 14 March 1987", `"dob":"1987-03-14"`},
		"SY89ZZ":          {"SY8 9ZZ", `"postcode":"sy89zz"`},
		"11144477735":     {"111.444.777-35", "CPF 11144477735"},
	} {
		for _, text := range texts {
			found := s.Find(text, defaultMode)
			require.Len(t, found, 1, text)
			assert.Equal(t, want, Canonical(found[0].Kind, text[found[0].Start:found[0].End]), text)
		}
	}
}

func TestProseWithoutPersonalDataAllocatesNothing(t *testing.T) {
	s := newScanner(t, withPersonal)
	text := `On May 20, 2024 Flight HAT136 leaves JFK at 14:00 for $1,250. {"name":"Walnut Lamp","id":"A1234567B"} Größe 12, Цена 300, ABA 111000026`
	assert.Zero(t, testing.AllocsPerRun(5, func() { s.Find(text, defaultMode) }))
	assert.Empty(t, s.Find(text, defaultMode))
}

// FuzzPersonal looks for reads past the text, and for findings that break JSON.
func FuzzPersonal(f *testing.F) {
	f.Add(`{"customer":{"name":"Anna van der Berg"},"dob":"1987-03-14","line1":"Flat 2, 14 Elm Rd., Ludlow SY8 9ZZ"}`)
	f.Add("Dear Dr. O'Brien,\nborn 14th of May 1987, in via Roma nº 12 s/n, PSC 12, Box 3; NHS 943 476 5919 «Élodie» Иван my name is li")
	s := newScanner(f, withPersonal)
	f.Fuzz(func(t *testing.T, text string) {
		for end := max(0, len(text)-4); end <= len(text); end++ {
			masked(s, text[:end])
			s.FindLearnt(text[:end], defaultMode)
		}
		quoted, err := json.Marshal([]string{text})
		require.NoError(t, err)
		assert.True(t, json.Valid([]byte(masked(s, string(quoted)))), text)
		s.Forget()
	})
}
