package dialect

// logfire covers Pydantic AI too. Its keys also mark spans that have nothing to do with a model.
var logfire = dialect{
	scopes: []string{"logfire*", "pydantic-ai"},
	keys:   []string{"logfire.*", "pydantic_ai.*"},
	roles:  roles{"pydantic_ai.all_messages": both(Messages)},
	shared: roles{
		"request_data":             input(Payload),
		"raw_input":                input(Payload),
		"response_data":            output(Payload),
		"final_result":             output(Utterance),
		"events":                   both(Messages),
		"all_messages_events":      both(Messages),
		"model_request_parameters": input(Tools),
		"tool_arguments":           input(Arguments),
		"tool_response":            output(Text),
		// The message has values filled in, from either side.
		"logfire.msg": both(Text),
	},
}
