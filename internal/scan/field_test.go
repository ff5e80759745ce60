package scan

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

func TestSecretFields(t *testing.T) {
	check(t,
		`{"db":{"Password":"«plum \"tree\" 41»","port":5432}}`, `{"args":"{\"password\": \"«plum \\\"tree\\\" 41\\\\»\",\"n\":1}"}`,
		`{"clientSecret" : "«abc»", "api-key":"«k»", "refresh_token":"«r t»"}`, `{"password":"«cut off he»`, `{"password":"«,odd]»"}`,
		`{"password":"«$PLUM4711»"}`, `{"a":"password='«cut»","b":"%22"}`,
		`{"a":"{\u0022password\u0022:\u0022«plum tree»\u0022}"}`, "%7B%22password%22%3A%22«plum%20tree»%22%7D",
		`{'password': '«it\'s plum»', 'token': b'«a1b2c3d4e5»', 'ok': False}`, `{"c":"{'password': '«cut»"}`,
		"db:\n  password: «swordfish»\n  user: app\n  passphrase: «correct horse battery» # old", "password: |\n  «line one\n  line two»\nuser: app",
		`DB_PASSWORD=«s3cr3t!»\nPGPASSWORD=«swordfish» psql`, `export STRIPE_KEY="«a1b2c3d4e5f6»" SECRET_KEY_BASE=«abc» DB_PASS=«x9y8»`,
		"Server=db;Password=«plum tree 41»;Encrypt=true", "Pwd=«a;b&c»;Uid=x;ACCOUNTKEY=«abc1»", "?user=a&password=«p%40ss»&key=«a1b2c3d4e5»&sig=«Zm9v1234»&page=2",
		"X-Api-Key: «abc123»\r\nCookie: «sid=1; theme=dark»\r\nAccept: */*", `curl -H 'Cookie: «sid=1»' --password «hunter2» --api-key=«abc123»`,
		"Authorization: Bearer «q7Lm»", `{"Authorization":["Basic «YTpi»"],"cookie":["«a=b»","«c=d»"]}`, "map[Authorization:[Bearer «abc123»]]",
		`password = "«hunter2»"; if (password == '«hunter2»') 'secret' => '«x1»'`, "<password>«hunter2»</password>", "**Password:** «hunter2».",
		`{"name":"DB_PASSWORD","value":"«plum»"}`, `{"password": {"value": "«plum»"}}`, "- name: API_TOKEN\n  value: «abc123»", "API key: «abc123def»", "(password: «swordfish»)",
		"password=«abc123»です", `["--password","«hunter2»"]`, "password2: «hunter2» API_KEY_12=«abc»", "password = «swordfish»",
	)
}

func TestCredentialsWithoutAFieldName(t *testing.T) {
	check(t,
		"use Bearer «q7Lm2Zp9».", "bearer «q7Lm2Zp9Xw4Rt6Vb1Nc8»", "Basic «dXNlcjpwYXNz» failed",
		"postgres://app:«s3cr3tPlum41»@db.internal:5432/shop", "redis://:«p@ss»@cache.internal mysql://u:«pa/ss»@db.internal", `amqp:\/\/app:«s3cr3t»@mq.internal\/v`,
		"smtp://«ines@example.org»:«s3cr3t»@mail.example.org", "mysql://root:«12345678»@db",
		"the Bearer of bad news, Basic training, Bearer tokens, Bearer $TOKEN, Bearer YOUR_TOKEN", "postgres://user:password@db.example.com postgres://app:${PW}@db.internal",
	)
}

func TestSecretsStatedInASentence(t *testing.T) {
	generated := key("", 32, chars.Alnum)
	check(t, "my password is «hunter22», ok", `The Password is "«plum tree»".`, "my API key is «"+generated+"».", "client_secret «"+generated+"»",
		"authorization: bearer «abcdefghij»", "password: '«it''s»'",
		"the password is required; a password is 8-character text, the password is sha256-hashed", "the cache key is "+generated, "password=:password",
	)
}

func TestWhatOnlyStandsInForASecret(t *testing.T) {
	check(t,
		`password = os.environ["DB_PASSWORD"]  # api_key="${API_KEY}"`, "api_key = get_key() token = self.token secret = client_secret",
		"connect(password=password, api_key=api_key, secret=cfg.secret, pwd=userPassword)", "apiKey: process.env.OPENAI_API_KEY,",
		"def f(password: str, token: Optional[str] = None)", `{"password":{"type":"string"},"secret":null,"api_key":"","token":false}`,
		`password: "<your password>" api_key: "YOUR_API_KEY" secret: "{{ secret }}" pwd: "********" api_key="sk-..." token: $TOKEN`,
		`{"content":"Enter your password: ","role":"user"}`, `input("Password: ") + "x"`, `{"password":"Password"}`, `{"a":"{\"q\":\"password:\"}"}`,
		"next_token= elapsed=48.2071 max_tokens=4096", `{"token":"Hello","next_page_token":"a1b2c3d4e5","cache_key":"a1b2c3d4e5","key":"a1b2c3d4e5"}`,
		"Password: must be 8 characters. The secret: kindness. Cookie: chocolate chip. Authorization: required.", "PWD=/home/app1/src secret: 1",
		"password_policy: strict1 token_type=bearer1 public_key: a1b2c3d4e5", "password=[REDACTED] secret: __REDACTED__ [REDACTED:api_key:0123456789abcdef]",
		"use --password to set it, or --token --verbose", "arn:aws:secretsmanager:eu-west-1:1:secret:shop-db1", "[password]: https://docs.example.com/a1",
	)
}

