package scan

// format describes a secret by its shape. To add one, add a row.
type format struct {
	name string
	// prefixes start the secret, at the start of a word. Lengths count what follows.
	prefixes []string
	alphabet charset
	// least is below the usual length where the prefix is distinctive, since a key that was cut still leaks.
	least int

	// exact makes least the only length. It is for formats that have no prefix.
	exact bool
	// infix stands at the position infixAt of the secret.
	infix   string
	infixAt int
	// after stands right before the secret, and is kept.
	after string
	// near holds words of which one must stand shortly before the secret.
	near []string
	// extent replaces alphabet and least for a shape that needs code. It returns the range, or an empty one.
	extent func(s *Scanner, start int) extent
	// shape describes such a format in the docs.
	shape string

	kind Kind
}

func list(words ...string) []string { return words }

// Rows are tried in order, so a longer prefix stands before a shorter one.
var formats = []format{
	{name: "anthropic_key", prefixes: list("sk-ant-"), alphabet: url64, least: 20},
	{name: "openrouter_key", prefixes: list("sk-or-v1-"), alphabet: alnum, least: 20},
	{name: "langfuse_key", prefixes: list("sk-lf-"), alphabet: url64, least: 20},
	{name: "openai_key", prefixes: list("sk-proj-", "sk-svcacct-", "sk-admin-"), alphabet: url64, least: 20},
	{name: "openai_key", prefixes: list("sk-"), alphabet: url64, least: 28, infix: "T3BlbkFJ", infixAt: 23},
	{name: "api_key", prefixes: list("sk-"), alphabet: url64, least: 20},
	{name: "google_api_key", prefixes: list("AIza"), alphabet: url64, least: 30},
	{name: "google_api_key", prefixes: list("AQ."), alphabet: url64, least: 40},
	{name: "google_oauth", prefixes: list("ya29."), alphabet: url64 | dot, least: 20},
	{name: "google_oauth", prefixes: list("GOCSPX-"), alphabet: url64, least: 20},
	{name: "aws_access_key", prefixes: list("AKIA", "ASIA"), alphabet: upper | digits, least: 16},
	{name: "aws_secret_key", alphabet: base64, least: 40, exact: true, near: list("aws", "secret")},
	{name: "bedrock_key", prefixes: list("ABSK"), alphabet: base64, least: 60},
	{name: "bedrock_key", prefixes: list("bedrock-api-key-"), alphabet: base64, least: 40},
	{name: "azure_openai_key", alphabet: alnum, least: 76, infix: "JQQJ99", infixAt: 52},
	{name: "azure_openai_key", alphabet: hex, least: 32, exact: true, near: list("azure", "openai")},
	{name: "azure_storage_key", alphabet: base64, least: 40, after: "AccountKey="},
	{name: "entra_client_secret", alphabet: url64 | dot | tilde, least: 37, infix: "Q~", infixAt: 4},
	{name: "huggingface_token", prefixes: list("hf_", "api_org_"), alphabet: alnum, least: 30},
	{name: "groq_key", prefixes: list("gsk_"), alphabet: alnum, least: 20},
	{name: "xai_key", prefixes: list("xai-"), alphabet: alnum, least: 32},
	{name: "perplexity_key", prefixes: list("pplx-"), alphabet: alnum, least: 24},
	{name: "replicate_token", prefixes: list("r8_"), alphabet: alnum, least: 30},
	{name: "together_key", prefixes: list("tgp_v1_"), alphabet: url64, least: 20},
	{name: "cerebras_key", prefixes: list("csk-"), alphabet: alnum, least: 32},
	{name: "nvidia_key", prefixes: list("nvapi-"), alphabet: url64, least: 32},
	{name: "mistral_key", alphabet: alnum, least: 32, exact: true, near: list("mistral")},
	{name: "cohere_key", alphabet: alnum, least: 40, exact: true, near: list("cohere")},
	{name: "langsmith_key", prefixes: list("lsv2_pt_", "lsv2_sk_"), alphabet: wordChars, least: 20},
	{name: "pinecone_key", prefixes: list("pcsk_"), alphabet: wordChars, least: 24},
	{name: "databricks_token", extent: databricksToken, prefixes: list("dapi"), shape: "32 or more hex digits, perhaps a hyphen and a digit"},
	{name: "vercel_token", prefixes: list("vck_", "vcp_", "vca_", "vci_", "vcr_"), alphabet: url64, least: 32},
	{name: "github_token", extent: installationToken, prefixes: list("ghs_"), shape: "an app id, an underscore and a JWT"},
	{name: "github_token", prefixes: list("ghp_", "gho_", "ghu_", "ghr_", "ghs_"), alphabet: alnum, least: 20},
	{name: "github_token", prefixes: list("github_pat_"), alphabet: wordChars, least: 22},
	{name: "gitlab_token", prefixes: list("glpat-"), alphabet: url64 | dot, least: 20},
	{name: "slack_token", prefixes: list("xoxe.xoxb-", "xoxe.xoxp-", "xoxb-", "xoxp-", "xoxe-", "xoxa-", "xoxs-", "xapp-"), alphabet: alnum | hyphen, least: 16},
	{name: "slack_webhook", alphabet: alnum | slash, least: 32, after: "hooks.slack.com/services/"},
	{name: "slack_webhook", alphabet: alnum | slash, least: 32, after: "hooks.slack.com/workflows/"},
	{name: "slack_webhook", alphabet: alnum | slash, least: 32, after: "hooks.slack.com/triggers/"},
	{name: "stripe_key", prefixes: list("sk_live_", "sk_test_", "rk_live_", "rk_test_"), alphabet: alnum, least: 10},
	{name: "stripe_key", prefixes: list("whsec_"), alphabet: base64, least: 24},
	{name: "sendgrid_key", prefixes: list("SG."), alphabet: url64 | dot, least: 40},
	{name: "npm_token", prefixes: list("npm_"), alphabet: alnum, least: 30},
	{name: "pypi_token", prefixes: list("pypi-"), alphabet: url64, least: 50},
	{name: "supabase_key", prefixes: list("sbp_", "sb_secret_"), alphabet: url64, least: 24},
	{name: "jwt", extent: webToken, prefixes: list("eyJ"), shape: "parts joined by dots"},
	{name: "telegram_bot_token", extent: telegramToken, after: ":", shape: "a bot's id before the colon, and 34 or more characters"},
}
