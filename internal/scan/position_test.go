package scan

import (
	"encoding/base64"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

func encode(text string) string { return base64.StdEncoding.EncodeToString([]byte(text)) }

func TestCommandFlags(t *testing.T) {
	checkInJSON(t, "keytool -importkeystore -srcstorepass «swordfish» -destkeypass «swordfish»")
	checkInJSON(t,
		"mysql -h db -u shop -p"+plum+" -e 'SHOW TABLES'", "/usr/bin/mysqldump -uroot -p'«a b»' shop", "7z x -p«swordfish» a.7z", "mongosh -u a -p «swordfish» db",
		"curl -s -u deploy:"+fig+" https://ci.example.com", "curl --user 'a:«b c»' x", "curl -X POST \\\n  -H 'A: b' \\\n  -u deploy:«swordfish» \\\n  https://x.test",
		"sshpass -p '"+plum+"' ssh -p 2222 web01", "docker login -u ci -p «swordfish» r.example.com", "az login --service-principal -u x -p "+fig, "redis-cli -h c -a «swordfish» INFO",
		"sqlcmd -S db -U sa -P \"«a b»\" -Q x", "ldapsearch -x -D cn=a -w «swordfish» -b dc=x", "smbclient //h/s -U bob%«swordfish»", "keytool -list -storepass «changeit»",
		"htpasswd -bc .htpasswd bob «swordfish» && ls", "echo '«swordfish»' | sudo -S ls", "echo «swordfish» | docker login -u a --password-stdin", "echo \"bob:«swordfish»\" | chpasswd",
		"rabbitmqctl add_user bob «swordfish»", "unzip -P «swordfish» a.zip", "influx -username a -password «swordfish»", "anytool -u bob -p "+plum, "lftp -u bob,«swordfish» h",
		"az keyvault secret set --name db --value «swordfish»", "openssl rsa -passin pass:«swordfish» -in k", "mysqladmin -u root password "+plum, "net user bob "+plum+" /add",
		"curl -fsSu a:«swordfish» x", "kubectl create secret generic a --from-literal=one=«abc» --from-literal=two='«d e»'", "rabbitmqctl change_password bob «swordfish»",
		"curl -b 'sid=«abc»' --cert a.p12:«swordfish» x", "skopeo copy --src-creds a:«swordfish» x", "vault login "+token, "net use Z: /user:bob "+plum,
		"aws ssm put-parameter --name /a --value «swordfish» --type SecureString",
		`["mysql","-u","shop","-p«swordfish»"]`, `["curl", "-u", "a:«swordfish»", "x"]`, `['redis-cli', '-a', '«swordfish»']`, "args:\n- --password\n- «swordfish»\n- --port",
	)
	checkInJSON(t,
		"mysql -u shop -p shopdb && mkdir -p /srv/app2 && docker run -p 8080:80 -u 1000:1000 shop", `redis-cli -a "$REDIS_PASSWORD" PING`, "curl -u bob https://x.test",
		"curl -u user:password x", "docker run -u node:node -p 80:80/tcp x", "psql -U a -p 5432 db1", "mysql -P 3306 --protocol tcp", "ls -plum2 | grep -a abc123",
		"the --password option is gone", "echo $PW | sudo -S ls", "ssh-keygen -N '' -f k", "sort -ru a:b41xyz",
		"aws ssm put-parameter --name /a --value eu-west-1 --type String", "kubectl create configmap a --from-literal=mode=fast", `{"a":"mysql -p","b":"x41yzz"}`,
	)
}

func TestArgumentLists(t *testing.T) {
	s := newScanner(t, Options{})
	for _, want := range []string{
		"mysql -u shop -p«swordfish» shop", "mysql -p shop", "/usr/bin/curl -u a:«swordfish» x", "curl --user=a:«swordfish»", "sshpass -p «swordfish» ssh -p 2222",
		"app --password «swordfish» --token --verbose", "docker run -u 1000 -p 80:80", "docker login -p «swordfish» r", "redis-cli -a «-swordfish» PING",
	} {
		var command Command
		var got []string
		for argument := range strings.FieldsSeq(unmark.Replace(want)) {
			got = append(got, marked(s, argument, Mode{Field: command.Next(argument)}))
		}
		assert.Equal(t, want, strings.Join(got, " "))
	}
}

func TestStatements(t *testing.T) {
	checkInJSON(t,
		"CREATE USER 'shop'@'%' IDENTIFIED BY '«swordfish»'; FLUSH PRIVILEGES;", "alter user a identified with caching_sha2_password by '«abc»' replace '«def»'",
		"CREATE USER scott IDENTIFIED BY «tiger»;", `ALTER USER a IDENTIFIED BY "«tiger»" ACCOUNT UNLOCK`, "ALTER ROLE shop WITH PASSWORD '«abc»' VALID UNTIL 'infinity';",
		"create role a login encrypted password '«abc»'", "CREATE ROLE a PASSWORD $$«abc»$$", "SET PASSWORD FOR 'a'@'h' = '«abc»'", "SET PASSWORD = PASSWORD('«abc»')",
		"CREATE LOGIN a WITH PASSWORD = N'«abc»', CHECK_POLICY = OFF", "CONNECT shop PASSWORD «Plum41tree»", "ALTER CURRENT USER SET PASSWORD FROM '«a1»' TO '«b2»'",
		"OPTIONS (user 'a', password '«abc»')", "INSERT INTO users (name, password, role) VALUES ('a, b', '«abc»', 'x'), ('c', md5('«def»'), 'y');",
		"UPDATE u SET password = crypt('«abc»', gen_salt('bf'))", "AUTH default "+plum, "hello 3 auth default "+plum+" setname x", "127.0.0.1:6379> AUTH "+plum+"\nOK",
		`1700000000.1 [0 127.0.0.1:5] "AUTH" "«swordfish»"`, "CONFIG SET requirepass «swordfish»", "ACL SETUSER bob on >«swordfish» ~* +@all",
		"USER bob\nPASS «swordfish»\n230 ok", "CONNECT TO shop USER app USING «swordfish»", "PRAGMA key = '«swordfish»';",
		"*3\r\n$4\r\nAUTH\r\n$3\r\nbob\r\n$9\r\n«swordfish»\r\n+OK", "MIGRATE h 6379 k 0 5000 AUTH «swordfish»", "COPY u (id, note, password) FROM stdin;\n1\t\t«swordfish»\n2\ta b\t"+plum+"\n\\.\n",
	)
	check(t, "AUTH «swordfish»")
	checkInJSON(t, "The user is identified by 'email'.", "CREATE USER a IDENTIFIED EXTERNALLY", "CREATE USER a IDENTIFIED BY RANDOM PASSWORD", "AUTH ?", "AUTH failed", "IDENTIFIED BY [REDACTED:email]. Then",
		"PASS src/a.test.js", "CREATE INDEX i ON t USING btree (a)",
		"INSERT INTO users (name, password) VALUES ($1, $2)", "SELECT name, password, role FROM users", "auth required pam_unix.so", "ALTER ROLE a PASSWORD NULL")
}

func TestConnectionStrings(t *testing.T) {
	checkInJSON(t,
		"postgres://app:«Vq7@zK2mWx9p»@db.internal:5432/shop", "mysql://root:«Vq7@zK2#mWx9p»@db.internal/shop", "amqp://a:«p/q?r#s,t;u'v[w»@mq/v", "redis://a:«12345#ab»@cache",
		"mongodb://a:«x@Y1/z»@h1,h2/db", "https://"+token+"@git.example.com/r.git", "postgres://a:«pw1»@db.internal/shop?user=«ines@example.org»",
		"dsn := \"app:«swordfish»@tcp(db:3306)/shop\"", "DSN=app:«a@b»@unix(/tmp/s)/shop", "jdbc:oracle:thin:app/«tiger»@db.internal:1521/shop", "sqlplus scott/«tiger»@orcl",
		"app:"+plum+"@db:5432/shop", "Uid=app;Pwd={«Fig41;rain»};Encrypt=yes",
	)
	checkInJSON(t, "https://r.test:8080/@scope/pkg", "shop:v1.2a@sha256:1234", "user:password@tcp(host)/db", "[REDACTED:ssn]\tuser:password@tcp(host)/db")
}

func TestCredentialFiles(t *testing.T) {
	checkInJSON(t,
		"machine api.example.com\n  login deploy\n  password «swordfish»\n", "machine h login a password «swordfish»", "$ cat ~/.pgpass\n# db\ndb:6000:shop:app:«swordfish»\n*:*:*:b:«a\\:b»",
		"db.internal:5432:shop:app:"+fig, "port 6379\nrequirepass «swordfish»\n", "username a privilege 15 password 7 «0822455D0A16»", "enable secret «cisco123»",
		"Private-Lines: 2\n«"+key("AAAA", 60, chars.Base64)+"\n"+key("", 20, chars.Base64)+"»\nPrivate-MAC: 1", `{"kty":"EC","x":"`+key("x", 42, chars.URL64)+`","d":"«`+key("d", 42, chars.URL64)+`»"}`,
	)
	checkInJSON(t, "tcp 0 0 10.0.0.1:5432:1:2:3", "hostname:port:database:username:password in .pgpass")
}

func TestTables(t *testing.T) {
	checkInJSON(t,
		" id | login | password  | role\n----+-------+-----------+------\n  1 | shop  | «swordfish» | writer\n  2 | app   | "+fig+" | reader\n(2 rows)",
		"+----+----------+\n| id | password |\n+----+----------+\n|  1 | "+plum+" |\n+----+----------+", "│ user │ password │\n├──────┼──────────┤\n│ bob  │ «swordfish» │",
		"| Setting | Value |\n|---|---|\n| Host | db |\n| **Password** | `"+plum+"` |\n| API key | "+token+" |", "Key         Value\n---         -----\npassword    "+plum+"\nregion      eu-west-1",
		"user,password,role\nbob,«swordfish»,admin\nann,\"«a,b41»\",user", "\"user\";\"password\"\n\"bob\";\"«swordfish»\"", "user\tpassword\nbob\t"+plum, "name,api_key,plan\nbob,"+token+",pro",
		"USER   PASSWORD        HOST\nbob    "+plum+"   web01", "| Password | "+plum+" |",
		"   user       password\n0   bob  "+plum, "┃ user ┃ password ┃\n┡━━━━━━╇━━━━━━━━━━┩\n│ bob  │ «swordfish» │", "║ user ║ password ║\n╠══════╬══════════╣\n║ bob  ║ «swordfish» ║",
		"<tr><th>User</th><th>Password</th></tr>\n<tr><td>bob41x</td><td><code>"+plum+"</code></td></tr><tr><td>al</td><td>"+fig+"</td></tr></table><td>x41yzz</td>",
		`{"columns":["user","password"],"rows":[["bob41x","`+plum+`"],["al","`+fig+`"]]}`, "[('id', 'password'), (1, '"+plum+"')]",
	)
	checkInJSON(t,
		"| Name | Type | Description |\n|---|---|---|\n| password | string | The password |\n| token | string | A token |", "Password    string\nName        string",
		"f(user,password,host)\ng(a,b,c)", "NAME   SECRET         AGE\nweb    tls-secret-2   3d", "user, password, host,\nport, timeout, retries,",
	)
}

func TestManifests(t *testing.T) {
	a, b := "«"+encode("swordfish")+"»", "«"+encode("eu-1")+"»"
	checkInJSON(t,
		"apiVersion: v1\ndata:\n  one: "+a+"\n  two: \""+b+"\"\nkind: Secret\nmetadata:\n  name: shop\ntype: Opaque",
		"kind: ConfigMap\ndata:\n  mode: fast\n---\nkind: Secret\nmetadata:\n  name: x\nstringData:\n  conf: |\n    «a = 1\n    b = 2»\n  env: ${X}\n---\nkind: ConfigMap\ndata:\n  mode: slow",
		"items:\n- apiVersion: v1\n  data:\n    a: keep\n  kind: ConfigMap\n- data:\n    a: "+a+"\n  kind: Secret\n- data:\n    a: keep\n  kind: ConfigMap",
		`{"data":{"one":"`+a+`","two":"`+b+`"},"kind":"Secret","metadata":{"name":"x"}}`, "{\n  \"kind\": \"Secret\",\n  \"metadata\": {\"name\": \"x\"},\n  \"data\": {\n    \"one\": \""+a+"\"\n  }\n}",
		`[{"kind":"Secret","data":{}},{"kind":"ConfigMap","data":{"a":"keep"}}]`, "spec:\n  ref:\n    kind: Secret\n    name: x\n  data:\n    a: keep",
	)
}

func TestPrivateKeysBehindAMargin(t *testing.T) {
	lines := []string{"-----BEGIN RSA PRIVATE KEY-----"}
	for i := range 11 {
		lines = append(lines, key(fmt.Sprintf("M%c", 'A'+i), 62, chars.Base64))
	}
	lines = append(lines, "Qx7bAw==", "-----END RSA PRIVATE KEY-----")
	for _, margin := range []string{"+%.0s", "-%.0s", "# %.0s", "> %.0s", "%6s\t", "%s→", "deploy/id_rsa:%s:", "2026-03-14T08:15:42.1%sZ INFO [tls] ", "web-1  | %.0s"} {
		show := func(from, to int, last string) (text string) {
			for i, line := range append(slices.Clone(lines[from:to]), last) {
				if line != "" {
					text += fmt.Sprintf(margin, strconv.Itoa(from+i+1)) + line + "\n"
				}
			}
			return text + "$ echo done"
		}
		s := newScanner(t, Options{})
		for _, text := range []string{show(0, len(lines), ""), show(0, 4, ""), show(0, 11, "Zk3Pw9"), show(0, 13, ""), show(5, len(lines), "")} {
			for _, sent := range []string{text, wrappers[0](text), wrappers[2](wrappers[1](text))} {
				got := masked(s, sent)
				for _, line := range append(slices.Clone(lines[1:13]), "Zk3Pw9") {
					require.NotContains(t, chars.Unescape(got), line[:6], sent)
				}
				require.Contains(t, got, "$ echo done")
				require.Equal(t, got, masked(s, got))
			}
		}
	}
}
