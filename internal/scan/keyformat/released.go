package keyformat

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// ReleasedFormat describes a key that the first release found. Stored pseudonyms hold its name and
// are derived from its extent, so these rows and their reading must not change. A new key is a Format.
type ReleasedFormat struct {
	Name string
	// Prefixes start the secret, at the start of a word. Lengths count what follows.
	Prefixes []string
	Alphabet chars.Set
	// Least is below the usual length where the prefix is distinctive, since a key that was cut still leaks.
	Least int

	// Exact makes least the only length. It is for formats that have no prefix.
	Exact bool
	// Infix stands at the position infixAt of the secret.
	Infix   string
	InfixAt int
	// After stands right before the secret, and is kept.
	After string
	// Near holds words of which one must stand shortly before the secret.
	Near []string
	// Extent replaces alphabet and least for a shape that needs code. It returns the range, or an empty one.
	Extent func(c *detect.Cursor, start int) chars.Range
	// Shape describes such a format in the docs.
	Shape string
}

func list(words ...string) []string { return words }

// Released is tried in order, so a longer prefix stands before a shorter one.
var Released = []ReleasedFormat{
	{Name: "anthropic_key", Prefixes: list("sk-ant-"), Alphabet: chars.URL64, Least: 20},
	{Name: "openrouter_key", Prefixes: list("sk-or-v1-"), Alphabet: chars.Alnum, Least: 20},
	{Name: "langfuse_key", Prefixes: list("sk-lf-"), Alphabet: chars.URL64, Least: 20},
	{Name: "openai_key", Prefixes: list("sk-proj-", "sk-svcacct-", "sk-admin-"), Alphabet: chars.URL64, Least: 20},
	{Name: "openai_key", Prefixes: list("sk-"), Alphabet: chars.URL64, Least: 28, Infix: "T3BlbkFJ", InfixAt: 23},
	{Name: "api_key", Prefixes: list("sk-"), Alphabet: chars.URL64, Least: 20},
	{Name: "google_api_key", Prefixes: list("AIza"), Alphabet: chars.URL64, Least: 30},
	{Name: "google_api_key", Prefixes: list("AQ."), Alphabet: chars.URL64, Least: 40},
	{Name: "google_oauth", Prefixes: list("ya29."), Alphabet: chars.URL64 | chars.Dot, Least: 20},
	{Name: "google_oauth", Prefixes: list("GOCSPX-"), Alphabet: chars.URL64, Least: 20},
	{Name: "aws_access_key", Prefixes: list("AKIA", "ASIA"), Alphabet: chars.Upper | chars.Digits, Least: 16},
	{Name: "aws_secret_key", Alphabet: chars.Base64, Least: 40, Exact: true, Near: list("aws", "secret")},
	{Name: "bedrock_key", Prefixes: list("ABSK"), Alphabet: chars.Base64, Least: 60},
	{Name: "bedrock_key", Prefixes: list("bedrock-api-key-"), Alphabet: chars.Base64, Least: 40},
	{Name: "azure_openai_key", Alphabet: chars.Alnum, Least: 76, Infix: "JQQJ99", InfixAt: 52},
	{Name: "azure_openai_key", Alphabet: chars.Hex, Least: 32, Exact: true, Near: list("azure", "openai")},
	{Name: "azure_storage_key", Alphabet: chars.Base64, Least: 40, After: "AccountKey="},
	{Name: "entra_client_secret", Alphabet: chars.URL64 | chars.Dot | chars.Tilde, Least: 37, Infix: "Q~", InfixAt: 4},
	{Name: "huggingface_token", Prefixes: list("hf_", "api_org_"), Alphabet: chars.Alnum, Least: 30},
	{Name: "groq_key", Prefixes: list("gsk_"), Alphabet: chars.Alnum, Least: 20},
	{Name: "xai_key", Prefixes: list("xai-"), Alphabet: chars.Alnum, Least: 32},
	{Name: "perplexity_key", Prefixes: list("pplx-"), Alphabet: chars.Alnum, Least: 24},
	{Name: "replicate_token", Prefixes: list("r8_"), Alphabet: chars.Alnum, Least: 30},
	{Name: "together_key", Prefixes: list("tgp_v1_"), Alphabet: chars.URL64, Least: 20},
	{Name: "cerebras_key", Prefixes: list("csk-"), Alphabet: chars.Alnum, Least: 32},
	{Name: "nvidia_key", Prefixes: list("nvapi-"), Alphabet: chars.URL64, Least: 32},
	{Name: "mistral_key", Alphabet: chars.Alnum, Least: 32, Exact: true, Near: list("mistral")},
	{Name: "cohere_key", Alphabet: chars.Alnum, Least: 40, Exact: true, Near: list("cohere")},
	{Name: "langsmith_key", Prefixes: list("lsv2_pt_", "lsv2_sk_"), Alphabet: chars.Word, Least: 20},
	{Name: "pinecone_key", Prefixes: list("pcsk_"), Alphabet: chars.Word, Least: 24},
	{Name: "databricks_token", Extent: databricksToken, Prefixes: list("dapi"), Shape: "32 or more hex digits, perhaps a hyphen and a digit"},
	{Name: "vercel_token", Prefixes: list("vck_", "vcp_", "vca_", "vci_", "vcr_"), Alphabet: chars.URL64, Least: 32},
	{Name: "github_token", Extent: installationToken, Prefixes: list("ghs_"), Shape: "an app id, an underscore and a JWT"},
	{Name: "github_token", Prefixes: list("ghp_", "gho_", "ghu_", "ghr_", "ghs_"), Alphabet: chars.Alnum, Least: 20},
	{Name: "github_token", Prefixes: list("github_pat_"), Alphabet: chars.Word, Least: 22},
	{Name: "gitlab_token", Prefixes: list("glpat-"), Alphabet: chars.URL64 | chars.Dot, Least: 20},
	{Name: "slack_token", Prefixes: list("xoxe.xoxb-", "xoxe.xoxp-", "xoxb-", "xoxp-", "xoxe-", "xoxa-", "xoxs-", "xapp-"), Alphabet: chars.Alnum | chars.Hyphen, Least: 16},
	{Name: "slack_webhook", Alphabet: chars.Alnum | chars.Slash, Least: 32, After: "hooks.slack.com/services/"},
	{Name: "slack_webhook", Alphabet: chars.Alnum | chars.Slash, Least: 32, After: "hooks.slack.com/workflows/"},
	{Name: "slack_webhook", Alphabet: chars.Alnum | chars.Slash, Least: 32, After: "hooks.slack.com/triggers/"},
	{Name: "stripe_key", Prefixes: list("sk_live_", "sk_test_", "rk_live_", "rk_test_"), Alphabet: chars.Alnum, Least: 10},
	{Name: "stripe_key", Prefixes: list("whsec_"), Alphabet: chars.Base64, Least: 24},
	{Name: "sendgrid_key", Prefixes: list("SG."), Alphabet: chars.URL64 | chars.Dot, Least: 40},
	{Name: "npm_token", Prefixes: list("npm_"), Alphabet: chars.Alnum, Least: 30},
	{Name: "pypi_token", Prefixes: list("pypi-"), Alphabet: chars.URL64, Least: 50},
	{Name: "supabase_key", Prefixes: list("sbp_", "sb_secret_"), Alphabet: chars.URL64, Least: 24},
	{Name: "jwt", Extent: webToken, Prefixes: list("eyJ"), Shape: "parts joined by dots"},
	{Name: "telegram_bot_token", Extent: telegramToken, After: ":", Shape: "a bot's id before the colon, and 34 or more characters"},
}
