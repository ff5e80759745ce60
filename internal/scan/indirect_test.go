package scan

import "testing"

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