func TestValueOfASecretAttribute(t *testing.T) {
	s := newScanner(t, Options{})
	for name, want := range map[string]string{
		"db.password": "«Plum tree 41»", "http.request.header.cookie": "«sid=Plum tree»", "ai.request.headers.x-api-key": "«Plum»",
		"http.request.header.authorization": "Bearer «abc»", "app.token": "«a1b2c3d4e5»", "smtp.password": "${SMTP_PASSWORD}",
		"ai_tool_guard.approval.token_id": "a1b2c3d4e5", "aws.s3.key": "a1b2c3d4e5", "gen_ai.usage.input_tokens": "a1b2c3d4e5",
	} {
		assert.Equal(t, want, marked(s, unmark.Replace(want), Mode{Field: FieldNamed(name)}), name)
	}
}

func TestNumbersInJSONBecomeStrings(t *testing.T) {
	s := newScanner(t, Options{})
	const card = "[REDACTED:credit_card]"
	for text, want := range map[string]string{
		`{"card":4539000012345676,"qty":2}`:       `{"card":"` + card + `","qty":2}`,
		"[1,\n 4539000012345676.0 ]":              "[1,\n \"" + card + "\" ]",
		`{"a":"{\"c\":[4539000012345676]}"}`:      `{"a":"{\"c\":[\"` + card + `\"]}"}`,
		`{"note":"card: 4539000012345676, ok"}`:   `{"note":"card: ` + card + `, ok"}`,
		`see {"card": 4539000012345676} here`:     `see {"card": "` + card + `"} here`,
		`{"password": -123456}`:                   `{"password": "[REDACTED:password]"}`,
		`["a", ": 4539000012345676, b"]`:          `["a", ": ` + card + `, b"]`,
		`cards: 1, 4539000012345676, and another`: `cards: 1, ` + card + `, and another`,
	} {
		assert.Equal(t, want, masked(s, text))
	}
}

// Tools cut their output anywhere.
func TestCutAnywhere(t *testing.T) {
	s := newScanner(t, Options{})
	for _, whole := range []string{
		behind("%6s\t", "kind: Secret\ndata:\n  a: |\n    b\nenv:\n- name: PASSWORD\n  value: x\npassword:\n  - y"), `curl -sSu a:'b' \\` + "\n --password=c | sudo -S",
		`{"lease_duration":0,"data":{"a":"b"},"SecretString":"{\"a\":1}","c":["id","password"],"r":[[1,"x"]]}`, "<tr><th>Password</th></tr><tr><td><b>x</b></td>",
		"INSERT INTO u (password) VALUES ('a'); ALTER USER a IDENTIFIED BY 'b' REPLACE 'c'", `fill('#password', 'a'); ENV["TOKEN"] || "b"; login("a", "b")`,
	} {
		for i := range len(whole) {
			for _, part := range []string{whole[:i], whole[i:]} {
				once := masked(s, jsonString(part))
				require.True(t, json.Valid([]byte(once)), once)
				require.Equal(t, once, masked(s, once))
				once = masked(s, part)
				require.Equal(t, once, masked(s, once))
			}
		}
	}
}

func TestSourceCodeIsLeftAlone(t *testing.T) {
	check(t,
		"\tauth_token = token\n\tself.password = password\n\ttoken := oauth2.Token{\n\tsecret = base64.b64decode(raw)",
		"{\n\tAccessToken: tok.Value,\n\tClientSecret: &cached.ClientSecret,\n\tPrivateKey: tpmSigner,\n\tSessionToken: token,\n}",
		"def sign(private_key: PrivateKeyTypes, password: t.Any = None): getpass('Password: ', stream)",
		"RETRY_KEY = 'fs.s3.retryCount'; accountIDKey = \"account_id\"; case \"pass\":\n\tcase 2:",
		"func (aws.Context, *kms.GenerateDataKeyPairWithoutPlaintextInput)",
	)
	check(t, "[db]\n  password = «hunter2»\naws_secret_access_key = «wJalrXUtnFEMI/K7MDENG»\ndb.password = «swordfish»",
		"password: «PlumTree», user: ines", "password=«plum.tree» password=«Tr0ub(4dor)»", "![ci](https://ci.test/b.svg?token=«1R1T61UNBQ»)](x)")
}
