package scan

import (
	"testing"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// plum and fig are passwords, and token a generated value of no known format.
const plum, fig = "«Plum-tree-41x»", "«Fig41rain!Qx»"

var token = "«" + key("Hb", 30, chars.Alnum) + "»"

func TestYAML(t *testing.T) {
	checkInJSON(t,
		"db:\n  password: &main "+plum+"\n  port: 5432", "password: !!str «80417356»\ntls: true", "password: &main !!str '«a b»'", "password: «&Plum41tree»\n",
		"ldap:\n  bind_password: «velvet otter 93 crane»\n  timeout: 30", "  password: «93rd» «velvet otter» # old\n", "password = «Plum41» «velvet otter»\n",
		"db:\n  password:\n    "+plum+"\n  port: 5432", "db:\r\n  password:\r\n    «swordfish»\r\n  port: 1", "password: # rotated\n  \"«a b»\"\nuser: x",
		"auth:\n  client_secret: >-\n    "+token+"\n  scope: openid", "password: |2\n  «one\n\n  two»\nuser: x", "secret: !!binary |\n  «UGx1bQ==»\nnext: 1",
		"api_keys:\n  - "+token+"\n  - '"+plum+"'\ntimeout: 30", "passwords:\n- «swordfish»\n- "+fig+"\nusers:\n- bob", "api_keys: ["+token+", "+token+"]",
		"password:\n  current: «swordfish»\n  type: static\n  backup: "+plum+"\nport: 1", "Password:\n"+plum+"\n", "password: {noop}«swordfish»", "password: «Plum\"tree41»\n",
	)
	checkInJSON(t,
		"password: *main\nport: 1", "password: !Ref DbPassword", "password:\n  valueFrom:\n    secretKeyRef:\n      name: db-2026\n      key: password",
		"secret:\n  secretName: shop-tls-2026\n  defaultMode: 420", "password:\n    The password to use.\nhost:\n    Where.", "if not password:\n    raise ValueError",
		"password:\nusername: bob41x", "permissions:\n  id-token: write\n", "--- PASS: TestGoList/Modules2 (0.18s)", "passwd: password updated successfully",
		"password:\n  type: string\n  minLength: 12", "case \"password\":\n\t*a = Password",
	)
}

func TestPairsAndStores(t *testing.T) {
	checkInJSON(t,
		`{"Name": "prod/db", "SecretString": "`+token+`", "VersionStages": ["AWSCURRENT"]}`,
		`{"Parameter": {"Name": "/prod/smtp", "Type": "SecureString", "Value": "«swordfish»", "Version": 3}}`,
		`{"value": "«swordfish»", "name": "DB_PASSWORD"}`, `{"name":"API_KEY","slot":false,"value":"«abc»"},{"name":"PORT","value":"8080"}`,
		`{"id": "https://shop.vault.azure.net/secrets/db/4387", "name": "db", "value": "«swordfish»"}`, `{"out":{"sensitive":true,"type":"string","value":"«abc»"}}`,
		`{"id":"x1","type":"CONCEALED","label":"door","value":"«abc»"}`, `[{"name":"sid","value":"«a1b2»","domain":"x.test","httpOnly":true}]`,
		"- value: «swordfish»\n  name: DB_PASSWORD\n- name: LOG_LEVEL\n  value: debug", "ParameterKey=DBPassword,ParameterValue=«swordfish» ParameterKey=Size,ParameterValue=large",
		`<add key="SmtpPassword" value="«swordfish»"/><add key="Port" value="25"/>`, `<input type="password" value="«swordfish»">`,
		"<name>db.password</name>\n<value>«swordfish»</value>", "<key>Password</key>\n\t<string>«swordfish»</string>", "<tr><td>Password</td><td>"+plum+"</td></tr>",
		`<wsse:Password Type="urn:text">«swordfish»</wsse:Password>`, `<entry key="password">«swordfish»</entry>`, "<password><![CDATA[«a<b»]]></password>",
		`{"API_KEY":{"computed":"«abc»","note":"rotated weekly"}}`, `{"cookies": {"sid": "«abc»", "path": "/"}}`,
		`{"name":"projects/1/secrets/db/versions/2","payload":{"data":"«c3dvcmRmaXNo»"}}`,
	)
	checkInJSON(t,
		`{"Parameter": {"Name": "/prod/region", "Type": "String", "Value": "eu-west-1"}}`, "- name: DB_PASSWORD\n  valueFrom: x\n- value: debug\n  name: LOG",
		`{"password":{"type":"string","description":"The user's password","tooShort":"Too short"}}`, "<tr><th>Password</th><th>Role</th></tr>", `<label for="password">Password</label>`,
		`{"MasterUserSecret": "arn:aws:secretsmanager:eu-west-1:123456789012:secret:prod/db-Ab3xYz"}`, `"credentials": "https://api.example.com/v1/credentials"`,
		"private_key = \"/etc/shop/tls/key.pem\"\nDB_PASSWORD=/run/secrets/db-password\nsecret_key: projects/shop/secrets/db\nprivateKey: server.key",
		`{"LockToken": "6f1c2b7e-90d4-4a35-b8e1-3c5d7f9a0b24"} --client-request-token 2d8a61f0-7b3c-4e59-a1d7-90c4e6b8f213`, `{"tokens": ["a1b2c3d4e5"]}`,
	)
}

func TestAnswersOfStores(t *testing.T) {
	long := "«" + key("Az", 41, chars.Alnum) + "=»"
	checkInJSON(t,
		`{"lease_duration":0,"data":{"data":{"conn":"`+plum+`","region":"eu-west-1"},"metadata":{"version":1}}}`, `{"lease_duration": 60, "data": {"conn": "`+plum+`"}}`,
		"Unseal Key 1: "+long, `{"unseal_keys_b64":["`+long+`"]}`, `{"primaryKey": "`+long+`"}`, `{"keyName":"key1","permissions":"FULL","value":"«abc»"}`,
		`{"SecretString":"{\"engine\":\"mysql\",\"password\":\"«abc»\",\"door\":\"«def»\",\"port\":3306}"}`, `{"SecretString":"{\"user\":\"bob\",\"password\":\"«abc»\""}`, `{"SecretString":"«{\"a\":{\"b\":\"c\"}}»"}`,
		`[["X-Api-Key", "`+token+`"]]`, `[["password","`+plum+`"]]`, "npmAuthIdent: «Ym9iOmFiYw==»", "userPassword:: «c3dvcmRmaXNo»\ncn: bob",
	)
	checkInJSON(t, `{"primaryKey":"550e8400-e29b-41d4-a716-446655440000"}`, `{"ClientToken":"550e8400-e29b-41d4-a716-446655440000"}`, "?$skiptoken=X4453707402000100",
		"PublicKeyToken=b77a5c561934e089", "existingSecret: shop-db\nexistingSecretPasswordKey: admin\nconfigFromSecret: shop", `"Cookies": {"Forward": "all"}`)
}

func TestWhatSpeaksOfAPassword(t *testing.T) {
	checkInJSON(t,
		`{"password":"Mot de passe","forgotPassword":"Forgot your password?","newPassword":"New password"}`, "Пароль: не указан", "Contraseña: obligatoria",
		"password: <%= ENV['DB_PASSWORD'] %>", `secret_key = '<%= SecureRandom.hex(64) %>'`, "password: !Sub x", "password = (sensitive value)", "def password=(new_password)",
		`"Password": "@Microsoft.KeyVault(SecretUri=https://a.vault.azure.net/secrets/db/)"`, `PASSWORD = "spring.datasource.password"`, "--apikey @keys/api.json",
		`'password' => ['required', 'string'],`, `'password' => 'required|string',`, `case "${DB_PASSWORD:+set}" in`, "new_user(password: nil).valid?", "update_password: on_create",
		"$password = Read-Host -AsSecureString", "DB_PASSWORD=`cat pw.txt`", "PASSWORD=%DB_PASSWORD%", "password=@db.password@", "docker build --secret id=npmrc2 .", "compiler pass: mem2reg",
		"termination for sessionid: 0x14ed93111f20005", `{"AWS::AppSync::ApiKey": "3d104ea0be48564b", "accessToken": "<p>The token.</p>", "privateKey": "The private key of the pair."}`,
		`input[type="password"]:focus`, `ok ? "PASS" : "FAIL"`, `f"password={password!r}"`, "BUFLEN_PASSWD = 0x400", "Pass :meth:`peek` a default", "Cookies: idx=3 dat=678",
		"--root-password password:{{new}}", "$secret := $global.Values.pull", "Secret *Secret `protobuf:\"bytes,5\"`", "'*:*:*:*:*:*:*:*'",
		"$conf['passphrase'] = $cert[1];", "'Authorization': 'Bearer {0}'", "  --ssh-keys      List SSH keys", "Access Key: `export KEY=[key here]`", "bcrypt.compare(password, user.hash2)",
	)
	checkInJSON(t, `password: "«My password»"`, `password: "«Password 123»"`, `password: "«Password1!»"`, "password=«(Plum41)»", "password: «Plum).tree»", "Пароль: «солнышко»")
}

func TestLiteralsInCode(t *testing.T) {
	checkInJSON(t,
		`db_password: str = "«swordfish»"`, `const apiKey: string = "`+token+`";`, `let password: &'static str = "«abc»";`, `password: Optional[str] = '«abc»'`,
		`var password string = "«abc»"`, `var apiKey string = "`+token+`"`, `char password[32] = "«abc»";`, `public string Password { get; set; } = "«abc»";`,
		`Dim password As String = "«abc»"`, `DECLARE @password VARCHAR(50) = '«abc»'`, `#define DB_PASSWORD "«abc»"`, "ENV DB_PASSWORD «swordfish»\n", "ENV API_TOKEN "+token,
		`password <- "«abc»"`, "PASSWORD ?= «abc123»", `password = """«abc»"""`, `password := []byte("«abc»")`, `password: SecretStr = SecretStr("«abc»")`,
		`password: str = Field(default="«abc»")`, `ds.setPassword("«swordfish»");`, `.password("«swordfish»").build()`, `client.withApiKey('«abc»')`,
		`os.getenv("DB_PASSWORD", "«swordfish»")`, `props.put("password", "«swordfish»");`, `define('DB_PASSWORD', '«swordfish»');`, `ENV.fetch("API_KEY", "«abc»")`,
		`const password = process.env.DB_PASS || "«swordfish»";`, `pw = os.environ.get("DB_PASSWORD") or "«abc»"`, `env::var("API_KEY").unwrap_or("«abc»".into())`,
		`add_argument("--password", default="«abc»")`, `req.Header.Set("X-Api-Key", "«abc»")`, `requests.get(u, auth=("bob", "«swordfish»"))`, `req.SetBasicAuth(user, "«swordfish»")`,
		`smtp.login("bob", "`+plum+`")`, `DriverManager.getConnection(url, "sa", "«swordfish»")`, `db.auth("admin", "«swordfish»")`,
		"variable \"db_password\" {\n  type    = string\n  default = \"«abc»\"\n}", `$password = ConvertTo-SecureString "«abc»" -AsPlainText`,
		`let api_key: &str = "«abc»";`, `ENV["API_KEY"] || "«abc»"`, `var password = @"«abc»";`, `page.fill('#password', '`+plum+`')`, `cy.get('[name=password]').type('`+plum+`')`,
		`~ token = "«abc123def»" -> "«def456abc»"`, "password: «[a1]Plum41»", "password: «{a1}Plum41»", `user-secrets set "Db:Password" "`+plum+`"`,
		"ansible_winrm_pass: "+plum, "Content-Disposition: form-data; name=\"password\"\r\n\r\n«swordfish»\r\n--x",
		`db.changeUserPassword("a", "«swordfish»")`, `url.UserPassword("a", "`+plum+`")`, `mysqli_connect("db", "a", "`+plum+`", "shop");`, `new PDO($dsn, 'a', '«abc»');`,
		"password: !unsafe '«a{{b»'", "spring.datasource.password=«velvet» «otter 93»\nport=1",
	)
	checkInJSON(t,
		"def connect(password: SecretStr, token: Optional[str] = None, host: str = \"db\")", "Password string `json:\"password\"`", `TOKEN_HEADER = "X-Auth-Token"`,
		`cfgClientSecret = "client-secret"`, `dsn += "password=" + quote(password)`, `label = visible ? "Hide password" : "Show password"`, `getSecret("prod/db41x")`,
		`flag.String("password", "", "the password")`, `validate("password", "required")`, `t("password", "Your password")`, `password = f"{prefix}-x"`,
		"pw = getpass(\"Password: \")\nprint(\"Connecting\")", "Run grep -r 'password=' src/ and tell me what's there.", `Search for "token=" in the logs and "report" it.`,
		`my $pass = $assert->{pass};`, `key1024: dk.key1024, encryptionKey1024: dk.encryptionKey1024,`, `requireAuth("admin", "editor")`, `<Login password={password} />`,
		`connect(password=password, host="db")`, `PERSIST_KEY = 0x00008000`,
	)
}

func TestSentencesAndLanguages(t *testing.T) {
	checkInJSON(t, "Das Kennwort lautet: «Plum-tree-41x»", "Mein Kennwort ist «Plum-tree-41x»", "Das Kennwort ist abgelaufen.")
	checkInJSON(t,
		"log in with password "+plum+" now", "the password for the admin user is "+plum+".", "I changed the password to "+fig+" today", "Mein Passwort ist "+plum+".",
		"密码是"+plum+"，谢谢", "パスワードは"+plum+"です", "mi contraseña es "+plum, "мой пароль "+plum,
		"Passwort: "+plum, "数据库密码："+fig+"，端口：5432", `{"contraseña": "«abc»"}`, `{"contrasena": "«abc»"}`, "Mot de passe : "+fig, "Senha: "+plum, "ПАРОЛЬ="+plum,
		"パスワード："+plum, "비밀번호: "+plum, "كلمة المرور: "+plum, "पासवर्ड: "+plum, "Kata sandi: "+plum, "Şifre: "+plum, "Mật khẩu: "+plum, "Wachtwoord: "+plum,
		"Hasło: "+plum, "Datenbankpasswort="+plum, `{"motDePasse":"«abc»"}`, "Пароль от базы: "+plum, "Mot de passe\u00a0: "+plum, "Password for admin: "+plum,
		"Password - "+plum, "A temporary password is generated for root@localhost: "+plum,
	)
	checkInJSON(t, "Passwort vergessen? Bitte das Passwort zurücksetzen. 密码必须至少包含8个字符。", "密码：必须至少8位", "Failed password for root from 10.0.0.7 port 22",
		"Accepted password for deploy2 from host", "sudo passwd deploy2", "kubectl get secret db-pass-2024", "store the password argon2id hashed",
		`{"a":"Bitte das Passwort zur\u00fccksetzen.","token":"\u041f\u0440\u0438"}`, "the password was changed yesterday")
}

func TestQueryStrings(t *testing.T) {
	checkInJSON(t, "sig="+token+"&sv=2024-11-04", "/cb?code="+token+"&state=x", "/cb#access_token="+token+"&x=1", "?a=1&amp;sig="+token+"&amp;b=2", "?appid="+token)
	checkInJSON(t, "?code=SUMMER2026&country_code=DE", "/files?pageToken="+unmark.Replace(token))
}
