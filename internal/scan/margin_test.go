package scan

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
)

// behind puts a margin before each line. Its numbers grow by a digit on the way.
func behind(margin, text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = fmt.Sprintf(margin, strconv.Itoa(i+8)) + line
	}
	return strings.Join(lines, "\n")
}

func TestYAMLBehindAMargin(t *testing.T) {
	for _, margin := range []string{"%6s\t", "%6s→", "values.yaml:%s:", "+%.0s", "%s: ", "[pod/web-1/app] %.0s", "web-1  | %.0s", "%4s │ "} {
		for _, text := range []string{
			"db:\n  password:\n    «swordfish»\n  port: 5432", "auth:\n  secret: |\n    " + plum + "\n  scope: openid", "api_keys:\n- " + token + "\n- " + plum + "\nport: 1",
			"env:\n- value: «swordfish»\n  name: DB_PASSWORD\n- value: debug\n  name: MODE", "env:\n- name: DB_PASSWORD\n  value: «swordfish»\n- name: MODE\n  value: debug",
			"kind: Secret\ndata:\n  conn: «c3dvcmRmaXNo»\n---\nkind: ConfigMap\ndata:\n  mode: fast", "ldap:\n  bind_password: «velvet otter 93 crane»\n  timeout: 30",
			"password:\n  type: string\nusername: bob41x", "if not password:\n    raise ValueError",
		} {
			checkInJSON(t, behind(margin, text))
		}
	}
	checkInJSON(t, " db:\n   password:\n-    «swordfish»\n+    "+plum+"\n   port: 1", " kind: Secret\n data:\n-  a: «b2xk»\n+  a: «bmV3»\n type: Opaque",
		"a.yaml:3:  password:\na.yaml-4-    «swordfish»\na.yaml-5-  port: 1", "# password:\n#   «swordfish»\nport: 1")
}

func TestTablesAndJSONBehindLineNumbers(t *testing.T) {
	for _, margin := range []string{"%6s\t", "%6s→"} {
		for _, text := range []string{
			"user,password,role\nbob,«swordfish»,admin\nann," + plum + ",user", "| user | password |\n|---|---|\n| bob | " + plum + " |",
			"{\n  \"api_keys\": [\n    \"«abc»\",\n    \"«def»\"\n  ]\n}", "{\n  \"kind\": \"Secret\",\n  \"data\": {\n    \"a\": \"«b2xk»\",\n    \"b\": \"«bmV3»\"\n  }\n}",
			"[db]\npassword = «swordfish»\nport = 1",
		} {
			checkInJSON(t, behind(margin, text))
		}
	}
}
