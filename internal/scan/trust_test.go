package scan

import (
	"strings"
	"testing"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

func TestExpressionsAreNoSecrets(t *testing.T) {
	checkInJSON(t,
		"const apiKey = settings?.vendorKey ?? other;", "\tsecret: process.env.HOOK_SECRET!,\n", "apiKey: (await vault.read()),", "var apiKey = (string)table[name];",
		"api_key: MaybeGiven[str | None] = None", "readSecret: ReturnType<typeof fake>;", "{name: string, password: string|null}", "getPassword: Stub | undefined;",
		`{"smtp_password": STRING_SCHEMA, "b": 1}`, `{"csrf_token": field}`, "  password: strongRule,\n  name: nameRule,\n", "Client(credentials=oauth2_login)",
		"PLAIN_PASSWORD = (1u << 3),", "#define OPTION_PROXY_PASSWORD 0x2004", "my $pwd = $ENV{PWD};", "private_key = <<EOT\n", `dbPassword = flag.String("db.login", "", "help")`,
		`KEY_NAMES_KEYS = ("north", "south", "west")`, `report_add_auth(report, "mood", "cheerful")`,
	)
	checkInJSON(t,
		"password: «Fluffy<3»", "{user: a, password: «swordfish»}", `{"password": «hunter2», "a": 1}`, "  password: «Plum41x»,\n", "DB_PASSWORD=«open(sesame» run",
		`Password: aws.String("«swordfish»"),`, `basicAuth(request, "bob", "«swordfish»")`, `newCredentials("bob", "«swordfish»")`, `AUTH = ("bob", "«swordfish»")`,
	)
}

func TestTemplatesPatternsAndMarkupAreNoSecrets(t *testing.T) {
	checkInJSON(t,
		`password: "'${DB_PASSWORD}'"`, `api_key = "prefix-#{serial}"`, `"password": "[parameters('adminPassword')]"`, `"v2_password": "{base_path}/tokens"`,
		`access_token: "<your 40 char token>"`, "SECRET_KEY=#APP_SECRET_VALUE#", `password = '%s'`, `password: "Not set"`, "db://app:***REDACTED***@host/x",
		`compile(r'Password: +(?P<value>.+)$')`, `"client_secret": "[^,]+"`, "<label>Password:</label>", "Password:&nbsp;<input>", `$password = '"' . $x`,
		`"@prompts/password": "^4.2.17"`, `"cookie": "0.6.0"`, "install base-passwd:amd64 <none>",
	)
	checkInJSON(t, `password: "«Plum${41x}Qz»"`, `password: "«14.03.1985»"`, `password="«!@#$%^&*»"`, `password: "«Not4You»"`, `password: "«<Xk4vTq9w>»"`)
}

func TestWordsAboutASecretAreNone(t *testing.T) {
	checkInJSON(t,
		"GITHUB_TOKEN='Token to read private projects'", "    api_key: Acme.ai API key. If it is missing", "    password: Database password.\n", `"secret": "Weak secret was found"`,
		"sends Authorization: Negotiate header first", "id-token: write", `encryption_key: "off"`, "export-password: default", "<MaxCharsPassword>32</MaxCharsPassword>",
	)
	checkInJSON(t, `SECRET_KEY = "«my secret key»"`, `password: "«password of the day»"`, "password: «default»", "max_user_password: «swordfish»", `JWT_SECRET="«CHANGE_THIS_NOW»"`)
}

func TestWeakNamesNeedAGeneratedValue(t *testing.T) {
	checkInJSON(t,
		"auth: esp-sha256-hmac", `"token": "https://10.0.0.7:8080/v1/token"`, `TOKEN = "G1_PARSER_STATE"`, "GPG_KEY=0A1B2C3D4E5F60718293A4B5C6D7E8F901234567", `"FAIL_TO_PASS": ["tests/test_v2.py::test_a"]`,
		`{"pass": "green", "fail": "red"}`, "PW:192.0.2.4,1001 up", "pass = 2026-03-14 08:15", "docker run -v `pwd`:/work", `"ec2SshKey": "laptop"`, `RegistryKey = "Software/Acme"`,
		"key: shop/api-secret:backend/default", `"api_key": "shop.settings.read_vendor"`, `{"peer_cookie": "5AC60391"}`, `"acl_cookie": "Racl::IN::17::deny_all_v4"`,
	)
	checkInJSON(t,
		"token: «Xk4vTq9wLm27»", "auth: «frank1234»", "ipa_pass: «admin_pass1»", `{"pass": "«Plum41x»", "fail": 0}`, "pwd: «swordfish»", `client_secret: "«blue.sky.river»"`,
		`ERLANG_COOKIE="«swordfish»"`, `"shop_cookie": "«Xk4vTq9wLm27Xk4vTq9w»"`, `"shop_cookie": "«a=b»"`, "SSH_KEY=«Xk4vTq9wLm27»",
	)
}

func TestRareCardsInData(t *testing.T) {
	checkInJSON(t,
		`{"written": 36227206271667}`, `<a href="#4539000012345678906">`, "format(36227206271667)", "[1738381338321616896, 4539000012345678906]", `bytes_sent: "4539000012345676"`,
		"limit_armv5tel 4000000", "keyRings/key-ring-85785360-234",
	)
	checkInJSON(t, `{"number": "«36227206271667»"}`, "Diners: «36227206271667»", "bob,«36227206271667»,12/28", `{"written": "«4539000012345676»"}`, `{"card_1": "«36227206271667»"}`)
}

func TestOtherDataWithAKeysPrefix(t *testing.T) {
	cursor := key("CAIS", 220, chars.Alnum)
	checkInJSON(t, `{"NextToken": "`+cursor+`"}`, key("AQ", 100, chars.Alnum)+"AAAAAAAA"+key("", 100, chars.Alnum), "sk-ssh-ed25519-cert-v01@openssh.com")
	checkInJSON(t, `{"a": "«`+cursor+`»"}`)
}

func TestKeyCutInItsFirstLineEndsWithItsString(t *testing.T) {
	check(t, `{"a":"«-----BEGIN `+`PRIVATE KEY-----\n`+key("M", 24, chars.Alnum)+`»","line":3}`+"\n"+`{"id":"`+key("", 60, chars.Alnum)+`"}`)
}

func TestWhatIsSaidOfAField(t *testing.T) {
	checkInJSON(t,
		`{"password": ["is too short"]}`, `password: "should be at least 12 characters"`, `"password_confirmation": "does not match"`, `hash = password_hash('sha512')`,
		`"sshKeys": "ines:ssh-ed25519 AAAAC3Nza"`, `HasApiKey = "Shop-HasApiKey"`, "gen schema secret:uuid:redact", "open({authToken: window.userToken})|", "class DropOldPassword : Migration\n",
		"secret_key_base: @signing_base\n", `users.FindLogin(ctx, "ines")`, `"login_without_password": "configs/router"`, "/** Password hashing/verification rules */",
	)
	checkInJSON(t, `password: "«is this thing on»"`, `client.Login(ctx, "ines", "«swordfish»")`, `client_secret: "«my_client_secret»"`)
}

func TestAddressesEndInADomain(t *testing.T) {
	checkInJSON(t, "val a = this@Outer.name", "en@quot.header", "lore/20260314081542.4711-1-ines@example.org/", "<a>ssh demo@shell.example.org</a>")
	checkInJSON(t,
		"«ines@shop.solutions»", "«ines@SHOP.ONLINE»", "«ines@hq.intranet»", "«ines@example.con»", "«ines@example.comm»", "«ines@example.org.Thanks»", "«ines@example.deThanks»",
		"email: «ines@hq.acmecorp»", "Ines <«ines@hq.acmecorp»>",
	)
}

func TestNumbersInLogs(t *testing.T) {
	checkInJSON(t, "sz=1x1;ord=4539000012345676?", "FS_UUID_ENC=4539000012345676", `"CLOSED" "6759000012345674" ""`, "0/0/0/415/415 555 0132 - -", "clang 13.0.1-++20260314081542+1a")
	checkInJSON(t, "pay with «6759000012345674»", "«415 555 0132»/«415 555 0133»")
}

func TestScrubbedValuesAreNoSecrets(t *testing.T) {
	checkInJSON(t,
		"Authorization: token api_token_removed", `"client_secret": "SANITIZED-secret"`, "<password>(null)</password>", `token: this.$store.state.token;`,
		"PASS: ring_buffer threads", "ines:*:1000:1000:Ines Valdrow:/home/ines:/bin/sh",
	)
	checkInJSON(t, `password: "«Removed2024!»"`)
}

func TestTranslationsAreNoSecrets(t *testing.T) {
	checkInJSON(t,
		"button_change_password: Cambiar la clave", "field_password: Heslo\n", `mail_subject_lost_password: "Vaše heslo pro %{site}"`, `"Current Password": "Τρέχων κωδικός"`,
		`"smsPassword": "Contraseña del servicio"`, `"botToken": "Token del robot"`, `"privateKey": "Clé privée"`, `"API Key": "Clave API"`,
	)
	checkInJSON(t,
		"mail_password: «Swordfish»", `wrong_password = "«swordfish»"`, `"password": "«Зелёное яблоко»"`, `"New Password": "«Swordfish»"`, `field_password: «Heslo2024»`,
		`"token": "Token «Xk4vTq9wLm27»"`, `"password": "«My secret password»"`,
	)
}

func TestResultsTypesAndReferencesAreNoSecrets(t *testing.T) {
	checkInJSON(t,
		`print("Pass: Snapshot was restored")`, "PASS: It's loaded", "pam_unix(gdm-password:session): opened", `headers["Authorization"] = t1Msg;`, "{file:!0,password:!0,image:!0}",
		"var password: String? = null", "val masterSecret: SecretKey?\n", "handle_signing_key=0x81010005", `password: "env:SHOP_DB_LOGIN"`, `userAndPassword = "$user:$secret"`, `GetCookies = "Storage.getCookies"`,
	)
	checkInJSON(t, "User: bob Pass: «swordfish» Host: db", "Pass: «swordfish»", `password: "«$uper$ecret1»"`)
}

func TestVariablesAreNoSecrets(t *testing.T) {
	checkInJSON(t,
		"key = read_key_file(name, password=phrase)", "phrase = ask()\nkey = Key(name, password=phrase)", "{ secret: Types.STRING }", "get :index, { access_token: token_text }",
		"kex->host_private_key=&load_key;", "\tBootstrapSecret: btoken,\n", "\tSecret: TPM2BSealed{\n", "ChangedPassword = 1001,", `o["viewPassword"] = json!(shown);`,
		"New-Login -Password $password2", "AccessKey = $script:StoreKey", "Backup -Password (Get-Credential ines)", "grep -- --passphrase >/dev/null", "%{BAD_PASSWORD:message}",
		"'password:s@' => {}", "vtp_password: *id001", "<td>Password:</td>", "\tPassword *uint16\n", "#define CKO_SECRET_KEY 0x00000004UL", `Method::ApiKey => "api"`,
		"secretName: shop\nsecretKey: kubeconfig", "syncs passwords to sql2016", "password: ghp****",
	)
	checkInJSON(t,
		"User(name=bob, password=«swordfish»)", "failed (user=bob, password=«swordfish»)", "{ user: bob, password: «plum_tree» }", "password = «4711»,", `password: "«$ummer1»"`,
		"bucket: shop\nsecretKey: «swordfish»", "  DB_PASSWORD: «${SHOP_DB_PASSWORD:-swordfish}»\n", "password: «*swordfish41»",
	)
}

func TestIDsOfOtherThings(t *testing.T) {
	checkInJSON(t,
		`{"internetMessageId": "<4711.a@mail.example.org>"}`, "port=25,mid=<a1@example.org>", "https://lore.kernel.org/all/7vb.fsf@example.org/", "see the list.\n@shop.io/client",
		"Browser/113.0.5672.121 Mobile/15E148", "arn:aws:guardduty:us-east-2:123456789012:detector/"+key("", 31, chars.Alnum),
	)
	checkInJSON(t, `{"userId": "<«ines@example.org»>"}`, `{"emailId": "«ines@example.org»"}`)
}

func TestNamesThatStandForASecret(t *testing.T) {
	checkInJSON(t,
		`curl -u "ci:$$SHOP_LOGIN_VALUE"`, "Tls(privateKey: .privateKey(key))", "clientSecret: HIDDEN_FOR_SECURITY\n", "--encryption-key projects/<project_name>/keys",
		`secret_key = "S3_SECRET_KEY"`, "password: VALUE_SPECIFIED_IN_NO_LOG_PARAMETER", "apiKey = @options[:api_key]", "{password: ->(user) { ask }}",
		"access_token = @gateway.send :fetch", `{"PGPASSWORD": dbpasswd}`, "{'pass' => 'M', 'fail' => 'N'}", "s/(password=).+/x/",
		"alias pw='tool watch'", `passwordPage, tmplPassword = "password.html"`, `c.Secret = "new_" + c.Secret`, "Secret = MD4().digest(plain)", "api_key='###KEY'", `'users_password' => 'Lozinka korisnika'`, "this@debug.javaClass.name", `Digest realm="users@example.org"`,
	)
}

func TestDeclarationsAndListsAreNoSecrets(t *testing.T) {
	checkInJSON(t,
		"val secretBinary: Base64Blob? = null", "class A(signingKey: KeyDetails? = null)", "case PASS:\n\t\ttotals.Pass++", "const int textPassword = 2130837513;", "HIGH:!MD5:!PSK:!SRP:!KRB5",
		"{password: ?string}", `'password' => ['required_with:name']`, "S3_SECRET=your-s3-secret", "- auth0|5f7c8ec7c33c6c004bbafe82", "curl --user user:password localhost:8080",
		"References: <a1.b2@mail.example.org>", "Message-ID: <3kq7$j50@news.example.org>", "${.SDATA.meta@32473.src}",
	)
	checkInJSON(t, `val password: String = "«swordfish»"`, `let secret: Text = "«swordfish»"`)
}

func TestGeneratedCodeAndDumpsAreLeftAlone(t *testing.T) {
	checkInJSON(t,
		"my $pass = $ENV{dbpw} || '';", "$pass = <$FH>;", `"csrf_token": "[[info.csrf_token]]"`, "// 8: api.Shop.CreatePassword:input_type -> api.Request", "addAppToken: AppWindowToken{1a2b3c4 x",
		"static PrivateKey decodeEdDSAPrivateKey(byte[] data)", "time of 1st pass: 0.6", `"http://%s:%s\@host"`, "op get --fields password 2>/dev/null",
		`content:"|02 01 28 01 00|"`, "volume of cell : 159.3627",
	)
	checkInJSON(t, "«06 01 02 45 78»", "phone: «555.0132»", "pwd: «correct horse battery»")
}

func TestFilledInStringsAreLeftAlone(t *testing.T) {
	checkInJSON(t,
		`H="Authorization: Bearer $ZX81_Token"`, `H="Cookie: SID=$sessid"`, `url="$API?api_key=$ZM_Key&$query"`, `secret="AWS4$AWS_SECRET_ACCESS_KEY"`,
		`accessToken: '$header.$payload.signature'`, `eval "api_key=\${API_KEY}"`, `api_key = "env(OPENAI_API_KEY)"`, `"https://x-access-token:%s@example.com/%s.git"`,
		`log("password is " .. PG_PASSWORD)`, `headers["Cookie"] = "theme=" + name`,
	)
	checkInJSON(t,
		`password = "«pa$$word»"`, `password = "«my_$ecretPass»"`, `password = "«$up3r_Secret»"`, `password = "«Money$Maker»"`, `password = "«a$b$c$d»"`,
		`H="Cookie: «SID=k29vmq81xz; theme=$theme»"`,
	)
}

func TestNotationsAreLeftAlone(t *testing.T) {
	checkInJSON(t,
		`"@acme/password": ["@acme/password@5.1.1"]`, `jose-jwt = "com.acme:jose-jwt:10.9.1"`, `'change_password': 'shop.forms.ChangePasswordForm'`, `session_token = "crate::SessionToken"`,
		`"reset_password": "20/m/ip"`, "kpasswd  464/tcp", `"cookie": {"integrity": "`+key("sha512-", 86, chars.Base64)+`=="}`, `("auth", "0012_alter_user_name")`,
		`authorization: "https://example.com/authorize?scope=identity"`, "Set-Cookie: sid=; Max-Age=0; Path=/", "tlsSecret: shop-tls", "- secretKey: token\n  remoteRef:",
		"adduser --disabled-password ines", `password = "required field missing"`, "CopiedThePaymentCardCode = 1113,",
	)
	checkInJSON(t, `password = "«plum@1.2»"`, `password = "«my.plum.Tree»"`, "Cookie: «theme=; sid=k29vmq81xz»", "tlsSecret: «k29vmq81xz»", `Set-Cookie: sid="«k29vmq81xz»"; Path=/`, "cookie=«plum.k29vmq81xzQ=; Path=/»", "CardCode = «318»,")
}

func TestOperandsAreLeftAlone(t *testing.T) {
	checkInJSON(t,
		"OAuth2Authorization authorization = TestOAuth2Authorizations\n", "final secret = response.client!.secret;", "{'access_token': accessToken!});", "  'password': ?password,\n",
		"  password = ++p;", "pub secret_key: u32,", "password: &'a str,", "query ($sessionToken: String!) {", "load(password: CharArray?, alias: String)",
		"  jwt_secret = db.secrets:insert {", `  token["secret"] = base64_to_base32(key)`,
	)
	checkInJSON(t, "the final password = «Plum41tree»", "password: «Swordfish!»\n", "MySQL password = «Plum41tree»")
}

func TestWordsAboutSecretsAreLeftAlone(t *testing.T) {
	checkInJSON(t,
		"echo \"New password set\"\nelse\necho \"failed\"", "the 'password reset' workflow, or 'sign up'", "--signing-password requires --signing-key", "valueFrom: secret://shop",
		`'password' => 'A palavra deve ter no mínimo 8 letras.'`, `'password' => 'パスワードは6文字以上です。'`, `'password_confirm' => 'Şifreyi Onaylayın'`, `pass: "✅"`,
		`password="$password$key"`, "with a password: HOST:PORT:PASSWORD", "--image-pull-secret=ghcr-auth", "nginx.ingress.kubernetes.io/auth-secret: shop-basic-auth",
		"Postman-Token: 85fdd53e-b179-43a0-8135-f432a554", "secret:\n  required:\n  - path\n", `git config user.email "$GITHUB_ACTOR@example.com"`, "ca-certificates@20190521-1.ph3",
	)
	checkInJSON(t, "password set '«plum tree»'", `'password_confirm' => '«Şeftali»'`, "kind: Secret\ndata:\n  a: «cGx1bQ==»\n\t\tName: name,\n",
		"\twant: `apiVersion: v1\ndata:\n  a: «cGx1bQ==»\nkind: Secret\n")
}

func TestBundlesPatternsAndResultsAreLeftAlone(t *testing.T) {
	checkInJSON(t,
		"[]string{\n\t`\"secret\":\"`,\n\t`\"id\":`,\n}", `"Authorization": "^.+Credential=shop/.+$"`, "PowResetPassword => ~w(reset_password)a,", `password_hash('bcrypt')`,
		"TOKEN=${GITHUB_TOKEN:-${1}}", "--api-key provider=<key>", "secret: ZXhhbX**********", `"New Password": "Neues Passwort"`, `"SecretKey": "Clave Secreta"`,
		"from_secret: docker_username", `record.GetString("password:hash")`, "PASS: fim_sum_test\nPASS: tests/basic\n", "body:{token:e,password:n}};return",
		"pub new_password: SensitiveString,\n", "refreshToken:kRefreshTokenTestValue", "  password = utf8 ? a : b", `"reset-password": "node extra/reset-password.js"`,
		"android:padding=&quot;@dimen/small", "enum Plugin {\n    NativePassword,\n    Sha256Password,\n}", "<9109191641.AA12840@mail.example.org>",
	)
	checkInJSON(t, "env:\n  PASS: «plum_tree»\n", "PASS: «Plum-tree-41x»", "password:«swordfish»", "TOKEN_SECRET=«${A:-${B:-plum41}}»", "<«20260314.ines@example.org»>")
}

func TestTemplatesTranslationsAndNamesakesAreLeftAlone(t *testing.T) {
	checkInJSON(t,
		`<field type="password" :disabled="busy" />`, `<dialog :api-key="chosenKey" @change-password="(user) => open(user)" />`, `<field label="API Key" :value="shop.key" />`,
		`<i @click="showPassword = !showPassword" />`, `'password' => 'Wachtwoord',`, `'password' => 'Database password',`, `'users_password' => 'Benutzerpasswort',`,
		`'backup_codes' => 'Nid yw\'r cod yn ddilys',`, `'api_token_secret' => 'Gizli Anahtar',`, `'accept_cookies' => 'クッキーを使う',`,
		`val SmtpPassword = "smtp.password"`, `newPassword: 'label.new-password',`, `const METHOD_BACKUP_CODES = 'backup_codes';`, `const authKey = "auth"`, `EnvClientSecret = "SHOP_CLIENTSECRET"`,
		`renameIndex('refresh_tokens', 'idx_41c9fb7719eb6321', 'user_id')`, `("shop_pass", "0023_remove_basket"),`, `link.accesskey = 's';`, `secret = "whsec_" + tail`,
		`get "/login/reset_password" => "login#reset_password",`, "find_by(session_token: session[:user].to_s)", "update({ smtpPassword: e.target.value })",
		"{\n  csrfToken: csrfTokenReducer\n}", "def login(name: String, password: String)(f: Client)", "change(user: User, newPassword: PasswordDto) {", "  column_secret: config\n    .value(key)",
		"set shop_api_key=$111, more", "#define HASH_withSecret JOIN_NAME2(PREFIX, HASH)", `state_token: "urn:uuid:181d4fae-7d8c-11d0-a765-00a0c91e6bf2"`,
		`"%s@bounces.example.org"`, `'message_id' => 'a.456@mail.example.org',`,
	)
	checkInJSON(t, `password = "«MeinPasswort»"`, `password: "«plum#tree»"`, "POSTGRES_PASSWORD=«postgres»", `<login :password="«'Plum-tree-41x'»" />`, "password: «plum.treeHouse»\nport: 1",
		`jwt_secret: "«Keyboard Cat»"`, "sig="+token+"&sv=2024-11-04&sp=r", `"reply_to": "«ines@example.org»"`)
}

func TestCaptionAmongCaptionsIsATranslation(t *testing.T) {
	around := func(entry, neighbour string) string {
		return "'home' => 'Whare nui',\n'next' => 'Haere tonu',\n'name' => " + neighbour + ",\n'password' => '" + entry + "',\n'save' => 'Tiaki',\n'back' => 'Hoki whakamuri',\n'stop' => 'Kati',\n"
	}
	checkInJSON(t, around("Kupuhipa", "'Ingoa'"), around("«Kupu4hipa»", "'Ingoa'"), around("«swordfish»", "'Ingoa'"),
		around("«Swordfish»", "'bob'"), around("«Swordfish»", "41"), around(`Whakaae "Kupuhipa"`, "'bob'"), around("«plum tree house»", "'bob'"), around("«Plum tree41»", "'Ingoa'"),
		"Name: Ines Valdrow\nCity: New York\nTeam: Field Sales\nPassword: «Swordfish»\nRole: Admin\nState: Active",
		`'PW' => 'Palau',`, `'oauth_secret' => 'Secret',`, `const STORAGE_KEY = 'shop:open-basket:v1';`, `sed -i "s|^\(MAIL_PASSWORD=\).*|\1$new|" .env`)
}

func TestTypesJoinedStringsAndOptionsAreLeftAlone(t *testing.T) {
	checkInJSON(t,
		"public struct OauthToken: Codable, Hashable {", "func open(authKey: Data, id: Int)", "map { .init(token: $0.oauthToken!, id: 1) }", `"password": b64encode(token.encode("UTF-8"))`,
		`exec("UPDATE config SET api_token='".Token::make()."'");`, `const string OPTION_PASSWORD = "send-mail-password";`, `errors["password"] = "form.validation.required"`,
		"for name in ('password1', 'password2'):", "trainer_login(request, 'not-needed-here')", `password = ko.String("app.admin_password")`, `'Forgot password?' => 'Şifrenizi mi unuttunuz?',`,
		`'api_key' => 'Here is your new key. Keep it somewhere safe!',`, `"GET /docs HTTP/1.1" 404 19 2167 "-"`, `new Option("--password", description: "What to log in with")`,
		"DB_PASSWORD=****abcd", "WRONG_PASSWORD: msg`Wrong password`,", "{accessToken:n||void 0}", "  accessToken: token.value || undefined,", `const NAME = 'api-key:rename';`, `'other domain with valid API key' => ['example.com', false],`,
	)
	checkInJSON(t, `login(request, "bob", "«swordfish»")`, `OPTION_PASSWORD = "«plum-tree»"`, "my number is «404 19 2167»")
}

func TestWhatNoServiceIssuesIsLeftAlone(t *testing.T) {
	checkInJSON(t,
		`"shopApiKey": "API кључ (V2)"`, `"form.api_token": "ntfy API 토큰(선택 사항)"`, `"Client Credentials": "客户端凭据"`, `"access_token": "copy it from the second page"`,
		"/browse?key=SHOP-1061", `"jwt_secret": "A hard-coded secret was found in this file."`, `{"show_api_keys": "1"}`, `[data-api-token="2"]`, "<ClearTextPassword>0</ClearTextPassword>",
		"<cookie>JSESSIONID</cookie>", `DELETED_COOKIE_VALUE = "deleteMe"`, `NewSecret("application/json")`, `rpassword = "7.0"`, "<password>%s%s</password>",
	)
	checkInJSON(t, `"jwt_secret": "«тайна41»"`, `"jwt_secret": "«plum tree house»"`, `"api_key": "«ключ Zq7Kx2Lm9Pw4»"`, `erlang_cookie = "«plumtree»"`, `"password": "«пароль для базы»"`)
}

func TestPagesUsageAndCallsAreLeftAlone(t *testing.T) {
	checkInJSON(t,
		`"password": "&lt;YOURPASSWORD&gt;"`, "X-Api-Key: &lt;your-api-key&gt;</code>", "&quot;X-Api-Key: your-api-key&quot;</span>", "Authorization: Basic <em>encoded_name_and_password</em>",
		`<a href="#SECRET_KEY">SECRET_KEY</a></li><li><a href="#S3_SECRET_KEY_FILE">S3_SECRET_KEY_FILE</a>`, "<input name=pass type=password size=10>",
		"usage: pub [--psk hex-key --psk-identity name]", " --psk : pre-shared-key in hexadecimal", "dotnet pack -o nuget -p:IncludeSymbols=true", "AUTH DIGEST-MD5",
		`URL="https://$SHOP_API_KEY:@api/v1"`, `"refresh_token": (f"{head}..."`, "find_by(session_token: session[:u].to_s)) &&", `login($user, 'oidc')`,
		`headers["Authorization"] = "AWS3-HTTPS " + ",".join(parts)`, `assertContains('CLIENT_SECRET="', $output);`, "It sends the password as `x_auth_name` to them.",
		"| Pass | Match |\n|---|---|\n| Exact | Same file |", "<serialNumber>4539000012345678906</serialNumber>",
	)
	checkInJSON(t, "I have set the admin's password to `«swordfish»` again.", "| User | Pass |\n|---|---|\n| bob | «swordfish» |", "nuget sources add -p«Plum-tree-41x»")
	check(t, `DB_PASSWORD=«Plum-tree-41x»\x00PORT=5432\x00`)
}

func TestBundleHasOnlyLiteralSecrets(t *testing.T) {
	code := strings.Repeat(`function(e){return e&&e.a||void 0===e.b});var n=!0;`, 4)
	checkInJSON(t, code+`/#csrf-token=/.test(r.url))throw new Error;`+code, code+`e?"It is a common password":"It is a rare one";`+code,
		code+`f({password:"«swordfish»"});`+code, code+`u="/v1?api_key=«Zq7Kx2Lm9Pw4Rt8v»";`+code)
}

func TestVariableIsToldByTheProgramAroundIt(t *testing.T) {
	program := "func sync(r *Request) {\n\tif r.Changed() {\n"
	checkInJSON(t, program+"\t\tr.User.Password = newMD5Password\n", program+"\t\tsend(message(pass: client_final_msg), state)", program+"\t\tpub password: SecUtf8,\n",
		program+"\t\tproxyPassword: String(args.proxyPassword || none),", "  ExpiredPasswords = 0x40_0000,", `privateKey = "id_ecdsa_256_signed_by_ed25519"`,
		`String PRIVATE_KEY = "OPENSSH PRIVATE KEY-----";`, "--new-passphrase <(echo $x)", "camellia128-cbc@openssh.org",
		`tls_secret = "pg-tls"`, `"change_password": "canvia la contrasenya"`)
	checkInJSON(t, program+"\t\tpassword = «Plum_tree_41»\n", "[db]\nuser = bob\npassword = «plum_tree»\n", "[db]\n  user = bob\n  password = «plum_tree41»\n", program+"\t\tpassword: «plum_tree»\n")
}

func TestArgumentsLinksAndLabelsAreLeftAlone(t *testing.T) {
	checkInJSON(t, `flow.connect(source, "n", join, "input1")`, `benchEncrypt("1B", "OAEPAndGCM", b)`, "See [class@Shop.FwReq] for more.", `find("id:20091117232137.GA7669@mail.example.org")`,
		":type password: str.or unicode", "def set(username=_absent, password=_absent, strict=False):", "factory = shop.middleware.auth_token:AuthTokenMiddleware.factory",
		"shop_authtoken = shop.opts:list_auth_token_opts", `'phase2-auth': 'mschapv2'`, "{ login => 'bob', password => $str1 },", "Password: <?php echo $word ?>",
		"  --access_key     EC2 access key", "  -p, --password   Don't prompt", `labelEarlyTrafficSecret = "c e traffic"`, "auth_keys = ['auth_url', 'project_name']",
		`'--password="' + @backup + '"'`, "args.push('--password', @resource.value(:basic_auth_password))")
	checkInJSON(t, `connect("db", "bob", "«hunter2»", "shop")`, `encrypt(data, "«Zq7Kx2Lm9Pw4»")`, `password => «$ecret99»`)
}

func TestDocstringsMacrosAndConstantsAreLeftAlone(t *testing.T) {
	checkInJSON(t, "See [method@Shop.Basket.run] too.", "x = f(+4.0767416621 * l)", "date!(+999999 - 12 - 31)", `s:4:"name";s:13:"Text_Password";s:7:"channel";`,
		"@type password: L{unicode}", ":param psk: Pre-Shared Key string", "docker run -v `pwd`:/src:ro shop", "  pass: usize\n}", "{password: people(:bob).password }", "$pass = !!$val;",
		`"rsa-private-key": func(t *testing.T) {`, "  password: RedisCommandArgument;\n}", "  password: credentials.last\n)", "# password: undef,", "?secret=CLEARED&c=3",
		`NewAuth("bob", key, "rsa-sha256")`, `'password' => '--password='.$word,`, `password => 'Random::Chars'`, `GENERATION_KEY = "multi_objective:nsga2:generation"`,
		`$signingKey = 'AWS4' . $secret;`, "import --private-key PATH --cert PATH", `"short_authentication_string": ["decimal"]`, "-- 2nd pass: array-part", `'private_key': _private_key_spec`)
	checkInJSON(t, `s:8:"password";s:9:"«swordfish»";`, `s:4:"name";s:4:"name";s:8:"password";s:9:"«swordfish»";`, ":param password: «Plum-tree-41x»", "«+1.7035555555»")
}

func TestAssemblyManualsAndFlagsAreLeftAlone(t *testing.T) {
	checkInJSON(t, "pw_512: times 8 dw 512\npw_1:   dw 1", ".pass2:\n    call .main", "Pass('NOAA-20', start, end)", `APIKeyAuth("api_key", "query")`, "f(const char* password=nullptr)=0;",
		"pub const NEED_PASSPHRASE: status_code_t = 20;", "the C<password> option of L</new>", "authKey:\n- :string", "client_secret: xxxxxxxxxxxxxxxx=", "data['password'] = '**SECRET**'",
		`login("bob", $word, "CRAM-MD5")`, `var token = /d{1,4}|yy(?:yy)?|S/g;`, `password: "[type=password]",`, "&lt;td&gt; password &lt;/td&gt;", "MIN_REVISION_WITH_SECRET = 54441",
		`"dont_expire_password": 0x10000,`, `sasToken := "?sv=" + version`, "you may pass SAMLRequest2\n", "#<Proc:0x007f33b169e998@(irb):10>")
	checkInJSON(t, `'password'=&gt;"«swordfish»"`, "password: «times41» «square»", `Pass("«swordfish»")`, "ABC<password>«swordfish»</password>", `"password": "«0x1a2b3c»"`)
}
