package scan

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

var jwt = "eyJhbGciOiJIUzI1NiJ9." + key("eyJzdWIi", 120, url64) + "." + key("", 43, url64)

// sampleKeys holds invented keys at the lengths that vendors issue, by detector. Text outside «» is context.
var sampleKeys = map[string][]string{
	"openai_key":          {key("sk-proj-", 156, url64), key("sk-svcacct-", 124, url64), key("sk-admin-", 124, url64), key("sk-", 20, alnum) + key("T3BlbkFJ", 20, alnum)},
	"anthropic_key":       {key("sk-ant-api03-", 93, url64) + "AA", key("sk-ant-admin01-", 95, url64), key("sk-ant-oat01-", 40, url64)},
	"api_key":             {key("sk-", 32, digits|lowerHex), key("sk-", 22, url64), key("sk-", 48, alnum)},
	"openrouter_key":      {key("sk-or-v1-", 64, digits|lowerHex)},
	"langfuse_key":        {"sk-lf-7c9e6679-7425-40de-944b-e07fc1f90ae7"},
	"google_api_key":      {key("AIza", 35, url64), key("AQ.Ab8RN6", 44, url64)},
	"google_oauth":        {key("ya29.a0", 60, url64) + key(".", 60, url64), key("GOCSPX-", 28, url64)},
	"aws_access_key":      {key("AKIA", 16, upper|digits), key("ASIA", 16, upper)},
	"aws_secret_key":      {"my AWS secret is «" + key("wJal/+", 34, base64) + "»"},
	"bedrock_key":         {key("ABSK", 126, base64) + "==", key("bedrock-api-key-", 600, base64)},
	"azure_openai_key":    {key("", 52, alnum) + key("JQQJ99", 26, alnum), "my Azure key is «" + key("", 32, digits|lowerHex) + "»"},
	"azure_storage_key":   {"AccountName=a;AccountKey=«" + key("", 86, base64) + "==»;EndpointSuffix=x"},
	"entra_client_secret": {key("abc8Q~", 10, url64) + key(".~", 22, url64)},
	"huggingface_token":   {key("hf_", 34, letters), key("api_org_", 34, letters)},
	"groq_key":            {key("gsk_", 52, alnum)},
	"xai_key":             {key("xai-", 80, alnum)},
	"perplexity_key":      {key("pplx-", 48, alnum)},
	"replicate_token":     {key("r8_", 37, alnum)},
	"together_key":        {key("tgp_v1_", 43, url64)},
	"cerebras_key":        {key("csk-", 48, lower|digits)},
	"nvidia_key":          {key("nvapi-", 64, url64)},
	"mistral_key":         {"for Mistral use «" + key("", 32, alnum) + "»"},
	"cohere_key":          {"for cohere use «" + key("", 40, alnum) + "»"},
	"langsmith_key":       {key("lsv2_pt_", 32, digits|lowerHex) + key("_", 10, digits|lowerHex)},
	"pinecone_key":        {key("pcsk_", 6, alnum) + key("_", 63, alnum)},
	"databricks_token":    {key("dapi", 32, digits|lowerHex) + "-2"},
	"vercel_token":        {key("vck_", 56, url64)},
	"github_token":        {key("ghp_", 36, alnum), key("ghs_", 36, alnum), "ghs_1234567_" + jwt, key("github_pat_", 22, alnum) + key("_", 59, alnum)},
	"gitlab_token":        {key("glpat-", 20, url64), key("glpat-", 40, url64) + ".01.0w1a2b3c4"},
	"slack_token":         {key("xoxb-1234567890-1234567890123-", 24, alnum), key("xapp-1-A0123456789-1234567890123-", 64, digits|lowerHex), key("xoxe.xoxp-1-", 90, alnum)},
	"slack_webhook":       {"https://hooks.slack.com/services/«" + key("T0123ABCD/B0123ABCD/", 24, alnum) + "»"},
	"stripe_key":          {key("sk_live_", 24, alnum), key("rk_test_", 99, alnum)},
	"sendgrid_key":        {key("SG.", 22, url64) + key(".", 43, url64)},
	"npm_token":           {key("npm_", 36, alnum)},
	"pypi_token":          {key("pypi-AgEIcHlwaS5vcmc", 70, url64)},
	"supabase_key":        {key("sbp_", 40, digits|lowerHex), key("sb_secret_", 31, url64)},
	"jwt":                 {jwt},
	"telegram_bot_token":  {key("7204915836:AA", 33, url64), "https://api.telegram.org/bot«" + key("7204915836:AA", 33, url64) + "»/getMe"},
}

