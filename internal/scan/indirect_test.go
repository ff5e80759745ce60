package scan

import (
	"testing"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

func TestAValueThatGoesOn(t *testing.T) {
	checkInJSON(t,
		"password: «Plum-tree-41»\n  «velvet otter»\n  «crane»\nport: 1", "db.password=«Plum41»\\\n    «velvet93»\ndb.user=a", "export PASSWORD=«Plum41»\\\n«velvet93»",
		`PASSWORD=«Plum41»\ «velvet»\ «otter» run`, `password = "«Plum41»" + "«velvet93»"`, "API_KEY = (\n    \"«Plum-tree-41x»\"\n    \"«velvet93»\"\n)",
		`docker run -e "PASSWORD=«Plum41» «velvet otter»" shop`,
		"mysql --password=«Plum41»\\\n  --host a", "ENV PASSWORD=«Plum41»\\\n  PORT=1", "password: «Plum41»\n  # see the vault", "password: «Plum41»\nvelvet",
		"password: \"«Plum41»\"\n  \"user\": \"bob\"", `password = "«Plum41»" + suffix`,
	)
	check(t, "password: \"«Plum41»\n  «velvet93»\"\nport: 1")
}

func TestOtherDelimiters(t *testing.T) {
	checkInJSON(t,
		"password = <<EOF\n«Plum41»\nEOF\nport = 1", "password = <<-'EOT'\n  «Plum41»\n  EOT", "password = \"\"\"\n«Plum41»\n\"\"\"", `my $password = q{«Plum41»};`,
		`let password = r#"«Plum41»"#;`, `local password = [[«Plum41»]]`, `password => <<"«Plum41»">>`, `<property name="password"><value>«Plum41»</value></property>`,
		"PASSWORD = \"\"\"\nChoose a new one.\n\"\"\"", "password = <<EOF\n${var.password}\nEOF", "BAD_PASSWORD = (\n  \"Try once more\"\n)",
	)
}

func TestMapsOfAccounts(t *testing.T) {
	checkInJSON(t,
		"credentials:\n  alice: «Plum41»\n  bob: «velvet93»\nport: 80", `{"credentials":{"alice":"«Plum41»","type":"oauth21"}}`, "secrets:\n  db: «Plum41»",
		"credentials: admin / «Plum41»",
		"credentials:\n  source: environment\n  profile: prod2024", "secrets:\n  - db-tls-2024\n  - name: token-x7k2p", "secrets:\n  db:\n    file: ./db1.txt",
	)
}

func TestArgumentsThatAreSecrets(t *testing.T) {
	checkInJSON(t,
		"SELECT pgp_sym_decrypt(ssn::bytea, '«swordfish»') FROM a", "SELECT AES_ENCRYPT(concat(a, ','), UNHEX(SHA2('«swordfish»', 512)))", "crypt('«swordfish»', gen_salt('bf'))",
		"DecryptByPassPhrase(N'«swordfish»', c)", "jwt.sign({id: 1, a: 2}, '«swordfish»')", `bcrypt.hashpw(b"«swordfish»", salt)`, `CryptoJS.AES.encrypt(text, "«Plum-tree-41x»")`,
		`DBI->connect("dbi:mysql:a", "root", "«Plum-tree-413»")`, `conn.Bind("cn=admin", "«Plum-tree-413»")`,
		"SELECT pgp_sym_encrypt(x, $1), AES_ENCRYPT(a, @key)", "pgp_sym_encrypt(x, current_setting('app.key'))", "encrypt(data, 'utf-8')", `signal.connect("clicked", "on_clicked2")`,
		"$(document).bind('keydown', 'ctrl+s')", `AzureKeyCredential("key")`,
	)
}

func TestVariablesSetByACommand(t *testing.T) {
	checkInJSON(t,
		`setx API_TOKEN "«swordfish»"`, "setx /M DB_PASS «swordfish»", "set -gx GITHUB_TOKEN «Plum-tree-41x»", "ENV API_KEY «swordfish»", "fastcgi_param DB_PASS «Plum41»;",
		"git config --global github.token «Plum-tree-41x»", "npm config set //r.example.com/:_authToken «Plum-tree-41x»", `#define WIFI_PASS "«swordfish»"`,
		"consul kv put app/db_password «Plum41»", "  auth_pass «Plum41»\n", "COPY t FROM 'a' SESSION_TOKEN '«swordfish»'",
		"setx API_TOKEN %TOKEN%", "set api_key to your own", `#define CACHE_X509_KEY "tls:x509:share"`, "git config user.signing_key gpg", "the api_key field2 is missing",
	)
}

func TestAnswersToPrompts(t *testing.T) {
	check(t, "expect \"password:\"\nsend \"«swordfish»\\r\"", `expect "*assword*" { send -- "«swordfish»\n" }`, "tn.read_until(b\"Password: \")\ntn.write(b\"«swordfish»\\n\")")
	checkInJSON(t,
		"child.expect('password:')\nchild.sendline('«swordfish»')", "Use the following password to go on:\n\n«Xk4vTq9wLm27»\n",
		"expect \"password:\"\nsend \"$password\\r\"", "expect(page).toHaveText(\"Password:\")\nres.send(\"done\")", "Hash the password with:\n  sha512crypt_v2\n",
	)
}

func TestSecretsAtAPlaceInACommand(t *testing.T) {
	checkInJSON(t,
		`echo -n "«swordfish»" | gcloud secrets create a --data-file=-`, `echo «swordfish» | docker secret create db -`, `sudo -S ls <<< '«swordfish»'`, `chpasswd <<< "bob:«swordfish»"`,
		"mc admin user add store bob «swordfish»", "grafana-cli admin reset-admin-password «swordfish»", "openssl passwd -6 «Plum41»", "sqlplus -s scott/«Plum41»",
		"tacacs-server key 7 «0822455D0A16»", "stats auth admin:«swordfish»", "bob:«$apr1$Ukb5LgRD$EPY2lIfY.A54jz.ELNIId/»\n",
		"openssl passwd -6 -stdin", "wandb login --relogin", "root:x:0:0:root:/root:/bin/bash", "echo $a:$1$b",
	)
}

func TestTypographyAndMarkup(t *testing.T) {
	checkInJSON(t,
		"password = “«swordfish»”", "Password: 「«Plum41»」", "“password”: “«Plum41»”", "password\u00a0:\u00a0«Plum41»", "<b>Password:</b> «Plum41»",
		"<strong>Password</strong>: <code>«Plum41»</code>", "- *Password:* «Plum41»", "^[[32mpassword^[[0m=«Plum41»", `\033[1mpassword\033[0m: «Plum41»`,
		"<b>Password:</b> required", "Password: “Too short, try again”", `<b>Password</b>: <input id="field1">`,
	)
	line := key("MIIE", 60, chars.Alnum)
	for _, gap := range []string{"<br>", "<br />", "&#10;"} {
		check(t, "«-----BEGIN PRIVATE KEY-----"+gap+line+gap+line+gap+"-----END PRIVATE KEY-----»")
	}
	check(t, "«---- BEGIN SSH2 ENCRYPTED PRIVATE KEY ----\nComment: a\n"+line+"\n---- END SSH2 ENCRYPTED PRIVATE KEY ----»",
		"«-----BEGIN OpenVPN Static key V1-----\n"+key("", 32, chars.Hex)+"\n-----END OpenVPN Static key V1-----»")
}

func TestOperandsAndDefaults(t *testing.T) {
	checkInJSON(t, `ENV["DB_PASSWORD"] ||= "«swordfish»"`, `config.password ??= "«swordfish»"`, "@password ||= read_password", "password ??= fallback;")
	checkInJSON(t,
		`if (password !== '«swordfish»')`, `config.password ||= "«swordfish»"`, `strcpy(password, "«Plum41»");`, `std::string password{"«Plum41»"};`, `password.equals("«swordfish»")`,
		`password: {{ .Values.password | default "«swordfish»" }}`, `flag.StringVar(&p, "password", "«Plum41»", "the password")`, "1) \"requirepass\"\n2) \"«Plum41»\"",
		`"«swordfish»" | ConvertTo-SecureString -AsPlainText`, `-Password (ConvertTo-SecureString -AsPlainText "«swordfish»" -Force)`,
		`INSERT INTO a (name, password) VALUES ("b,c", "«swordfish»")`, "kind: Secret\ndata: {a: «c3dvcmQ=», b: «ZmlzaA==»}", "kind: Secret\ndata:\n  a:\n    «c3dvcmQ=»",
		`typeof password !== 'string'`, `password: {{ .Values.password | default "" }}`, "1) \"password\"\n2) \"email\"", "rootpw --lock",
	)
}

func TestWhatABrowserTypes(t *testing.T) {
	checkInJSON(t,
		`{"selector":"#password","text":"«Plum41»"}`, `{"element":"Password field","ref":"e5","text":"«Plum41»"}`, `- textbox "Password" [ref=e5]: «swordfish»`,
		`find_element(By.ID, "password").send_keys("«Plum41»")`, `{"selector":"#password","text":"Forgot it?"}`, `- textbox "Password" [ref=e5]`,
	)
}

func TestLinesAsToolsPrintThem(t *testing.T) {
	checkInJSON(t,
		"+mysql -u a -p«swordfish» shop\n-sshpass -p «swordfish» ssh a", "+user,password\n+bob,«swordfish»", "a.csv:1:user,password\na.csv:2:bob,«swordfish»",
		" 9\t<name>db.password</name>\n10\t<value>«swordfish»</value>", " 9→args:\n10→- --password\n11→- «swordfish»", " 9\tpassword=«Plum41»\\\n10\t  «velvet93»",
		"- name: DB_PASSWORD\r\n  type: a\r\n  value: «swordfish»\r\n", "curl -X POST \\\r\n  -u a:«swordfish» \\\r\n  shop",
	)
	check(t, `{'output': 'user,password\nbob,«swordfish»', 'code': 0}`, `Result(text='credentials:\n  bob: «Plum41»')`)
}

func TestMoreFilesAndTerminals(t *testing.T) {
	checkInJSON(t,
		".example.com\tTRUE\t/\tFALSE\t1900000000\tsid\t«Xk4vTq9wLm27»\n.example.com\tTRUE\t/\tFALSE\t0\tlang\ten", "$ cat /run/secrets/db_password\n«Plum41»\n",
		"$ echo $DB_PASSWORD\n«Plum41»", "MAIL_PASSWORD=«qzkv» «wjxp bfgt mhdn»\n", `login(user, "«qzkv wjxp bfgt mhdn»")`, "DefaultPassword    REG_SZ    «Plum41»",
		"<setting name=\"Password\" serializeAs=\"String\">\n<value>«Plum41»</value>", `bcrypt.GenerateFromPassword([]byte("«swordfish»"), 10)`, "My OpenAI key: «Xk4vTq9wLm27»",
		"$ cat db_password\ncat: no such file", "my password: will have more than that",
	)
	check(t, "[AIMessageChunk(content='to «ines@exa»', id='a'), AIMessageChunk(content='«mple.org» now', id='a')]")
}

func TestSpacedCallsSymbolsAndServerKeys(t *testing.T) {
	checkInJSON(t, "define( 'DB_PASSWORD', '«swordfish»' );", `define( "AUTH_KEY",  "`+token+`" );`, "define( 'DB_NAME', 'shop' );", `set :password, "«Plum-tree-41x»"`,
		"tacacs-server key «Plum-tree-41x»", "radius-server key 7 «0822455D0A16»", "the web-server key expires soon", "schtasks /create /ru svc /rp «Plum-tree-41x» /tr a.cmd",
		"xtrabackup --backup -p«swordfish»", "dotnet nuget add source https://n.example.org -u ci -p «swordfish»", `10.0.0.1 : PSK "«swordfish»"`,
		"poetry config http-basic.corp ci «swordfish»", "ENV['SMTP_PASSWORD'] ||= '«swordfish»'")
}
