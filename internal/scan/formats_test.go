package scan

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/keyformat"
)

var jwt = "eyJhbGciOiJIUzI1NiJ9." + key("eyJzdWIi", 120, chars.URL64) + "." + key("", 43, chars.URL64)

// sampleKeys holds invented keys at the lengths that vendors issue, by detector. Text outside «» is context.
var sampleKeys = map[string][]string{
	"openai_key":          {key("sk-proj-", 156, chars.URL64), key("sk-svcacct-", 124, chars.URL64), key("sk-admin-", 124, chars.URL64), key("sk-", 20, chars.Alnum) + key("T3BlbkFJ", 20, chars.Alnum)},
	"anthropic_key":       {key("sk-ant-api03-", 93, chars.URL64) + "AA", key("sk-ant-admin01-", 95, chars.URL64), key("sk-ant-oat01-", 40, chars.URL64)},
	"api_key":             {key("sk-", 32, chars.Digits|chars.LowerHex), key("sk-", 22, chars.URL64), key("sk-", 48, chars.Alnum)},
	"openrouter_key":      {key("sk-or-v1-", 64, chars.Digits|chars.LowerHex)},
	"langfuse_key":        {"sk-lf-7c9e6679-7425-40de-944b-e07fc1f90ae7"},
	"google_api_key":      {key("AIza", 35, chars.URL64), key("AQ.Ab8RN6", 44, chars.URL64)},
	"google_oauth":        {key("ya29.a0", 60, chars.URL64) + key(".", 60, chars.URL64), key("GOCSPX-", 28, chars.URL64)},
	"aws_access_key":      {key("AKIA", 16, chars.Upper|chars.Digits), key("ASIA", 16, chars.Upper)},
	"aws_secret_key":      {"my AWS secret is «" + key("wJal/+", 34, chars.Base64) + "»"},
	"bedrock_key":         {key("ABSK", 126, chars.Base64) + "==", key("bedrock-api-key-", 600, chars.Base64)},
	"azure_openai_key":    {key("", 52, chars.Alnum) + key("JQQJ99", 26, chars.Alnum), "my Azure key is «" + key("", 32, chars.Digits|chars.LowerHex) + "»"},
	"azure_storage_key":   {"AccountName=a;AccountKey=«" + key("", 86, chars.Base64) + "==»;EndpointSuffix=x"},
	"entra_client_secret": {key("abc8Q~", 10, chars.URL64) + key(".~", 22, chars.URL64)},
	"huggingface_token":   {key("hf_", 34, chars.Letters), key("api_org_", 34, chars.Letters)},
	"groq_key":            {key("gsk_", 52, chars.Alnum)},
	"xai_key":             {key("xai-", 80, chars.Alnum)},
	"perplexity_key":      {key("pplx-", 48, chars.Alnum)},
	"replicate_token":     {key("r8_", 37, chars.Alnum)},
	"together_key":        {key("tgp_v1_", 43, chars.URL64)},
	"cerebras_key":        {key("csk-", 48, chars.Lower|chars.Digits)},
	"nvidia_key":          {key("nvapi-", 64, chars.URL64)},
	"mistral_key":         {"for Mistral use «" + key("", 32, chars.Alnum) + "»"},
	"cohere_key":          {"for cohere use «" + key("", 40, chars.Alnum) + "»"},
	"langsmith_key":       {key("lsv2_pt_", 32, chars.Digits|chars.LowerHex) + key("_", 10, chars.Digits|chars.LowerHex)},
	"pinecone_key":        {key("pcsk_", 6, chars.Alnum) + key("_", 63, chars.Alnum)},
	"databricks_token":    {key("dapi", 32, chars.Digits|chars.LowerHex) + "-2"},
	"vercel_token":        {key("vck_", 56, chars.URL64)},
	"github_token":        {key("ghp_", 36, chars.Alnum), key("ghs_", 36, chars.Alnum), "ghs_1234567_" + jwt, key("github_pat_", 22, chars.Alnum) + key("_", 59, chars.Alnum)},
	"gitlab_token":        {key("glpat-", 20, chars.URL64), key("glpat-", 40, chars.URL64) + ".01.0w1a2b3c4"},
	"slack_token":         {key("xoxb-1234567890-1234567890123-", 24, chars.Alnum), key("xapp-1-A0123456789-1234567890123-", 64, chars.Digits|chars.LowerHex), key("xoxe.xoxp-1-", 90, chars.Alnum)},
	"slack_webhook":       {"https://hooks.slack.com/services/«" + key("T0123ABCD/B0123ABCD/", 24, chars.Alnum) + "»"},
	"stripe_key":          {key("sk_live_", 24, chars.Alnum), key("rk_test_", 99, chars.Alnum)},
	"sendgrid_key":        {key("SG.", 22, chars.URL64) + key(".", 43, chars.URL64)},
	"npm_token":           {key("npm_", 36, chars.Alnum)},
	"pypi_token":          {key("pypi-AgEIcHlwaS5vcmc", 70, chars.URL64)},
	"supabase_key":        {key("sbp_", 40, chars.Digits|chars.LowerHex), key("sb_secret_", 31, chars.URL64)},
	"jwt":                 {jwt},
	"telegram_bot_token":  {key("7204915836:AA", 33, chars.URL64), "https://api.telegram.org/bot«" + key("7204915836:AA", 33, chars.URL64) + "»/getMe"},
}