func markedSample(sample string) string {
	if strings.Contains(sample, "«") {
		return sample
	}
	return "«" + sample + "»"
}

func TestEveryFormat(t *testing.T) {
	s := newScanner(t, Options{})
	for _, d := range builtIn[firstFormat:] {
		assert.NotEmpty(t, sampleKeys[d.name], "a sample of %s", d.name)
		for _, sample := range sampleKeys[d.name] {
			sample = markedSample(sample)
			check(t, sample, "("+sample+"), **"+sample+"**. Is it "+sample+"?", `a\n`+sample+`\n`, "鍵は"+sample+"です", `\u306f`+sample+`\u3067`, sample+". Next")
			assert.Contains(t, masked(s, unmark.Replace(sample)), "[REDACTED:"+d.name+"]")
		}
	}
}

func TestKeysInTheirSurroundings(t *testing.T) {
	ghp, secret := key("ghp_", 36, alnum), key("wJal/", 35, base64)
	check(t,
		"https://x.test/a/«"+ghp+"»/b?k=«"+ghp+"»", "KEY_«"+ghp+"»", strings.Repeat("sk-is-not-a-key-", 20)+"/«"+ghp+"»", "\x1b[32m«"+ghp+"»\x1b[0m", "x%20«"+ghp+"»", "«"+key("ghp_", 70, alnum)+"»",
		"«"+key("AKIA", 16, upper)+"»,«"+secret+"»", `aws «`+strings.ReplaceAll(secret, "/", `\/`)+"»", `C:«\\`+key("npm_", 36, alnum)+"»",
		"«"+jwt[:80]+"»", "«"+ghp[:26]+"»…[truncated:4100]",
	)
}

func TestLookAlikesOfKeys(t *testing.T) {
	check(t,
		"The task-management-system-for-large-teams has a risk-assessment-questionnaire-v2.", "sk-learn-compatible-estimators-2024",
		"hf_hub_download_with_retry_and_resume npm_config_registry_override_for_tests", "sk-xxxxxxxxxxxxxxxxxxxxxxxx sk-ant-api03-your-key-goes-right-here",
		key("pk_live_", 24, alnum)+" pk-lf-7c9e6679-7425-40de-944b-e07fc1f90ae7", "commit "+key("", 40, digits|lowerHex)+" sha256:"+key("", 64, digits|lowerHex),
		key("chatcmpl-", 29, alnum)+" "+key("", 40, alnum)+" "+key("", 32, alnum), "azure trace "+key("", 32, digits|lowerHex), key("eyJzdWIi", 60, alnum),
		"the secret is in src/main/java/com/Acme/Shop/OrderService",
	)
}

func TestPrivateKeys(t *testing.T) {
	body := key("MIIE", 60, base64) + "\n" + key("Qx", 62, base64) + "\nAb=="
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
	google := key("AIza", 35, alnum)
	check(t, `{"url":"data:image/png;base64,QUJD/`+google+`/QUJD","text":"«`+google+`»"}`,
		key("iVBORw0KGgo", 80, alnum)+"/"+google+"/4539000012345676/A", key("", 600, alnum)+"/"+google)

	check(t, "«a@b.co» «512-44-7093» "+key("iVBORw0KGgo", 80, alnum)+" «a@b.co»", "pwd=«x1» "+key("", 600, alnum))

	s := newScanner(t, Options{})
	for _, want := range []string{
		`"«data:image/png;base64,` + key("", 79, base64) + `»"`,
		`"data:image/png;base64,` + key("", 78, base64) + `" data:audio/wav;base64,` + key("", 200, base64),
		`{"content":"«` + key("iVBORw0KGgo", 100, base64) + `==»"}`,
		`{"content":"«` + key("", 700, base64) + `»","modality":"image"},{"modality":"audio","content":"` + key("", 700, base64) + `"}`,
		`"«data:image\/png;base64,` + key("", 90, alnum) + `\/` + key("", 90, alnum) + `»"`,
	} {
		assert.Equal(t, want, marked(s, unmark.Replace(want), Mode{MaxImage: 100}))
	}
}
