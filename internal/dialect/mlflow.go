package dialect

var mlflow = dialect{
	scopes: []string{"mlflow*"},
	keys:   []string{"mlflow.*"},
	roles: roles{
		"mlflow.spanInputs":                 input(Payload),
		"mlflow.spanOutputs":                output(Payload),
		"mlflow.trace.intermediate_outputs": output(Payload),
		"mlflow.chunk.value":                output(Payload),
		"mlflow.chat.tools":                 input(Tools),
	},
}