func markedSample(sample string) string {
	if strings.Contains(sample, "«") {
		return sample
	}
	return "«" + sample + "»"
}

// The package keyformat tests the formats that were added since.
func TestEveryReleasedFormat(t *testing.T) {
	s := newScanner(t, Options{})
	for _, d := range keyformat.Released {
		assert.NotEmpty(t, sampleKeys[d.Name], "a sample of %s", d.Name)
		for _, sample := range sampleKeys[d.Name] {
			sample = markedSample(sample)
			check(t, sample, "("+sample+"), **"+sample+"**. Is it "+sample+"?", `a\n`+sample+`\n`, "鍵は"+sample+"です", `\u306f`+sample+`\u3067`, sample+". Next")
			assert.Contains(t, masked(s, unmark.Replace(sample)), "[REDACTED:"+d.Name+"]")
		}
	}
}

func TestAddedFormatsLeavePseudonymsAsReleased(t *testing.T) {
	s, added := newScanner(t, Options{}), key("tvly-", 32, chars.Alnum)
	for text, want := range map[string]string{
		"try " + added:                          "try tavily_key/secret",
		"TAVILY_API_KEY=" + added:               "TAVILY_API_KEY=tavily_key/secret",
		"password: " + added:                    "password: tavily_key/password",
		"Bearer " + added:                       "Bearer tavily_key/authorization",
		key("sk-gamma-", 48, chars.Alnum):       "api_key/api_key",
		"cohere " + key("BSA", 37, chars.Alnum): "cohere cohere_key/cohere_key",
		"AccountKey=" + key("", 76, chars.Alnum) + key("+ASt", 6, chars.Alnum) + "==":                                                       "AccountKey=azure_storage_key/azure_storage_key",
		"https://" + strings.TrimPrefix(sampleKeys["langfuse_key"][0], "sk-lf-") + ":" + key("", 32, chars.Digits|chars.LowerHex) + "@host": "https://7c9e6679-7425-40de-944b-e07fc1f90ae7:password/password@host",
	} {
		assert.Equal(t, want, rewritten(s, text, defaultMode, func(f Finding) string {
			return s.detectors.names[f.Kind] + "/" + s.detectors.names[f.PseudonymKind]
		}))
	}
}

func TestKeysThatPunctuationBreaksUp(t *testing.T) {
	check(t,
		"ines:«$2b$12$"+key("a.b/c..", 45, chars.Alnum)+".»:19000", "VAULT_«"+key("hvs.", 90, chars.URL64)+"»", "a.b.«"+key("dp.st.eu_west-2.", 44, chars.Alnum)+"»",
		"«"+key("glrt-t1_", 40, chars.URL64)+".01.0w1a2b3c4».", "«"+key("xoxd-", 60, chars.Alnum)+key("%2B", 60, chars.Alnum)+"»",
		"https://canary.discord.com/api/webhooks/«1203456789012345678/"+key("", 68, chars.URL64)+"»?wait=true", "https://discord.com/api/webhooks/1203456789012345678",
	)
}

func TestKeysInTheirSurroundings(t *testing.T) {
	ghp, value := key("ghp_", 36, chars.Alnum), key("wJal/", 35, chars.Base64)
	check(t,
		"https://x.test/a/«"+ghp+"»/b?k=«"+ghp+"»", "KEY_«"+ghp+"»", strings.Repeat("sk-is-not-a-key-", 20)+"/«"+ghp+"»", "\x1b[32m«"+ghp+"»\x1b[0m", "x%20«"+ghp+"»", "«"+key("ghp_", 70, chars.Alnum)+"»",
		"«"+key("AKIA", 16, chars.Upper)+"»,«"+value+"»", `aws «`+strings.ReplaceAll(value, "/", `\/`)+"»", `C:«\\`+key("npm_", 36, chars.Alnum)+"»",
		"«"+jwt[:80]+"»", "«"+ghp[:26]+"»…[truncated:4100]",
	)
}

