package scan

import "testing"

func TestCountsAndIDsAreNoCards(t *testing.T) {
	checkInJSON(t,
		"31825930639 packets output, 38028095856602 bytes, 0 underruns", "took 4539000012345676 ns.", "RX_PKT_OCTETS        |   4539000012345676\nRX_GOOD | 4",
		"inode 4539000012345676 offset 0", "| Bytes | 4539000012345676 |", `node_bytes{device="sda"} 4539000012345676`, "https://example.com/jobs/4539000012345676/log", "GET /v1/x/4539000012345678906",
		"h = [7, -4539000012345678906]", "\t4539000012345678906: {", "2349 to 2351 2360 2367 2414 to 2415", "to 2415 2442 2895 3008 3840 4001",
		"520F 5210\n5211 5212 5213 5214 5215", "0000ffff 45390000 12345676", "[session 56035785906040]",
	)
	checkInJSON(t,
		"card «4539000012345676» bytes", "«4539000012345676» MS", "«4539000012345676» bytes=16", "Max | «4539000012345676»", "Bob | Clock | «4539000012345676»", "Bob\tID\t«4539000012345676»", "pay it at «4539000012345676»",
		"POST /validate/«4539000012345676»", "/cards/«4539000012345678906»", "-«4539000012345676»", "Visa «2351 2360 2367 2414»", "«4444 4444 4444 4448»",
	)
}

func TestDumpsAndColumnsAreNoPhones(t *testing.T) {
	checkInJSON(t,
		"r28,r3   |+110 00000000\n", "|+088 01000000", " 8: 7900000A:891C 7700000A:0CEA 01 10200300:00000000 03:00", "0x00e0: 02 00 02 11 82 df 8e 0b",
		"Member VLAN : 201 501 1400", "/dev/sda1  415 555 0132  41% /", "+37.58.57.238 (", "9.145  +2.849 1.192", "max +2147483647", "+14155550132 bytes", "+2026-03-14 08 15",
		"15:06:52+02\n2021-07-23 15:06:52+02", "03 38 03 01 00 FF FF FF", `"GET / HTTP/1.1" 207 386 1186 -`,
	)
	checkInJSON(t,
		"«06 12345678»", "«06 12 34 56 78» de 10 à 12", "phone «+110 00000000»", "any time «415 555 0132»", "«+33.6.12.34.56.78»", "«+4915112345678»",
	)
}

func TestWrappedNumberBesideAnother(t *testing.T) {
	checkInJSON(t,
		"«512-44-7093» «4539\n0000 1234 5676»", "«512-\r\n44-7093» «4539 0000 1234 5676»", "«4539 0000\n1234 5676» 12/28", "«415-555-\n0132» 3 times",
		"4539 0000\n1234 5676 7000",
	)
}

func TestNamesOfMachinesAreNoAddresses(t *testing.T) {
	checkInJSON(t,
		`{"Members@odata.count": 0, "Target@Redfish.AllowableValues": []}`, "system@0005d79d-82d7.journal", "node=rabbit@amqp.example.org", "[ops@web.example.com ~]$ ls",
		"(builder@kbuilder.example.org) (gcc version 8)", "HTTP/web.example.com@EXAMPLE.COM", "Message-ID: <2026.41@mail.example.org>",
		"Message-Id: 2026.41@mail.example.org", "bundle@org.eclipse.jface,3.5", "celery@worker.example.org",
	)
	checkInJSON(t, "saved «ines@example.org».json", "From: <«ines@example.org»>", "«rabbit@example.org»", "«ines@com.example.edu.hk»", "[«ines@example.org» wrote]", "users/«INES@EXAMPLE.ORG»")
}

func TestHarmlessValuesOfSecretsNames(t *testing.T) {
	checkInJSON(t,
		"ops ALL=(ALL) NOPASSWD: SMARTCTL", "pam_unix(passwd:chauthtok): changed", "config-set-passwords: SUCCESS", "ii  base-passwd   3.6.3build1   amd64",
		`password = "@{vault:db}"`, `client_secret = "<<CLIENT_SECRET>>"`, "token: android.os.BinderProxy@2bd79ce", "password=[C@1b6d3586", "auth = v3.Password(auth_url=endpoint,",
		`['ssh-keygen', '-N', '', '-f', 'k']`, `_passwd = '/var/lib/{}/{}.passwd'`, "pass=12 fail=0", "server_password server_clients=2", `"ssh_key": "ssh-rsa AAAAB3Nza bob"`,
		"org.apache.store.MMapDirectory:org.apache.store.MMapDirectory@/srv/index", "pass:\n  - 'show version'\n  - R1#\nfail:", "password /^Password:\\s?/i", `s/password=(\S+)/x/`, "password: @node.auth[:password],",
		"proxy_pass = uri&.password", "$(curl -u $USER:$PASSWORD)", `"/etc/passwd" => "user_u:object_r:file_t"`, `{"password": {"changedISO": "2026-03-14T08:15:42Z"}}`,
		`VAULT_TOKEN="${VAULT_TOKEN:-$(cat f)}"`, ".token = 0xcafedecaffeedeedULL,", `"purl": "pkg:golang/example.org/a@(devel)"`, "E:WANTS=pvscan@8:32.service", `{"ssh_keys": ["372862"]}`,
		"+-com.example.auth:oauth2-http:0.7.0", "factory = app.auth_token:filter_factory", `conf.get("app_authtoken", "project_name")`, `{'cookie': '0x0'}`, "--master-password=name",
		`Printf("pass=%.1f%% fail")`, "nss['passwd'] == 'files sss'", "CLIENT_SECRET=REPLACE_ME run", "\"secret\": \"`+name+`\",", "/#csrf-token=([A-Za-z0-9]+)$/",
		"GET /%2fetc%2fpasswd HTTP/1.1", "{'port_cookie': 'Gi1/0/4'}", "    access_tokens: GroupAccessTokenManager\n",
	)
	checkInJSON(t, "password=«a.b.c@Plum41»", `password="«(x7.*?Kq»"`, "pass: «swordfish»", `environ.get("SECRET_KEY", "«plum_tree»")`, "password:\n  - «swordfish»")
	check(t, "-e DB_PASSWORD=«password» r.io/a/b:2.0")
}

