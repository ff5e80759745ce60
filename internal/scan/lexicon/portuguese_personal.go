package lexicon

var portuguesePersonal = Language{Names: []Name{
	{PersonName, "sobrenome, apelido, primeiro nome, último nome, nome do cliente"},
	{Person, "passageiro, remetente, funcionário"},
	{Street, "rua, logradouro, morada"},
	{AnyAddress, "endereço"},
	{PostalCode, "cep"},
	{BirthDate, "data de nascimento, data nascimento, nascido, nascida, nasci"},
	{AccountNumber, "número da conta, conta bancária, conta corrente"},
	{AnyAccount, "conta"},
	{Passport, "passaporte"},
	{DriversLicense, "cnh, carta de condução"},
	{NationalID, "cartão de cidadão"},
	{BrazilCPF, "cpf"},
}}