func TestLookAlikesOfKeys(t *testing.T) {
	check(t,
		"The task-management-system-for-large-teams has a risk-assessment-questionnaire-v2.", "sk-learn-compatible-estimators-2024",
		"hf_hub_download_with_retry_and_resume npm_config_registry_override_for_tests", "sk-xxxxxxxxxxxxxxxxxxxxxxxx sk-ant-api03-your-key-goes-right-here",
		key("pk_live_", 24, chars.Alnum)+" pk-lf-7c9e6679-7425-40de-944b-e07fc1f90ae7", "commit "+key("", 40, chars.Digits|chars.LowerHex)+" sha256:"+key("", 64, chars.Digits|chars.LowerHex),
		key("chatcmpl-", 29, chars.Alnum)+" "+key("", 40, chars.Alnum)+" "+key("", 32, chars.Alnum), "azure trace "+key("", 32, chars.Digits|chars.LowerHex), key("eyJzdWIi", 60, chars.Alnum),
		"fc-cache reads app-configuration-management", "napi_create_threadsafe_function(e2b_code_interpreter)", "s.ResolveSecondaryEndpoint = hvs.ExportMetricsServiceRequest",
		key("phc_", 43, chars.Alnum)+" "+key("rzp_live_", 14, chars.Alnum)+" "+key("sb_publishable_", 31, chars.URL64), key("AC", 32, chars.Digits|chars.LowerHex),
		key("app-", 24, chars.Digits|chars.LowerHex)+" "+key("cs_test_", 58, chars.Alnum)+" "+key("re_3", 23, chars.Alnum)+" "+key("key_", 24, chars.Alnum),
		"the secret is in src/main/java/com/Acme/Shop/OrderService",
	)
}

func TestPrivateKeys(t *testing.T) {
	body := key("MIIE", 60, chars.Base64) + "\n" + key("Qx", 62, chars.Base64) + "\nAb=="
	whole := "-----BEGIN RSA PRIVATE KEY-----\n" + body + "\n-----END RSA PRIVATE KEY-----"
	check(t,
		"key: «"+whole+"»\nnext", `{"k":"«`+strings.ReplaceAll(whole, "\n", `\n`)+`»\n"}`, "«"+strings.ReplaceAll(whole, "\n", " ")+"»",
		"«-----BEGIN PRIVATE KEY-----\n"+body+"»", "«-----BEGIN OPENSSH PRIVATE KEY-----\r\n"+body[:64]+"»\r\nand then it was cut",
		"«-----BEGIN RSA PRIVATE KEY-----\nProc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,0A1B\n\n"+body+"»",
		"«-----BEGIN PGP PRIVATE KEY BLOCK-----\n\n"+body+"\n-----END PGP PRIVATE KEY BLOCK-----»",
		`["«-----BEGIN PRIVATE KEY-----»","«`+body[:64]+`»","«-----END PRIVATE KEY-----»"]`,
		"It starts with -----BEGIN PRIVATE KEY----- and ends with -----END PRIVATE KEY-----.",
		"-----BEGIN PUBLIC KEY-----\n"+body+"\n-----END PUBLIC KEY-----",
	)
}

func TestMedia(t *testing.T) {
	google := key("AIza", 35, chars.Alnum)
	check(t, `{"url":"data:image/png;base64,QUJD/`+google+`/QUJD","text":"«`+google+`»"}`,
		key("iVBORw0KGgo", 80, chars.Alnum)+"/"+google+"/4539000012345676/A", key("", 600, chars.Alnum)+"/"+google)

	check(t, "«a@b.co» «512-44-7093» "+key("iVBORw0KGgo", 80, chars.Alnum)+" «a@b.co»", "pwd=«x1» "+key("", 600, chars.Alnum))

	s := newScanner(t, Options{})
	for _, want := range []string{
		`"«data:image/png;base64,` + key("", 79, chars.Base64) + `»"`,
		`"data:image/png;base64,` + key("", 78, chars.Base64) + `" data:audio/wav;base64,` + key("", 200, chars.Base64),
		`{"content":"«` + key("iVBORw0KGgo", 100, chars.Base64) + `==»"}`,
		`{"content":"«` + key("", 700, chars.Base64) + `»","modality":"image"},{"modality":"audio","content":"` + key("", 700, chars.Base64) + `"}`,
		`"«data:image\/png;base64,` + key("", 90, chars.Alnum) + `\/` + key("", 90, chars.Alnum) + `»"`,
	} {
		assert.Equal(t, want, marked(s, unmark.Replace(want), Mode{MaxImage: 100}))
	}
}