func TestPasswordsAmongArguments(t *testing.T) {
	checkInJSON(t,
		"mc alias set s3 https://s3.example.com admin «swordfish» --api S3v4", "mc config host add s3 http://h:9000 admin «swordfish»",
		"xfreerdp /u:a /p:«swordfish» /v:host", "signtool sign /f a.pfx /p «swordfish» a.exe", "tool /U bob /P "+plum,
		"EXEC sp_addlogin 'app', '«swordfish»', 'shop'", "exec sp_password NULL, N'«swordfish»', 'app'", "sp_addlinkedsrvlogin 'h', 'false', NULL, 'sa', '«swordfish»'",
		"a001 LOGIN bob «swordfish»\r\na002 LIST", "C: . login bob@host "+plum,
	)
	checkInJSON(t,
		"mc alias set s3 https://s3.example.com", "mc alias set s3 https://h $ACCESS_KEY $SECRET_KEY", "msbuild a.sln /p:Configuration=Release2", "dir /p /w", "set /p name=Name1:",
		"a001 OK LOGIN completed now", "a login page here", "12 LOGIN failed twice", "sp_addlogin 'app'",
	)
}

func TestPHPDumps(t *testing.T) {
	checkInJSON(t,
		"  [\"password\"]=>\n  string(9) \"«swordfish»\"\n  [\"user\"]=>\n  string(3) \"bob\"", `["api_key"]=> string(9) "«swordfish»"`,
		`a:2:{s:8:"password";s:9:"«swordfish»";s:4:"user";s:3:"bob";}`, `s:8:"password";s:0:"";s:4:"user";`,
	)
}

func TestPasswordsInListsOfAccounts(t *testing.T) {
	checkInJSON(t,
		"email,pass\nx,«swordfish»\ny,"+plum, "user,pwd\nbob,«swordfish»", "test,pass\nparse,partly",
		"passwords:\n  bob: "+plum+"\n  ines: "+fig, `{"passwords": {"bob": "`+plum+`"}}`,
	)
}

func TestUnclosedQuoteEndsWithItsString(t *testing.T) {
	check(t, "{\"content\":\"{\\\"a\\\":\\\"curl -s -u `ppe.\\\",\\\"b\\\":[7]}\",\"n\":1}")
}

func TestLoginsOnOwnComputersAreNoAddresses(t *testing.T) {
	checkInJSON(t,
		"Ines <ines@Iness-MacBook-Pro.local>", "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIplumtreeplumtree ines@plum.local", "root/admin@EXAMPLE.ORG", "ns_1@cb.local", "append@kotlinx.io.Sink",
		"«ines@corp.local»", "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIplumtreeplumtree «ines@example.org»", "«ines@laptop.example.org»",
	)
}

func TestIdsOfMailsAreNoAddresses(t *testing.T) {
	checkInJSON(t, "Message-Id:\n <7c1f.shop@mail.example.org>", "Message-ID: &lt;a.b@mail.example.org&gt;", "X-Queue-Id: 650978.48425.bm@mail.example.org",
		"Original-envelope-id: 0P92OIP30@mail.example.org", "+OK ready <1896.697170952@mail.example.org>", `NIL "<B27397-0100000@mail.example.org>"`)
	checkInJSON(t, "Return-Path: <«01015748-7742-000000@mail.example.org»>", "Ines <«4155550132@sms.example.org»>", `"user-id": "«ines@example.org»"`,
		"To:\n <«ines@example.org»>", "Ines <«ines1987.2026@example.org»>")
}

func TestHelpGrammarsAndVersionsAreLeftAlone(t *testing.T) {
	checkInJSON(t, "  -P --password      authentication password", "  --key-passphrase     SFTP private key passphrase", "openssl genrsa -passout pass: -out ca.pem",
		"qemu -net user -usb -usbdevice host:0a5c:5800", "C: AUTH KERBEROS_V4", "token = 1*255TCHAR", "  string apn_password = 2004;", "my @cipher_key = qw/", "VideoBIOS: 05.72.22.76.00",
		"Optionally, pass `:skip_safe => true` to it.", `$form->password('confirmation', $values)`, "Um das Passwort zur&uuml;ckzusetzen, klicke hier", `<input name='password' value='{$password}'>`,
		"Authorization: Basic [BASE64_CREDENTIALS]", "SECRET_TOKEN=REPLACE_ME_NOW!", "OPENAI_API_KEY=sk-...", "DB_PASSWORD=${A:-${B:-}}", `'Unable to change the password.' => 'Tidak dapat merubah kata laluan.'`,
		`_getRegistryKeys('Shop/{0C55C096-0F1D-4F28}')`, "M^E:'SMIOE_R[Y5YH^H:]=RV^GV@E^*;@(XY5AJ")
	checkInJSON(t, "login --password  «swordfish» now", "app:«swordfish»@(db:3306)/shop", `form.password("«swordfish»")`, "tel «05.72.22.76.00»")
}
