package scan

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

func TestOtherArgumentsDoNotHideTheProgram(t *testing.T) {
	checkInJSON(t,
		"curl https://ci.example.com/api -u bob:«swordfish»", "curl -X POST localhost:9200/login -u bob:«swordfish»", "curl example.com/v1/exec -u bob:«swordfish»",
		"oc login https://api.example.com:6443 -u bob -p «swordfish»", "curl -H 'Content-Type: text/plain; charset=utf-8' -u bob:«swordfish» shop",
		`curl -d '{"run": "ls"}' -H "Accept: application/zip" -u bob:«swordfish» shop`, "redis-cli -h mysql -a «swordfish» PING", "./bin/mysql -p«swordfish»",
		"docker create mysql:8 -p3306:3306", "ssh web01 -t 'mysql -u bob' -p 2222",
	)
	var command Command
	for _, argument := range []string{"curl", "https://example.com/login", "-u"} {
		command.Next(argument)
	}
	assert.True(t, command.Next("bob:swordfish").IsSecret())
}

func TestWhatACommandPrints(t *testing.T) {
	checkInJSON(t,
		"$ kubectl get secret db -o jsonpath='{.data.a}' | base64 -d\n«swordfish»", "aws secretsmanager get-secret-value --secret-id db --query SecretString --output text\n«Plum41»\n",
		"gcloud secrets versions access latest --secret db\n«Plum41»", "vault kv get -field=password kv/db\n«Plum41»", `{"command":"cat /run/secrets/db_password","stdout":"«Plum41»\n"}`,
		"$ echo -n 'bob:«Plum41»' | base64\n«Ym9iOlBsdW00MQ==»",
		"kubectl get secret db -o name\nsecret/db-2024", "kubectl get secret db -o jsonpath='{.data.a}' | base64 -d\nError from server", "echo -n 'admin' | base64\nYWRtaW4=",
	)
}

func TestListsOfAccounts(t *testing.T) {
	checkInJSON(t,
		"chpasswd:\n  list: |\n    root:«swordfish»\n    bob:«Plum41»\n  expire: false", "chpasswd <<EOF\nbob:«swordfish»\nEOF", "username:password\nbob:«swordfish»\n",
		"$ cat /etc/postfix/sasl_passwd\n[smtp.example.com]:587 bob:«swordfish»", "Default login: admin / «Plum41»",
		"chpasswd:\n  list: |\n    root:RANDOM", "the form is user:password\nexample.com:8080", "login: required / optional",
	)
	check(t, `echo -e "«swordfish»\n«swordfish»" | smbpasswd -a -s bob`)
}

func TestSeveralNamesAssignedAtOnce(t *testing.T) {
	checkInJSON(t,
		`user, password = name, "«swordfish»"`, `user, pass := "«admin»", "«swordfish»"`, `password, port = "«swordfish»", 5432`,
		`password, err := read("terminal")`, `def f(password, mode = "strict", x = "y")`,
	)
}

func TestLabelsThatNameAnOwner(t *testing.T) {
	checkInJSON(t,
		"Passwort für den Server: «Plum41»", "Mot de passe du wifi : «Plum41»", "Password (admin): «Plum41»", "password＝«Plum41»", "Clave: «Plum-tree-41x»",
		"password (str): sha512crypt", "Passwort für den Server: unbekannt", "clave: valor",
	)
}

func TestPlainWordsInSurePlaces(t *testing.T) {
	checkInJSON(t,
		"mysqladmin -u root password '«swordfish»'", "nmcli dev wifi connect Home password «swordfish»", "username bob privilege 15 secret 0 «swordfish»",
		"create user bob identified by «swordfish»;", "net user bob «swordfish» /add", "-[ RECORD 1 ]---\nname     | bob\npassword | «swordfish»",
		`dotnet user-secrets set "Db:Password" "«swordfish»"`, `kubectl patch secret db -p '{"stringData":{"dsn":"«swordfish»"}}'`, `url.UserPassword("bob", "«swordfish»")`,
		`new UsernamePasswordAuthenticationToken("bob", "«swordfish»")`, `"Basic " + btoa("bob:«swordfish»")`,
		"create a user who is identified by email", `dotnet user-secrets set "Db:Host" "localhost"`, `"Basic " + btoa("user:password")`,
	)
}

func TestMoreClientsAndMessages(t *testing.T) {
	checkInJSON(t,
		`client.set_secret("db-password", "«swordfish»")`, `request.basic_auth("bob", Some("«swordfish»"))`, "terraform output -raw db_password\n«Plum41»",
		"aws ssm get-parameter --name a --with-decryption --query Parameter.Value --output text\n«Plum41»", "kubectl get secret a -o json | jq .data\n{\n  \"a\": \"«c3dvcmQ=»\"\n}",
		"Key       Value\n---       -----\nlease     1h\npassword  «swordfish»", "id\tuser\tpassword\n1\tbob\t«swordfish»", "127.0.0.1:6379> AUTH default «swordfish»",
		"AUTH LOGIN\n334 VXNlcm5hbWU6\nYm9i\n334 UGFzc3dvcmQ6\n«c3dvcmQ=»", "Your password is: «swordfish»", "我的密码是«swordfish»，谢谢", "la password è «Plum41»", "the password is «IODPjBKzdQNP»",
		`secret "db-creds-v2" not found`, "Your password is: incorrect", "密码是bcrypt加密的", "the password is getHTTPAuthURL",
	)
}

func TestTheTextAroundAPlace(t *testing.T) {
	checkInJSON(t,
		"user,password,role\nbob,«swordfish»,a\nuser,password,role\nann,«Plum41»,b", "<output>user,password,role\nbob,«swordfish»,a</output>",
		"<command>mysql -p«swordfish»</command>", "<command>echo «swordfish» | docker login --password-stdin</command>",
		" 9\tINSERT INTO a (name, password) VALUES\n10\t('a', '«swordfish»'),\n11\t('b', '«Plum41»');", "  $ vault kv get -field=password kv/db\n  «Plum:41»",
		"user:password\nbob:«Password123!»", `http://CORP\bob:«Plum#41»@proxy.example.com:8080`, "DB_URL=app:«Plum#41»@db.internal/shop", `smtp.PlainAuth("", "bob", "«Pl@m4tree»", host)`,
	)
}

func TestACutKeyEndsBeforeTheNext(t *testing.T) {
	line := key("MIIE", 60, chars.Alnum)
	cut := "«-----BEGIN PRIVATE KEY-----\n" + line + "\n" + line + "»"
	checkInJSON(t, "==> a.key <==\n"+cut+"\n==> b.key <==\n"+cut)
}

func TestMoreStoresAndStatements(t *testing.T) {
	checkInJSON(t,
		"UID=sa;PWD=«swordfish»", `{"lease_duration": 0, "renewable": false, "data": {"data": {"smtp": "«Plum-tree-41x»"}}}`, "fly secrets set A=«swordfish» B='«Plum41»' -a shop",
		"== Secret Path ==\nkv/data/a\n\n==== Data ====\nKey     Value\n---     -----\nstripe  «Plum-tree-41x»\nhost    db-2024-primary",
		`execute("INSERT INTO a (name, password) VALUES (%s, %s)", ("bob", "«swordfish»"))`, `mysqli_connect("db", "root", "«swordfish»", "shop")`, `{"password": {"S": "«swordfish»"}}`,
		"HOME=/root;PWD=/srv/shop", `execute("INSERT INTO a (name, password) VALUES (?, ?)", (name, hashed))`, `\x1b[1mPassword:\x1b[22m`,
	)
	check(t, `{'output': 'kind: "Secret"\ndata:\n  a: "«c3dvcmQ=»"\n  b: «ZmlzaA==»\n', 'code': 0}`)
}

func TestListsAndEntriesOfStores(t *testing.T) {
	checkInJSON(t,
		`{"kind":"SecretList","items":[{"metadata":{"name":"a"},"data":{"a":"«c3dvcmQ=»"}},{"data":{"b":"«ZmlzaA==»"}}]}`, "vault kv put secret/a host=db-2024-primary smtp=«Plum-tree-41x»",
		"$ bw get password bank\n«Plum41»", `ENV.fetch("DB_PASSWORD") { "«swordfish»" }`, `generate_password_hash("«swordfish»")`, "│ password │ «Plum41» │",
		"vault kv put secret/a cert=@tls-2024-01.der",
	)
}

func TestTagsContinuedLinesAndWideLabels(t *testing.T) {
	checkInJSON(t,
		"password: !plain-text «Plum41»", "kubectl get secret a -o jsonpath='{.data.a}' \\\n  | base64 -d\n«Plum41»", "aws ecr get-login-password\n«Plum41»", "WPA Key: «Plum41»",
		"パスワード　：　«Plum41»", "登录密码：«swordfish» 请妥善保管",
		"COMMENT ON COLUMN users.password IS 'bcrypt hash';", "Passwort: mindestens 12 Zeichen",
	)
}
